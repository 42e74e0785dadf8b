import { Command } from 'commander';
import type { MemoryReport } from '../../modules/exchange/memoryFiles';
import { counted } from '../../platform/messages';
import { connectToServer } from '../connectToServer';
import { dataOption } from '../options';
import { fileOption, openFile, sendFile, type FileOptions } from './sendFile';

async function importMemory(file: string, options: FileOptions & { data: string }): Promise<void> {
  const incoming = await openFile(file, options);
  const server = await connectToServer(options.data);
  const { unitCount, pairCount, addedCount } = await sendFile<MemoryReport>(
    server,
    '/api/v1/memory/import',
    incoming,
  );
  console.error(
    `Added ${counted(addedCount, 'pair')} to the memory. The file has ${counted(unitCount, 'unit')}, and ${counted(pairCount, 'translation')}.`,
  );
}

export const memoryCommand = new Command('memory').description('fill the translation memory');

memoryCommand
  .command('import')
  .description("add the pairs of a TMX file, or of anyone's XLIFF")
  .argument('<file>')
  .addOption(fileOption('sourceLocale'))
  .addOption(fileOption('locale'))
  .addOption(fileOption('encoding'))
  .addOption(dataOption())
  .action(importMemory);

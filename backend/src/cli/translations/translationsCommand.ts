import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { formats, plainText, type Format } from '@waystation/exchange';
import { Command, Option } from 'commander';
import type { ExportInput } from '../../modules/exchange/exportTranslations';
import { readIncoming } from '../../modules/exchange/incomingFile';
import { counted } from '../../platform/messages';
import { connectToServer } from '../connectToServer';
import { dataOption } from '../options';
import { importTranslations } from './importTranslations';
import { fileOption, openFile, withFlag, type FileOptions } from './sendFile';

interface ExportOptions extends Partial<Record<'type' | 'service' | 'entity' | 'search', string>> {
  data: string;
  locale: string;
  format: Format;
  out: string;
  open?: boolean;
}

async function exportFile({ data, locale, format, out, ...options }: ExportOptions): Promise<void> {
  const {
    type: entityType,
    service: serviceId,
    entity: entityId,
    search,
    open: openOnly,
  } = options;
  const filter = { locale, entityType, serviceId, entityId, search };
  const input: ExportInput = { format, openOnly, selection: { filter } };
  const server = await connectToServer(data);
  const { content, headers } = await server.download('/api/v1/translations/export', input);
  await mkdir(path.dirname(out), { recursive: true });
  await writeFile(out, content);
  console.error(`Exported ${counted(Number(headers['waystation-unit-count']), 'unit')} to ${out}.`);
}

async function inspect(file: string, options: FileOptions): Promise<void> {
  const { units } = await readIncoming(await openFile(file, options)).catch(withFlag);
  const lines = units.map(({ id, source, target }) =>
    JSON.stringify({
      id,
      sourceText: plainText(source ?? []),
      targetText: target && plainText(target),
    }),
  );
  if (lines.length > 0) console.log(lines.join('\n'));
}

export const translationsCommand = new Command('translations').description(
  'send translations out as files, and take them back',
);

translationsCommand
  .command('export')
  .description('write every field of the matching entities to a file')
  .requiredOption('--locale <tag>', 'the locale to translate into')
  .addOption(new Option('--format <format>').choices(Object.keys(formats)).makeOptionMandatory())
  .requiredOption('--out <file>')
  .option('--type <type>', 'only this entity type, such as page')
  .option('--service <id>', "only this service's entities")
  .option('--entity <id>', 'only this entity')
  .option('--search <words>', 'only entities that have these words')
  .option('--open', 'only fields that are untranslated, outdated or rejected')
  .addOption(dataOption())
  .action(exportFile);

translationsCommand
  .command('import')
  .description('import XLIFF, CSV or XLSX for review')
  .argument('<file>')
  .addOption(fileOption('locale'))
  .option('--dry-run', 'report, and change nothing')
  .option('--overwrite', 'also replace what was edited in the portal since the export')
  .addOption(fileOption('encoding'))
  .addOption(fileOption('targetColumn'))
  .addOption(dataOption())
  .action(importTranslations);

translationsCommand
  .command('inspect')
  .description('print one JSON line for each unit of a file, without a server')
  .argument('<file>')
  .addOption(fileOption('encoding'))
  .addOption(fileOption('targetColumn'))
  .action(inspect);

import { Command } from 'commander';
import type { Reencoding } from '../modules/pages/reencodeNames';
import { WaystationError } from '../platform/errors';
import { counted } from '../platform/messages';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';

const reencode = new Command('reencode')
  .description('rename pages and documents by the present name encoding')
  .option('--dry-run', 'list the new names, and change nothing')
  .addOption(dataOption())
  .action(async ({ data, dryRun }: { data: string; dryRun?: boolean }) => {
    const server = await connectToServer(data);
    const { reencodeNames: results } = await server.graphql<{ reencodeNames: Reencoding[] }>(
      'mutation ($dryRun: Boolean) { reencodeNames(dryRun: $dryRun) }',
      { dryRun },
    );
    for (const { kind, from, to, problem } of results)
      console.error(
        problem ? `The ${kind} ${from} keeps its name. ${problem}` : `${kind} ${from} → ${to}`,
      );

    const refused = results.filter(({ problem }) => problem).length;
    console.error(
      `${dryRun ? 'Would change' : 'Changed'} ${counted(results.length - refused, 'name')}.`,
    );
    if (refused > 0)
      throw new WaystationError('CONFLICT', `${counted(refused, 'name')} could not change.`);
  });

export const namesCommand = new Command('names')
  .description('work on the names of pages and documents')
  .addCommand(reencode);

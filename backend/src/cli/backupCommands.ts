import { Command } from 'commander';
import { verifyBackup, type BackupSummary } from '../modules/backups/backupFile';
import { counted } from '../platform/messages';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';
import { readEnvironment } from './readEnvironment';
import { saveDownload } from './saveDownload';

function describe({ header, rowCount }: BackupSummary): string {
  return `${counted(rowCount, 'row')} in ${counted(header.tables.length, 'table')}, as of ${header.takenAt}`;
}

export const backupCommand = new Command('backup')
  .description('save all that a running server has, files and pilets included')
  .requiredOption('--out <file>', 'the file to write')
  .addOption(dataOption())
  .action(async ({ out, data }: { out: string; data: string }) => {
    const server = await connectToServer(data);
    const summary = await saveDownload(out, () => server.stream('/api/v1/backup'), verifyBackup);
    console.error(`Wrote ${out}: ${describe(summary)}.`);
  });

export const restoreCommand = new Command('restore')
  .description('fill an empty database from a backup, while no server runs on it')
  .argument('<file>', 'the backup')
  .option('--dry-run', 'verify the file, and restore nothing')
  .addOption(dataOption())
  .action(async (file: string, { data, dryRun }: { data: string; dryRun?: boolean }) => {
    const { connection } = readEnvironment(process.env);
    const summary = await verifyBackup(file);
    if (dryRun) return console.error(`${file} is whole: ${describe(summary)}.`);

    // Loaded here, so that the other commands start without the server's code.
    const { restoreInto } = await import('../app/restoreInto');
    const bareTables = await restoreInto({ connection, dataFolder: data }, file, summary.header);
    for (const table of bareTables)
      console.error(
        `No migration makes ${table}. It has its rows, but no keys, defaults or indexes.`,
      );
    console.error(`Restored ${describe(summary)}, into ${connection ? 'DATABASE_URL' : data}.`);
  });

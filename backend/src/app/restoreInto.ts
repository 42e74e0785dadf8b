import type { BackupHeader } from '../modules/backups/backupFile';
import { restoreBackup } from '../modules/backups/restoreBackup';
import { claimDataFolder } from '../platform/dataFolder/claimDataFolder';
import { startEmbeddedPostgres } from '../platform/dataFolder/startEmbeddedPostgres';
import { createLog } from '../platform/monitoring/createLog';
import type { StartSettings } from './startWaystation';

/** Restores into the database that a server with these settings would use. */
export async function restoreInto(
  { connection, dataFolder }: Pick<StartSettings, 'connection' | 'dataFolder'>,
  file: string,
  header: BackupHeader,
): Promise<string[]> {
  const backup = { file, header, log: createLog('warn') };
  if (connection) return restoreBackup({ ...backup, connection });

  const folder = await claimDataFolder(dataFolder);
  try {
    const postgres = await startEmbeddedPostgres(folder.path);
    return await restoreBackup({ ...backup, connection: postgres.connection }).finally(
      postgres.stop,
    );
  } finally {
    await folder.release();
  }
}

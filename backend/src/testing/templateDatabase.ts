import pg from 'pg';
import { pino } from 'pino';
import { inject } from 'vitest';
import { builtInPlugins } from '../app/builtInPlugins';
import { openInstallation } from '../app/openInstallation';
import { createLiveAccess } from '../live/liveAccess';
import { createTestDatabase } from './testDatabase';

/** Of this run, whose workers share a parent. It is named like the others, and so is dropped with them. */
const template = `waystation_test_${process.ppid.toString(16).padStart(12, '0')}`;
const url = 'http://localhost';

/** A database as a first start leaves it, but for the administrator. Copying one is far quicker than migrating. */
export async function createMigratedDatabase(): Promise<pg.ClientConfig> {
  const client = new pg.Client(inject('postgres'));
  await client.connect();
  try {
    await client.query('select pg_advisory_lock(hashtext($1))', [template]);
    const { rowCount } = await client.query('select from pg_database where datname = $1', [
      template,
    ]);
    if (rowCount === 0) {
      const connection = await createTestDatabase();
      const plugins = builtInPlugins(createLiveAccess(url));
      const installation = await openInstallation({
        connection,
        plugins,
        config: { portalUrl: url },
        log: pino({ level: 'error' }),
      });
      await installation.close();
      await client.query(`alter database ${connection.database} rename to ${template}`);
    }
  } finally {
    await client.end();
  }
  return createTestDatabase(undefined, template);
}

import type pg from 'pg';
import type { Logger } from 'pino';
import { ChangeFeed } from '../platform/changeFeed';
import { checkConfig, type RunningConfig } from '../platform/config';
import { systemActor, type Context } from '../platform/context';
import { checkServer } from '../platform/database/checkServer';
import { createDatabase, createPool } from '../platform/database/connect';
import { isGuest } from '../platform/database/grants';
import { migrate, pendingMigrations, withStartLock } from '../platform/database/migrate';
import { Notifier } from '../platform/database/Notifier';
import { WaystationError } from '../platform/errors';
import { migrateJobQueue } from '../platform/jobs';
import type { Plugin } from '../platform/plugin';

export interface Installation {
  /** Acts as Waystation itself, with every permission. */
  context: Context;
  pool: pg.Pool;
  close(): Promise<void>;
}

interface Settings {
  connection: pg.ClientConfig;
  plugins: readonly Plugin[];
  config: RunningConfig;
  log: Logger;
  /** Such a process may connect as a role that can change nothing, once another has set things up. */
  isLiveOnly?: boolean;
  /** Further work that only one of several starting processes may do at a time. */
  setUp?: (context: Context) => Promise<void>;
}

function checkNames(plugins: readonly Plugin[]): void {
  const names = plugins.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new WaystationError('INVALID_INPUT', `Two plugins are named "${repeated}".`);
}

async function admitGuest({ db, plugins }: Context, isLiveOnly = false): Promise<void> {
  const refusal = (reason: string): WaystationError =>
    new WaystationError(
      'UNAVAILABLE',
      `The role in DATABASE_URL does not own the tables, ${reason}`,
    );
  if (!isLiveOnly) throw refusal('so it can only run "--role live".');
  const [pending] = await pendingMigrations(db, plugins).catch((error: unknown) => {
    if (error instanceof WaystationError) throw error;
    throw refusal('and cannot read them. Name it as liveDatabaseRole, and start a portal first.');
  });
  if (pending)
    throw refusal(`so it cannot apply ${pending.plugin}/${pending.name}. Upgrade a portal first.`);
}

/** Connects to the database, and brings it up to date with this release and its plugins. */
export async function openInstallation({
  connection,
  plugins,
  config,
  log,
  isLiveOnly,
  setUp,
}: Settings): Promise<Installation> {
  checkNames(plugins);
  checkConfig(config, plugins);
  const pool = createPool(connection, log);
  const db = createDatabase(pool);
  const changes = new ChangeFeed(connection, new Notifier(pool, log), log);
  const context: Context = { actor: systemActor('Waystation'), db, log, plugins, changes, config };
  const close = async (): Promise<void> => {
    await changes.close();
    await pool.end();
  };

  try {
    await checkServer(db);
    await withStartLock(db, async () => {
      if (await isGuest(db)) return admitGuest(context, isLiveOnly);
      await migrateJobQueue(pool, log);
      await migrate(db, plugins);
      for (const plugin of plugins) await plugin.prepare?.(context);
      await setUp?.(context);
    });
    await changes.listen();
    return { context, pool, close };
  } catch (error) {
    await close();
    throw error;
  }
}

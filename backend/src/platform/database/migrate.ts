import { sql } from 'kysely';
import { WaystationError } from '../errors';
import type { Database } from './connect';
import { inTransaction } from './transactions';

export interface Migration {
  name: string;
  /** One or more statements, which run in one transaction. */
  sql: string;
}

export type AppliedMigration = Migration & { plugin: string };

interface Migratable {
  name: string;
  migrations?: readonly Migration[];
}

/** Grows when the bookkeeping below changes. Every other change is a migration. */
const databaseFormat = 1;

const bookkeeping = `
  create table if not exists installation (
    id uuid primary key default gen_random_uuid(),
    format integer not null
  );
  insert into installation (format) select ${databaseFormat} where not exists (table installation);
  create table if not exists migrations (
    plugin text not null,
    name text not null,
    -- A backup makes its tables again from these, in this order.
    sql text not null,
    position integer generated always as identity,
    applied_at timestamptz not null default now(),
    primary key (plugin, name)
  )`;

function newerRelease(evidence: string): WaystationError {
  return new WaystationError(
    'UNAVAILABLE',
    `This database was written by a newer release (${evidence}). Upgrade to open it.`,
  );
}

/** Runs `work` while no other process is setting the same database up. */
export function withStartLock<Result>(db: Database, work: () => Promise<Result>): Promise<Result> {
  const key = sql`hashtext('waystation start')`;
  return db.connection().execute(async (connection) => {
    await sql`select pg_advisory_lock(${key})`.execute(connection);
    try {
      return await work();
    } finally {
      await sql`select pg_advisory_unlock(${key})`.execute(connection);
    }
  });
}

export async function startBookkeeping(db: Database): Promise<void> {
  await sql.raw(bookkeeping).execute(db);
}

export async function applyMigration(db: Database, step: AppliedMigration): Promise<void> {
  await inTransaction({ db }, async ({ db }) => {
    await sql.raw(step.sql).execute(db);
    await db.insertInto('migrations').values(step).execute();
  }).catch((error: Error) => {
    const message = `The migration ${step.plugin}/${step.name} failed: ${error.message}`;
    throw new WaystationError('UNAVAILABLE', message);
  });
}

/** What has not been applied yet. It refuses a database from a newer release. */
export async function pendingMigrations(
  db: Database,
  plugins: readonly Migratable[],
): Promise<AppliedMigration[]> {
  const { format } = await db.selectFrom('installation').select('format').executeTakeFirstOrThrow();
  if (format > databaseFormat) throw newerRelease(`format ${format}`);

  const applied = await db.selectFrom('migrations').select(['plugin', 'name']).execute();
  return plugins.flatMap(({ name: plugin, migrations = [] }) => {
    const done = applied.filter((row) => row.plugin === plugin).map((row) => row.name);
    const unknown = done.find((name) => !migrations.some((migration) => migration.name === name));
    if (unknown)
      throw newerRelease(
        `it has the migration ${plugin}/${unknown}, which the plugin "${plugin}" does not list`,
      );
    return migrations
      .filter(({ name }) => !done.includes(name))
      .map((step) => ({ plugin, name: step.name, sql: step.sql }));
  });
}

/** Applies what is missing. The tables of a plugin that is no longer listed are left alone. */
export async function migrate(db: Database, plugins: readonly Migratable[]): Promise<void> {
  await startBookkeeping(db);
  for (const step of await pendingMigrations(db, plugins)) await applyMigration(db, step);
}

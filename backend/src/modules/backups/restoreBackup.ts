import { sql } from 'kysely';
import type pg from 'pg';
import type { Logger } from 'pino';
import { checkServer } from '../../platform/database/checkServer';
import { createDatabase, createPool, type Database } from '../../platform/database/connect';
import { applyMigration, startBookkeeping, withStartLock } from '../../platform/database/migrate';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { migrateJobQueue } from '../../platform/jobs';
import { counted } from '../../platform/messages';
import { readBackupFile, type BackupHeader, type QueuedJob, type Table } from './backupFile';
import { loadForeignKeys, loadRelationNames, loadTables, useStandardText } from './systemCatalog';

async function runAll(db: Database, statements: readonly string[]): Promise<void> {
  for (const statement of statements) await sql.raw(statement).execute(db);
}

async function requireEmpty(db: Database): Promise<void> {
  const tables = await loadRelationNames(db, 'r');
  if (tables.length === 0) return;
  throw new WaystationError(
    'CONFLICT',
    `The database is not empty: it has ${counted(tables.length, 'table')}. Restore into a new database, or a new data folder.`,
  );
}

/** Makes the tables as they were then. The next start applies any later migrations to their rows. */
async function createTables(db: Database, header: BackupHeader): Promise<string[]> {
  await startBookkeeping(db);
  await db.updateTable('installation').set({ id: header.installationId }).execute();
  for (const migration of header.migrations) await applyMigration(db, migration);

  const made = new Set((await loadTables(db)).map(({ name }) => name));
  const others = header.tables.filter(({ name }) => !made.has(name));
  for (const { name, columns } of others) {
    const { rows } = await sql<{ schema: string }>`
      select quote_ident((parse_ident(${name}))[1]) as schema
      where not exists (select from pg_namespace where nspname = (parse_ident(${name}))[1])`.execute(
      db,
    );
    await runAll(db, [
      ...rows.map(({ schema }) => `create schema ${schema}`),
      `create table ${name} (${columns.map((column) => `${column.name} ${column.type}`).join()})`,
    ]);
  }
  return others.map(({ name }) => name);
}

async function restoreRows(db: Database, { name, columns }: Table, rows: unknown): Promise<void> {
  const names = columns.map((column) => column.name).join();
  const values = columns.map(({ type }, index) => `(item ->> ${index})::${type}`).join();
  await sql`
    insert into ${sql.raw(name)} (${sql.raw(names)}) overriding system value
    select ${sql.raw(values)} from jsonb_array_elements(${JSON.stringify(rows)}) as item`.execute(
    db,
  );
}

async function queueJobs(db: Database, jobs: readonly QueuedJob[]): Promise<void> {
  await sql`
    select graphile_worker.add_job(task, payload, queue, "runAt", "maxAttempts", key, priority)
    from json_to_recordset(${JSON.stringify(jobs)}) as jobs (
      task text, payload json, queue text, "runAt" timestamptz, "maxAttempts" integer, key text, priority integer)`.execute(
    db,
  );
}

/** Keys and triggers are out of the way meanwhile, in a manner that needs no superuser. */
async function fillTables(db: Database, file: string, header: BackupHeader): Promise<void> {
  const names = header.tables.map(({ name }) => name);
  const keys = await loadForeignKeys(db);
  await runAll(db, [
    'set constraints all immediate',
    ...keys.map(({ table, name }) => `alter table ${table} drop constraint ${name}`),
    ...names.map((name) => `alter table ${name} disable trigger user`),
    // Migrations bring rows of their own.
    `truncate ${names.join()}`,
  ]);
  const tables = new Map(header.tables.map((table) => [table.name, table]));
  for await (const part of readBackupFile(file)) {
    if (part.kind === 'jobs') await queueJobs(db, part.jobs);
    if (part.kind !== 'rows') continue;
    const table = tables.get(part.table);
    if (!table) throw new Error(`The backup has rows of an unknown table, ${part.table}.`);
    await restoreRows(db, table, part.rows);
  }
  for (const { name, value } of header.sequences)
    await sql`select setval(to_regclass(${name}), ${value})`.execute(db);
  await runAll(db, [
    ...names.map((name) => `alter table ${name} enable trigger user`),
    `analyze ${names.join()}`,
    ...keys.map((key) => `alter table ${key.table} add constraint ${key.name} ${key.definition}`),
    ...(await loadRelationNames(db, 'm')).map((name) => `refresh materialized view ${name}`),
  ]);
}

interface Restoring {
  file: string;
  /** From `verifyBackup`. */
  header: BackupHeader;
  connection: pg.ClientConfig;
  log: Logger;
}

/** All or nothing. Gives the tables that no migration makes, which come back as bare columns and rows. */
export async function restoreBackup({
  file,
  header,
  connection,
  log,
}: Restoring): Promise<string[]> {
  const pool = createPool(connection, log);
  const db = createDatabase(pool);
  try {
    await checkServer(db);
    return await withStartLock(db, async () => {
      await requireEmpty(db);
      await migrateJobQueue(pool, log);
      return inTransaction({ db }, async ({ db }) => {
        await useStandardText(db);
        const bareTables = await createTables(db, header);
        await fillTables(db, file, header);
        return bareTables;
      });
    });
  } finally {
    await pool.end();
  }
}

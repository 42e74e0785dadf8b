import { pipeline, type Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { sql, type RawBuilder } from 'kysely';
import { audit } from '../../platform/audit';
import type { Database } from '../../platform/database/connect';
import { streamSnapshot } from '../../platform/database/snapshot';
import { defineQuery } from '../../platform/operations';
import { productVersion } from '../../platform/productFiles';
import { backupLines, backupVersion, type BackupHeader, type Table } from './backupFile';
import { loadSequences, loadTables, useStandardText } from './systemCatalog';

/** They bound the memory that a backup and a restore take. */
const rowsPerLine = { plain: 500, withFiles: 16 };

/** A job that is under way is taken too, since any job must be safe to repeat. */
const queuedJobs = sql`
  select jsonb_build_object('task', task_identifier, 'payload', payload, 'queue', queue_name, 'runAt', jobs.run_at,
    'maxAttempts', jobs.max_attempts - jobs.attempts + (jobs.locked_at is not null)::integer,
    'key', jobs.key, 'priority', jobs.priority)::text as item
  from graphile_worker.jobs join graphile_worker._private_jobs using (id)
  where jobs.attempts < jobs.max_attempts or jobs.locked_at is not null
  order by id`;

/** `query` gives an `item` of JSON for each row. They come as JSON lists. */
async function* listsOf(
  db: Database,
  query: RawBuilder<unknown>,
  length: number,
): AsyncGenerator<string> {
  await sql`declare items no scroll cursor for ${query}`.execute(db);
  for (;;) {
    const { rows } = await sql<{ item: string }>`fetch ${sql.lit(length)} from items`.execute(db);
    if (rows.length === 0) break;
    yield `[${rows.map(({ item }) => item).join()}]`;
  }
  await sql`close items`.execute(db);
}

async function* rowsOf(db: Database, { name, columns }: Table): AsyncGenerator<string> {
  const values = columns.map((column) => `${column.name}::text`).join();
  const query = sql.raw(`select to_json(array[${values}]::text[])::text as item from only ${name}`);
  const hasFiles = columns.some(({ type }) => type === 'bytea');
  for await (const rows of listsOf(db, query, rowsPerLine[hasFiles ? 'withFiles' : 'plain']))
    yield `{"kind":"rows","table":${JSON.stringify(name)},"rows":${rows}}`;
}

async function* partsOf(db: Database): AsyncGenerator<string> {
  await useStandardText(db);
  const { id } = await db.selectFrom('installation').select('id').executeTakeFirstOrThrow();
  const header: BackupHeader = {
    kind: 'waystation-backup',
    version: backupVersion,
    release: productVersion,
    takenAt: new Date().toISOString(),
    installationId: id,
    migrations: await db
      .selectFrom('migrations')
      .select(['plugin', 'name', 'sql'])
      .orderBy('position')
      .execute(),
    tables: await loadTables(db),
    sequences: await loadSequences(db),
  };
  yield JSON.stringify(header);
  for (const table of header.tables) yield* rowsOf(db, table);
  for await (const jobs of listsOf(db, queuedJobs, rowsPerLine.plain))
    yield `{"kind":"jobs","jobs":${jobs}}`;
}

/** The whole database at one instant. Nobody has to wait for it. */
export const takeBackup = defineQuery({
  permission: 'backups.take',
  async run(context): Promise<Readable> {
    await audit(context, { action: 'backups.take' });
    const lines = streamSnapshot(context.db, (db) => backupLines(partsOf(db)));
    return pipeline(lines, createGzip({ level: 3 }), (error) => {
      if (error) context.log.error({ err: error }, 'A backup broke off');
    });
  },
});

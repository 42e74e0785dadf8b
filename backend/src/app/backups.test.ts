import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { verifyBackup } from '../modules/backups/backupFile';
import { loadTables } from '../modules/backups/systemCatalog';
import { queueJob } from '../platform/jobs';
import { backupOf, crawl, exportOf } from '../testing/download';
import { page } from '../testing/lines';
import { createTestDatabase, createTestRole } from '../testing/testDatabase';
import { TestPilet } from '../testing/TestPilet';
import { TestServer, useTestServer } from '../testing/TestServer';
import { restoreInto } from './restoreInto';

const createTerms = {
  name: 'create-terms',
  sql: `create schema words;
    create table words."Odd terms" (id serial primary key, "Text" text, weight float8, tags text[], data json,
      broader integer references words."Odd terms", page_id uuid references pages)`,
};
const terms = (...later) => ({ name: 'terms', migrations: [createTerms, ...later] });
const hosts = ['ferry.localhost', 'museum.localhost'];

const server = useTestServer([], { demo: true, plugins: [terms()] });
let folder, backup;

async function restore(bytes, connection) {
  const file = path.join(folder, 'backup.gz');
  await writeFile(file, bytes);
  return restoreInto({ connection, dataFolder: folder }, file, (await verifyBackup(file)).header);
}

async function startedOn(connection, settings) {
  const restored = new TestServer();
  onTestFinished(() => restored.stop());
  await restored.start({ connection, ...settings });
  return restored;
}

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'waystation-backup-'));
  await new TestPilet(server, 'kept-pilet').publish('1.0.0');
  await server.sql(String.raw`
    insert into words."Odd terms" ("Text", weight, tags, data, broader) values
      (E'a\\b\t"c"\n\u2028😀', 0.1::float8 + 0.2, '{"x,y",NULL}', '{"b": 1,  "a": 2}', 2), (null, 'NaN', '{}', 'null', 1);
    create table by_hand (note text); insert into by_hand values ('kept')`);
  const runAt = new Date('2999-01-01');
  await queueJob(server.waystation.context.db, 'terms.later', {
    payload: { id: 1 },
    runAt,
    key: 'k',
  });
  backup = await backupOf(server);
});
afterAll(() => rm(folder, { recursive: true }));

test('a restored system exports and serves the same, and a later release migrates it', async () => {
  const connection = await createTestDatabase(await createTestRole());
  expect(await restore(backup, connection)).toEqual(['public.by_hand']);
  const rename = { name: 'rename', sql: 'alter table words."Odd terms" rename to terms' };
  const restored = await startedOn(connection, { plugins: [terms(rename)] });

  expect(await exportOf(restored)).toBe(await exportOf(server));
  const served = await crawl(server, hosts);
  expect(Object.keys(served).length).toBeGreaterThan(30);
  expect(await crawl(restored, hosts)).toEqual(served);
  const { link } = await new TestPilet(restored, 'kept-pilet').item();
  expect((await restored.request(new URL(link, 'http://localhost').pathname)).body).toContain(
    '//@pilet',
  );

  for (const query of [
    'table by_hand',
    'select id from installation',
    "select task_identifier, run_at, payload::jsonb from graphile_worker.jobs join graphile_worker._private_jobs as job using (id, run_at) where job.key = 'k'",
    "select conrelid::regclass::text, conname from pg_constraint where contype = 'f' and conname !~ 'Odd' order by 1, 2",
    'select tgrelid::regclass::text, tgname, tgenabled from pg_trigger where not tgisinternal order by 1, 2',
  ]) {
    expect(await server.sql(query)).not.toEqual([]);
    expect(await restored.sql(query)).toEqual(await server.sql(query));
  }
  expect(await restored.sql('select terms::text from words.terms')).toEqual(
    await server.sql('select terms::text from words."Odd terms" as terms'),
  );
  expect(await restored.sql('insert into words.terms default values returning id')).toEqual([
    { id: 3 },
  ]);
  await restored.import([page('afterwards')]);

  await expect(restore(backup, connection)).rejects.toThrow('The database is not empty');
});

test('a backup that is taken during writes is of one instant', async () => {
  let isWriting = true;
  const writer = (async () => {
    for (let count = 0; isWriting; count++) await server.import([page(`busy-${count}`)]);
  })();
  const taken = await backupOf(server).finally(() => (isWriting = false));
  await writer;
  const lines = gunzipSync(taken)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const countIn = (table, pattern) =>
    lines
      .filter((line) => line.table === table)
      .flatMap(({ rows }) => rows)
      .filter((row) => pattern.test(row.join())).length;
  const pages = countIn('public.pages', /busy-/);
  expect(countIn('public.audit_entries', /pages\.create.*busy-/)).toBe(pages);
  expect(countIn('public.live_pages', /busy-/)).toBe(pages);
  expect(await server.sql("select from pages where name like 'busy-%'")).not.toHaveLength(pages);
  expect(lines[0].tables).toEqual(await loadTables(server.waystation.context.db));
});

const edited = (change) => () => gzipSync(change(gunzipSync(backup).toString()), { level: 1 });

test.each([
  ['cut short', () => backup.subarray(0, -20), 'is damaged'],
  [
    'with one bit changed',
    () => Buffer.from(backup).fill(backup[50_000] ^ 1, 50_000, 50_001),
    'is damaged',
  ],
  ['edited', edited((text) => text.replace('"kept"', '"lost"')), 'checksum is wrong'],
  [
    'without its last line',
    edited((text) => text.replace(/\{"kind":"end".*\n/, '')),
    'checksum is wrong or missing',
  ],
  [
    'of a later format',
    edited((text) => text.replace('"version":1', '"version":2')),
    'newer release',
  ],
  ['empty', () => Buffer.alloc(0), 'not a backup'],
  ['a bundle', () => gzipSync('{"kind":"bundle","version":1}\n'), 'not a backup'],
  ['not zipped', () => Buffer.from('hello'), 'not a backup'],
])('a file that is %s is refused', async (_how, bytes, cause) => {
  await expect(restore(bytes(), { host: '/nowhere' })).rejects.toThrow(cause);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oneAtATime } from '../../platform/oneAtATime';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, translateAll } from '../../testing/translate';
import { applyOutbox } from './outbox';
import { watchTable } from './watchTable';

const de = [{ kind: 'locale', tag: 'de' }];
const withWorker = useTestServer(de);
const server = useTestServer(de, { role: 'portal' });

async function insertReview(title = 'Fine') {
  const [{ id }] = await server.sql(
    `insert into reviews (title, description) values ('${title}', 'Text') returning id`,
  );
  return ownEntity('review', id);
}

test('the job takes rows from plain SQL to the service, with nobody asking', async () => {
  await withWorker.sql(
    "insert into reviews (title, description) select 'R' || n, 'Text' from generate_series(1, 600) n",
  );
  const count = () => withWorker.sql('select count(*) from source_entities where not is_deleted');
  await expect.poll(count, { timeout: 20_000 }).toEqual([{ count: 600 }]);
  await withWorker.sql('truncate reviews');
  await expect.poll(count, { timeout: 20_000 }).toEqual([{ count: 0 }]);
});

test('reading an entity applies what is pending for it, even with no worker', async () => {
  const review = await insertReview();
  expect(await readFields(server, review, 'de')).toMatchObject([
    {
      fieldName: 'title',
      sourceValue: 'Fine',
      fieldValue: null,
      state: 'UNTRANSLATED',
      outdated: false,
    },
    { fieldName: 'description', sourceValue: 'Text' },
  ]);
});

test('only a change to a watched column is noted, and only if it commits', async () => {
  const { entityId } = await insertReview();
  await applyOutbox(server.waystation.context);
  await server.sql('update reviews set rating = 5, title = title');
  await server.sql("begin; update reviews set title = 'Undone'; rollback");
  expect(await server.sql('table localization_outbox')).toEqual([]);
  await server.sql(`update reviews set description = 'New' where id = '${entityId}'`);
  expect(await server.sql('table localization_outbox')).toMatchObject([{ entityId }]);
});

test.each(['found', 'new', 'old', 'tg_op', 'changed'])(
  'a watched column may be called %s',
  async (column) => {
    const table = `with_${column}`;
    await server.sql(`create table ${table} (id int, "${column}" text)`);
    const watched = { table, idColumn: 'id', columns: [column] };
    await watchTable(server.waystation.context.db, table, watched);
    await server.sql(`insert into ${table} values (1, 'a'); update ${table} set "${column}" = 'b'`);
    expect(
      await server.sql(
        `delete from localization_outbox where entity_type = '${table}' returning *`,
      ),
    ).toMatchObject([{ entityId: '1' }, { entityId: '1' }]);
  },
);

test('a column that cannot be compared is refused at the start, and not in a save', async () => {
  await server.sql('create table with_json (id int, body json)');
  const watched = { table: 'with_json', idColumn: 'id', columns: ['body'] };
  await expect(watchTable(server.waystation.context.db, 'json', watched)).rejects.toThrow('json');
});

test('a changed source flags its translation and keeps it, and changing back clears the flag', async () => {
  const review = await insertReview('Before');
  await translateAll(server, review, 'de');
  await server.sql("update reviews set title = 'After' where title = 'Before'");
  expect(await readFields(server, review, 'de')).toMatchObject([
    { fieldValue: 'de: Before', state: 'APPROVED', outdated: true, translatedFrom: 'Before' },
    { outdated: false },
  ]);
  await server.sql("update reviews set title = 'Before' where title = 'After'");
  expect(await readFields(server, review, 'de')).toMatchObject([
    { outdated: false },
    { outdated: false },
  ]);
});

test('a deleted row is unknown, and has its translations again when it is restored', async () => {
  const review = await insertReview();
  await translateAll(server, review, 'de');
  await server.sql(`delete from reviews where id = '${review.entityId}'`);
  expect(await readFields(server, review, 'de')).toBeNull();
  await server.sql(
    `insert into reviews (id, title, description) values ('${review.entityId}', 'Fine', 'Text')`,
  );
  expect((await readFields(server, review, 'de'))[0]).toMatchObject({
    fieldValue: 'de: Fine',
    state: 'APPROVED',
  });
});

test('however writes, reads and jobs interleave, the service ends equal to the table', async () => {
  const idOf = (row) => `00000000-0000-4000-8000-00000000000${row}`;
  const actions = {
    write: (row, step) =>
      server.sql(`insert into reviews (id, title, description) values ('${idOf(row)}', 'T${step}', 'D')
        on conflict (id) do update set title = excluded.title`),
    delete: (row) => server.sql(`delete from reviews where id = '${idOf(row)}'`),
    read: (row) => readFields(server, ownEntity('review', idOf(row)), 'de'),
    job: () => applyOutbox(server.waystation.context),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom('write', ...Object.keys(actions)), fc.nat(2)), {
    minLength: 10,
    maxLength: 30,
  });
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      await Promise.all(steps.map(([action, row], step) => actions[action](row, step)));
      await actions.job();
      expect(
        await server.sql(
          'select entity_id as id, title from source_entities where not is_deleted order by 1',
        ),
      ).toEqual(await server.sql('select id::text, title from reviews order by 1'));
    }),
    { seed: 7, numRuns: 15 },
  );
});

test('a second job leaves its work to the one that is under way', async () => {
  const { context } = server.waystation;
  await insertReview();
  const job = oneAtATime(() => applyOutbox(context));
  const first = job();
  const second = job().then(() => 'second');
  expect(await Promise.race([first, second])).toBe('second');
  await first;
  expect(await server.sql('table localization_outbox')).toEqual([]);
});

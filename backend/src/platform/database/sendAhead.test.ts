import { sql } from 'kysely';
import { beforeEach, expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { sendAhead } from './sendAhead';
import { inTransaction, withSavepoint } from './transactions';

const server = useTestServer();

const insert = (db, number) =>
  sendAhead(db, sql`insert into numbers values (${number})`.compile(db));
const stored = async () => (await server.sql('select n from numbers order by n')).map(({ n }) => n);
const transact = (work) => inTransaction(server.waystation.context, ({ db }) => work(db));

beforeEach(() =>
  server.sql('drop table if exists numbers; create table numbers (n int primary key)'),
);

test('the next statement sees what went ahead', async () => {
  const seen = await transact(async (db) => {
    await insert(db, 1);
    return (await sql`select n from numbers`.execute(db)).rows;
  });
  expect([seen, await stored()]).toEqual([[{ n: 1 }], [1]]);
});

test.each([
  ['the commit', async () => {}],
  ['the next statement', (db) => sql`select 1`.execute(db)],
])('a failure is thrown by %s with its own cause, and nothing is stored', async (_, then) => {
  const failing = transact(async (db) => {
    for (const number of [1, 1, 2]) await insert(db, number);
    await then(db);
  });
  await expect(failing).rejects.toMatchObject({ code: '23505' });
  await transact((db) => insert(db, 3));
  expect(await stored()).toEqual([3]);
});

test('a savepoint takes back what went ahead, and its failure', async () => {
  await transact(async (db) => {
    await insert(db, 1);
    const attempt = withSavepoint(db, async () => {
      for (const number of [2, 1]) await insert(db, number);
      throw new Error('Given up');
    });
    await expect(attempt).rejects.toThrow('Given up');
    await insert(db, 3);
  });
  expect(await stored()).toEqual([1, 3]);
});

test('outside a transaction it waits', async () => {
  const { db } = server.waystation.context;
  await insert(db, 1);
  await expect(insert(db, 1)).rejects.toMatchObject({ code: '23505' });
});

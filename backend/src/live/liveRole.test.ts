import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { crawl } from '../testing/download';
import { node, page, site } from '../testing/lines';
import { createTestDatabase, createTestRole } from '../testing/testDatabase';
import { TestServer } from '../testing/TestServer';
import { gistOf, TestVisitor } from '../testing/TestVisitor';

const portal = new TestServer({ demo: true });
const live = new TestServer({ role: 'live' });
const file = (name, text, more) => ({ kind: 'document', name, content: btoa(text), ...more });
let connection;

beforeAll(async () => {
  const role = await createTestRole();
  await portal.start({ config: { liveDatabaseRole: role.user } });
  await portal.import([
    site('main', { locales: ['en', 'de'] }),
    page('salaries', { readers: ['staff'] }),
    node('main', 'salaries'),
    page('news', {
      draft: { title: 'SECRET', translations: { de: { title: 'SECRET', state: 'APPROVED' } } },
    }),
    file('plan.txt', 'SECRET', { title: 'SECRET' }),
    file('hours.txt', 'Public words', { publish: true, draft: { content: btoa('SECRET too') } }),
  ]);
  connection = { ...portal.connection, ...role };
  await live.start({ connection });
});
afterAll(() => Promise.all([live.stop(), portal.stop()]));

test('a live process with the limited role serves what any other does', async () => {
  const hosts = ['ferry.localhost', 'museum.localhost'];
  const served = await crawl(live, hosts);
  expect(Object.values(served).filter((answer) => !answer.startsWith('200'))).toEqual([]);
  expect(served).toEqual(await crawl(portal, hosts));
  for (const path of [
    '_/search?q=ferry',
    'nowhere/at/all',
    'robots.txt',
    '_/api/resolve?url=/',
    'files/hours.txt',
  ])
    expect(gistOf(await live.visit(`ferry.localhost/${path}`))).toBe(
      gistOf(await portal.visit(`ferry.localhost/${path}`)),
    );
});

test('visitors sign in to it, and out', async () => {
  const visitor = await TestVisitor.create(portal, 'ada', 'staff');
  Object.assign(visitor, { server: live });
  expect((await visitor.signIn('main.test', { password: 'wrong' })).status).toBe(401);
  await visitor.signIn('main.test');
  expect(gistOf(await visitor.visit('main.test/salaries'))).toBe('200 Page salaries');
  expect((await visitor.post('main.test/_/logout')).status).toBe(303);
  expect((await visitor.visit('main.test/salaries')).status).toBe(302);
});

test('no column that the role can read holds a draft, and it cannot sign itself in to the portal', async () => {
  const client = new pg.Client(connection);
  await client.connect();
  onTestFinished(() => client.end());
  const { rows: columns } = await client.query(`
    select table_name, column_name from information_schema.column_privileges
    where table_schema !~ '^(pg_|information_schema)' and privilege_type = 'SELECT'`);
  async function holding(text) {
    const pattern = `${text}|${Buffer.from(text).toString('hex')}`;
    const searches = columns.map(
      ({ table_name: table, column_name: column }) =>
        `select '${table}' as name from ${table} where "${column}"::text ~ $1`,
    );
    return (await client.query(searches.join(' union '), [pattern])).rows.map(({ name }) => name);
  }
  expect(await holding('Public words')).toEqual(['blob_chunks']);
  expect(await holding('SECRET')).toEqual([]);
  await expect(client.query('table page_drafts')).rejects.toThrow('permission denied');
  await expect(
    client.query(
      "insert into sign_ins (secret_hash, audience, user_id, expires_at) select 'x', 'portal', id, 'infinity' from users limit 1",
    ),
  ).rejects.toThrow('row-level security');
});

test('the role runs no portal, and one that cannot be limited is refused', async () => {
  await expect(new TestServer().start({ connection })).rejects.toThrow(
    'can only run "--role live"',
  );
  const config = { liveDatabaseRole: portal.connection.user };
  await expect(new TestServer().start({ connection: portal.connection, config })).rejects.toThrow(
    'cannot be limited',
  );
});

test('a role that may not create the tables is told what to do', async () => {
  const { database } = await createTestDatabase();
  await expect(new TestServer().start({ connection: { ...connection, database } })).rejects.toThrow(
    `run "alter database ${database} owner to ${connection.user}"`,
  );
});

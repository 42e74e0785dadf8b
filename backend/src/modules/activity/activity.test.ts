import { expect, onTestFinished, test } from 'vitest';
import { adminPassword, TestServer, useTestServer } from '../../testing/TestServer';
import { TestStream } from '../../testing/TestStream';

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'page', name: 'open', title: 'Open' },
  { kind: 'page', name: 'secret', title: 'Secret' },
]);

const soon = (read) => expect.poll(read, { timeout: 10_000 });
const idOf = async (name) =>
  (await server.sql(`select id from pages where name = '${name}'`))[0].id;
const newestUser = async () =>
  (await server.sql('select * from users order by created_at desc'))[0];

async function listen(client, on = server, headers = { Authorization: `Bearer ${client.token}` }) {
  const stream = await TestStream.open(on.waystation.portalUrl, headers);
  onTestFinished(() => void stream.response.destroy());
  return stream;
}

function createReview() {
  return server.graphql(
    'mutation { createReview(input: { title: "A", description: "B" }) { id } }',
  );
}

async function hide(pageId, userId) {
  await server.sql(
    `insert into access_rules (item_id, user_id, roles) values ('${pageId}', '${userId}', '{}')`,
  );
}

test('a change reaches a browser on another server, which ends the stream when it stops', async () => {
  const other = new TestServer({ role: 'portal' });
  await other.start({ connection: server.connection });
  const stream = await listen(server, other);
  expect(stream.response.headers['content-encoding']).toBeUndefined();

  const { id } = await createReview();
  await soon(() => stream.activities).toEqual([{ topic: 'reviews', ids: [id] }]);
  await other.stop();
  await soon(() => stream.hasEnded).toBe(true);
  // A server that had waited in vain would have cut the connection instead.
  expect(stream.response.complete).toBe(true);
});

test('people hear only of what they may see', async () => {
  const outsider = await listen(await server.as('plugin-publisher'));
  const editor = await server.as('editor');
  await hide(await idOf('secret'), (await newestUser()).id);
  const stream = await listen(editor);

  await server.import([{ kind: 'page', name: 'secret', title: 'More secret' }]);
  await server.as('editor');
  await server.import([{ kind: 'page', name: 'open', title: 'More open' }]);
  await soon(() => stream.activities).toEqual([{ topic: 'pages', ids: [await idOf('open')] }]);
  expect(outsider.activities).toEqual([]);
});

test('a bulk import is one short message, and one that is undone is none', async () => {
  const stream = await listen(await server.as('editor'));
  const lines = Array.from({ length: 200 }, (_, n) => ({
    kind: 'page',
    name: `p${n}`,
    title: 'P',
  }));
  await server.import(lines.slice(0, 2), 'dryRun=true');
  await server.import(lines);
  await soon(() => stream.activities).toEqual([{ topic: 'pages' }]);
});

test('the stream ends when its person is disabled', async () => {
  const stream = await listen(await server.as('editor'));
  const { id, revision } = await newestUser();
  await server.graphql('mutation ($input: UpdateUserInput!) { updateUser(input: $input) { id } }', {
    input: { id, baseRevision: revision, isDisabled: true },
  });
  await soon(() => stream.hasEnded).toBe(true);
});

test('signing out ends the stream of that browser alone', async () => {
  async function signIn() {
    const { headers } = await server.nobody.request('/api/v1/sign-in', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ username: 'admin', password: adminPassword }),
    });
    return { Cookie: headers['set-cookie'][0].split(';')[0] };
  }
  const [leaving, staying] = [await signIn(), await signIn()];
  const [ended, open] = [await listen(null, server, leaving), await listen(null, server, staying)];
  await server.nobody.request('/api/v1/sign-in', { method: 'DELETE', headers: leaving });
  await soon(() => ended.hasEnded).toBe(true);
  const { id } = await createReview();
  await soon(() => open.activities).toContainEqual({ topic: 'reviews', ids: [id] });
});

test('presence shows the others who have the same thing open, to those who may see it', async () => {
  const id = await idOf('open');
  async function visit(client, subject) {
    const { body } = await client.request('/api/v1/presence/tab', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ topic: 'pages', id, ...subject }),
    });
    const { others, code } = JSON.parse(body);
    return code ?? others.map(({ name, places }) => `${name.split('-')[0]}: ${places}`);
  }
  const [editor, translator] = [await server.as('editor'), await server.as('translator')];
  const stream = await listen(editor);
  expect(await visit(editor, { place: 'English' })).toEqual([]);
  expect(await visit(translator, { topic: 'localization', place: 'German' })).toEqual([
    'editor: English',
  ]);
  await soon(() => stream.activities).toEqual([{ topic: 'presence', ids: [] }]);
  expect(await visit(editor)).toEqual(['translator: German']);

  const barred = await server.as('editor');
  await hide(id, (await newestUser()).id);
  expect(await visit(barred)).toBe('FORBIDDEN');
  expect(await visit(barred, { topic: 'reviews' })).not.toContain('editor: English');
  await barred.request('/api/v1/presence/tab', { method: 'DELETE' });

  await translator.request('/api/v1/presence/tab', { method: 'DELETE' });
  expect(await visit(editor)).toEqual([]);
  await server.sql(`update visits set seen_at = now() - interval '2 minutes'`);
  expect(await visit(translator)).toEqual([]);
});

test('of people who arrive together, all but the first see someone', async () => {
  const clients = [server, await server.as('editor'), await server.as('editor')];
  const body = JSON.stringify({ topic: 'reviews', id: 'together' });
  const sent = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body };
  const replies = await Promise.all(clients.map((one) => one.request('/api/v1/presence/t', sent)));
  expect(replies.map(({ body }) => JSON.parse(body).others.length).sort()).toEqual([0, 1, 2]);
});

test('after the database connection was lost, browsers are told to read everything again', async () => {
  const stream = await listen(server);
  await server.sql(`select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and query like 'listen waystation%'`);
  await soon(() => stream.reloads).toBe(2);
});

import { expect, onTestFinished, test } from 'vitest';
import { TestPerson } from '../../../testing/TestPerson';
import { adminPassword, TestServer, useTestServer } from '../../../testing/TestServer';
import { findSignedIn } from './signIns';

const server = useTestServer();
const json = { 'Content-Type': 'application/json' };

function signIn(username, password, headers = {}) {
  const body = JSON.stringify({ username, password });
  return server.nobody.request('/api/v1/sign-in', {
    method: 'POST',
    headers: { ...json, ...headers },
    body,
  });
}

async function cookieOf(username, password = adminPassword) {
  return (await signIn(username, password)).headers['set-cookie'][0].split(';')[0];
}

async function viewerWith(Cookie, on = server) {
  return JSON.parse((await on.nobody.request('/api/v1/sign-in', { headers: { Cookie } })).body)
    .viewer;
}

function createUser(username, roles = ['editor']) {
  const input = { username, displayName: username, password: adminPassword, roles };
  return server.graphql(
    'mutation ($input: CreateUserInput!) { createUser(input: $input) { id revision } }',
    { input },
  );
}

function updateUser({ id, revision }, edits) {
  const input = { id, baseRevision: revision, ...edits };
  return server.graphql(
    'mutation ($input: UpdateUserInput!) { updateUser(input: $input) { id } }',
    { input },
  );
}

test('a sign-in lives in an HttpOnly cookie, and ends on the server', async () => {
  const reply = await signIn(' Admin ', adminPassword);
  expect(reply.headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Lax$/);
  const Cookie = reply.headers['set-cookie'][0].split(';')[0];
  expect(await viewerWith(Cookie)).toMatchObject({ username: 'admin', roles: ['administrator'] });

  await server.nobody.request('/api/v1/sign-in', { method: 'DELETE', headers: { Cookie } });
  expect(await viewerWith(Cookie)).toBeNull();
});

test('requests that come in together are each answered as their own sender', async () => {
  const names = ['together-1', 'together-2', 'together-3'];
  for (const name of names) await createUser(name);
  const cookies = await Promise.all(names.map((name) => cookieOf(name)));
  await server.sql(`update sign_ins set expires_at = now() - interval '1 second'
    from users where users.id = user_id and username = 'together-3'`);
  const { context } = server.waystation;
  const asked = [...cookies, cookies[0], 'name=unknown'].map((cookie) =>
    findSignedIn(context, 'portal', cookie.split('=')[1]),
  );
  asked.push(findSignedIn(context, 'site:other', cookies[1].split('=')[1]));
  const found = (await Promise.all(asked)).map((person) => person?.username ?? null);
  expect(found).toEqual(['together-1', 'together-2', null, 'together-1', null, null]);
});

test('a wrong password and an unknown user get the same answer', async () => {
  const [wrong, unknown] = [await signIn('admin', 'wrong'), await signIn('ghost', 'wrong')];
  expect(wrong.status).toBe(401);
  expect(wrong.headers['set-cookie']).toBeUndefined();
  expect([unknown.status, unknown.body]).toEqual([wrong.status, wrong.body]);
});

test('passwords, cookies and tokens are stored only as hashes', async () => {
  const secret = (await cookieOf('admin')).split('=')[1];
  const { token } = await server.as('editor');
  const stored = JSON.stringify(
    await Promise.all(
      ['users', 'sign_ins', 'api_tokens', 'audit_entries'].map((name) =>
        server.sql(`table ${name}`),
      ),
    ),
  );
  expect(stored).toContain('$argon2id$');
  for (const text of [adminPassword, secret, token, server.token])
    expect(stored).not.toContain(text);
});

test('after ten wrong guesses even the right password has to wait, for that user alone', async () => {
  await createUser('guessed');
  const guesses = await Promise.all(Array.from({ length: 12 }, () => signIn('guessed', 'wrong')));
  expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
  const reply = await signIn('GUESSED', adminPassword);
  expect(reply.status).toBe(429);
  expect(Number(reply.headers['retry-after'])).toBeGreaterThan(0);
  expect((await signIn('admin', adminPassword)).status).toBe(200);
});

test.each([
  [{ Origin: 'http://main.localhost:4001' }, 403],
  [{ Origin: 'null' }, 403],
  [{ 'Sec-Fetch-Site': 'same-site' }, 403],
  [{ 'Sec-Fetch-Site': 'same-origin' }, 200],
  [{ Origin: 'http://portal.test', Host: 'portal.test' }, 200],
])('a change with the cookie and %j gets %i', async (headers, status) => {
  const Cookie = await cookieOf('admin');
  const body = JSON.stringify({ query: '{ locales { tag } }' });
  const reply = await server.nobody.request('/graphql', {
    method: 'POST',
    headers: { ...json, ...headers, Cookie },
    body,
  });
  expect(reply.status).toBe(status);
});

test('disabling someone ends their sign-in and their tokens at once, on every server', async () => {
  const other = new TestServer({ role: 'portal' });
  await other.start({ connection: server.connection });
  onTestFinished(() => other.stop());
  const leaver = await TestPerson.create(server, { roles: ['editor'] });
  const cookie = await cookieOf(leaver.username);
  const waysIn = async (on) => [
    (await viewerWith(cookie, on))?.username,
    (await on.withToken(leaver.token).request('/api/v1/pilet')).status,
  ];
  for (const on of [server, other]) expect(await waysIn(on)).toEqual([leaver.username, 200]);

  await leaver.update({ isDisabled: true });
  for (const on of [other, server]) expect(await waysIn(on)).toEqual([undefined, 401]);
  expect((await signIn(leaver.username, adminPassword)).status).toBe(401);
});

test('the last administrator stays one', async () => {
  const { items } = await server.graphql(
    '{ users(filter: { role: "administrator" }) { items { id revision } } }',
  );
  await expect(updateUser(items[0], { roles: ['editor'] })).rejects.toThrow('last administrator');
  await expect(updateUser(items[0], { isDisabled: true })).rejects.toThrow('last administrator');
});

test('a token stops working when it is revoked or has expired', async () => {
  const create = () =>
    server.graphql(
      'mutation { createApiToken(name: "Script", expiresInDays: 1) { secret token { id } } }',
    );
  const [revoked, expired] = [await create(), await create()];
  expect(await server.withToken(revoked.secret).graphql('{ locales { tag } }')).toEqual([
    { tag: 'en' },
  ]);

  await server.graphql('mutation ($id: ID!) { revokeApiToken(id: $id) }', revoked.token);
  await server.sql(`update api_tokens set expires_at = now() where id = '${expired.token.id}'`);
  for (const { secret } of [revoked, expired]) {
    await expect(server.withToken(secret).graphql('{ locales { tag } }')).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  }
});

test('a reset password replaces the old one and ends its sign-ins', async () => {
  await createUser('forgetful');
  const cookie = await cookieOf('forgetful');
  const password = await server.graphql('mutation { resetPassword(username: "forgetful") }');
  expect(await viewerWith(cookie)).toBeNull();
  expect((await signIn('forgetful', adminPassword)).status).toBe(401);
  expect((await signIn('forgetful', password)).status).toBe(200);
});

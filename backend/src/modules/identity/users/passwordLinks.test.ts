import { afterAll, beforeAll, expect, test } from 'vitest';
import { TestMailbox } from '../../../testing/TestMailbox';
import { TestPerson } from '../../../testing/TestPerson';
import { adminPassword, TestServer } from '../../../testing/TestServer';

const mailbox = new TestMailbox();
const server = new TestServer();
const password = 'a password of my own';

beforeAll(async () => {
  await server.start({ config: { mail: await mailbox.start(), portalUrl: 'https://cms.test' } });
});
afterAll(() => server.stop().then(() => mailbox.stop()));

async function post(path, json) {
  const { status, body } = await server.nobody.request(`/api/v1/sign-in${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(json),
  });
  return { status, ...JSON.parse(body) };
}

async function secretMailedTo(email) {
  const find = () => mailbox.mails.find(({ to }) => to.includes(email));
  await expect.poll(find, { timeout: 10_000 }).toBeDefined();
  return /https:\/\/cms\.test\/set-password#(\S+)/.exec(find().text)[1];
}

test('an invitation comes by e-mail, and its link lets one person in once', async () => {
  const input = {
    username: 'ada',
    displayName: 'Ada',
    email: 'ada@example.test',
    roles: ['editor'],
  };
  const invitation = await server.graphql(
    'mutation ($input: InviteUserInput!) { inviteUser(input: $input) { isMailed user { status } } }',
    { input },
  );
  expect(invitation).toEqual({ isMailed: true, user: { status: 'INVITED' } });
  const secret = await secretMailedTo(input.email);
  expect(await post('/link', { secret })).toMatchObject({ username: 'ada', isInvitation: true });

  expect((await post('/password', { secret, password: 'short' })).status).toBe(400);
  const both = await Promise.all([1, 2].map(() => post('/password', { secret, password })));
  expect(both.map(({ status }) => status).toSorted()).toEqual([200, 404]);
  expect((await post('', { username: 'ada', password })).viewer.roles).toEqual(['editor']);
});

test('people reset their own password, and asking tells nobody who has an account', async () => {
  const { username } = await TestPerson.create(server, { email: 'bo@example.test' });
  expect(await post('/reset', { name: 'nobody@example.test' })).toEqual({ status: 200 });
  expect(await post('/reset', { name: ' BO@example.test ' })).toEqual({ status: 200 });
  const secret = await secretMailedTo('bo@example.test');
  expect((await post('', { username, password: adminPassword })).status).toBe(200);

  await post('/password', { secret, password });
  expect((await post('', { username, password: adminPassword })).status).toBe(401);
  expect((await post('', { username, password })).status).toBe(200);
});

const linkFor = async ({ id }) =>
  new URL(
    (await server.graphql(`mutation { createPasswordLink(userId: "${id}") { url } }`)).url,
  ).hash.slice(1);

test.each([
  ['it has expired', () => server.sql('update password_links set expires_at = now()')],
  ['a newer one is made', linkFor],
  ['its person is disabled', (person) => person.update({ isDisabled: true })],
])('a link stops working when %s', async (_when, end) => {
  const person = await TestPerson.create(server, {});
  const secret = await linkFor(person);
  expect((await post('/link', { secret })).status).toBe(200);
  await end(person);
  expect((await post('/password', { secret, password })).status).toBe(404);
});

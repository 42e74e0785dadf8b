import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { node, page, site } from '../../../testing/lines';
import { TestIdentityProvider } from '../../../testing/TestIdentityProvider';
import { TestPerson } from '../../../testing/TestPerson';
import { TestServer } from '../../../testing/TestServer';
import { gistOf } from '../../../testing/TestVisitor';

const portalUrl = 'https://cms.test';
const provider = new TestIdentityProvider();
const server = new TestServer({ log: pino({ level: 'silent' }) });

beforeAll(async () => {
  await provider.start(`${portalUrl}/api/v1/sign-in/callback`, 'http://club.test/_/signed-in');
  const acme = {
    ...provider.client,
    key: 'acme',
    title: 'Acme',
    issuer: provider.issuer,
    roles: { writers: ['editor'], leads: ['editor', 'approver'] },
    groups: { leads: ['Desk leads'] },
  };
  const misspelt = { ...acme, key: 'misspelt', clientSecret: 'another secret' };
  await server.start({ config: { portalUrl, openIdConnect: [acme, misspelt] } });
  await server.import([
    site('club'),
    site('other'),
    page('rota', { readers: ['Desk leads'] }),
    node('club', 'rota'),
    node('other', 'rota'),
  ]);
});
afterAll(() => server.stop().then(() => provider.stop()));

const cookiesOf = ({ headers }) => ({
  Cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; '),
});

/** Goes to the provider, and stops just short of coming back. */
async function leave(claims, { key = 'acme', returnTo = '/pages' } = {}) {
  provider.claims = claims;
  const reply = await server.nobody.request(
    `/api/v1/sign-in/providers/${key}?${new URLSearchParams({ returnTo })}`,
  );
  return { headers: cookiesOf(reply), callback: await provider.visit(reply.headers.location) };
}

async function comeBack({ headers, callback }) {
  const reply = await server.nobody.request(callback.pathname + callback.search, { headers });
  const { body } = await server.nobody.request('/api/v1/sign-in', { headers: cookiesOf(reply) });
  return { ...JSON.parse(body), location: reply.headers.location };
}

const signIn = async (claims, options) => comeBack(await leave(claims, options));

function edit({ id, revision }, edits) {
  return server.graphql(
    'mutation ($input: UpdateUserInput!) { updateUser(input: $input) { id } }',
    {
      input: { id, baseRevision: revision, ...edits },
    },
  );
}

const userOf = ({ viewer }) =>
  server.graphql(
    `{ user(id: "${viewer.id}") { id revision username email hasPassword groups { name } } }`,
  );

test('a first sign-in makes a user, whose mapped roles and groups follow the provider', async () => {
  const ada = { sub: '1', preferred_username: 'ada', name: 'Ada King' };
  const email = { email: 'ada@example.test', email_verified: true };
  const first = await signIn({ ...ada, ...email, groups: ['leads', 'unmapped'] });
  expect(first).toMatchObject({
    location: '/pages',
    viewer: { username: 'ada', displayName: 'Ada King', roles: ['editor', 'approver'] },
  });
  const user = await userOf(first);
  expect(user).toMatchObject({
    email: email.email,
    hasPassword: false,
    groups: [{ name: 'Desk leads' }],
  });

  await edit(user, { roles: ['editor', 'approver', 'translator'] });
  const second = await signIn({ ...ada, groups: ['writers'] });
  expect(second.viewer).toMatchObject({ id: user.id, roles: ['editor', 'translator'] });
  expect((await userOf(second)).groups).toEqual([]);
});

test("a provider's name or address never leads into someone else's account", async () => {
  const local = await TestPerson.create(server, { roles: ['editor'], email: 'bo@example.test' });
  const email = { email: 'BO@example.test', email_verified: true };
  const answer = await signIn({ sub: '2', preferred_username: local.username, ...email });
  expect(answer.viewer.roles).toEqual([]);
  expect(await userOf(answer)).toMatchObject({ username: `${local.username}-2`, email: null });

  const unverified = await signIn({ sub: '3', email: 'cy@example.test' });
  expect((await userOf(unverified)).email).toBeNull();
});

test('a return counts once, and only in the browser that left', async () => {
  const [mine, theirs] = [await leave({ sub: '4' }), await leave({ sub: '4' })];
  const refusal = { viewer: null, failure: expect.stringContaining('another browser') };
  expect(await comeBack({ ...mine, headers: theirs.headers })).toMatchObject(refusal);
  expect((await comeBack(mine)).viewer).not.toBeNull();
  expect(await comeBack(mine)).toMatchObject(refusal);
});

test("the code of one browser's sign-in is of no use in another's", async () => {
  const [mine, theirs] = [await leave({ sub: '4' }), await leave({ sub: '5' })];
  mine.callback.searchParams.set('code', theirs.callback.searchParams.get('code'));
  expect((await comeBack(mine)).viewer).toBeNull();
});

test('each refusal says why, and is in the audit log', async () => {
  const refusals = async () =>
    (
      await server.graphql(
        '{ auditEntries(filter: { action: "identity.refuse-sign-in" }) { totalCount } }',
      )
    ).totalCount;
  const before = await refusals();
  await edit(await userOf(await signIn({ sub: '6' })), { isDisabled: true });
  expect([
    await signIn(undefined),
    await signIn({ sub: '6' }),
    await signIn({ sub: '7' }, { key: 'misspelt' }),
  ]).toMatchObject([
    { viewer: null, failure: 'Acme did not sign you in.' },
    { viewer: null, failure: 'This account has been disabled.' },
    { viewer: null, failure: 'Signing in with Acme failed. Try again, or tell an administrator.' },
  ]);
  expect(await refusals()).toBe(before + 3);
});

test.each(['https://example.test/', '//example.test', '/\\example.test', '/.//example.test'])(
  'nobody is sent on to %s',
  async (returnTo) => {
    expect((await signIn({ sub: '4' }, { returnTo })).location).toBe('/');
  },
);

describe("a site's visitor", () => {
  /** Follows the form's link to the provider, and gives the answer to their return. */
  async function visitProvider(claims, host = 'club.test') {
    provider.claims = claims;
    const form = await server.visit('club.test/_/login?ReturnUrl=/rota');
    const [, link] = /href="([^"]+)"[^>]*>[^<]*Acme/.exec(form.body);
    const left = await server.visit(`club.test${link}`);
    const { pathname, search } = await provider.visit(left.headers.location);
    return server.visit(host + pathname + search, { headers: cookiesOf(left) });
  }

  test('reads what their mapped group may, on that site alone', async () => {
    const back = await visitProvider({ sub: '8', groups: ['leads'] });
    const headers = cookiesOf(back);
    expect(gistOf(back)).toBe('303 /rota');
    expect(gistOf(await server.visit('club.test/rota', { headers }))).toBe('200 Page rota');
    expect((await server.visit('other.test/rota', { headers })).status).toBe(302);
    const portal = await server.nobody.request('/api/v1/sign-in', { headers });
    expect(JSON.parse(portal.body).viewer).toBeNull();
  });

  test('is refused once the provider has taken them out of the group', async () => {
    const headers = cookiesOf(await visitProvider({ sub: '8', groups: [] }));
    expect((await server.visit('club.test/rota', { headers })).status).toBe(403);
  });

  test('gets the form again when they turn it down, or come back to another site', async () => {
    const replies = [
      await visitProvider(undefined),
      await visitProvider({ sub: '8' }, 'other.test'),
    ];
    expect(replies.map(gistOf)).toEqual(['401 Sign in', '401 Sign in']);
  });
});

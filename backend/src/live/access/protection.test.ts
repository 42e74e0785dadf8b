import { beforeAll, describe, expect, test } from 'vitest';
import { node, page, site } from '../../testing/lines';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { adminPassword, useTestServer } from '../../testing/TestServer';
import { gistOf, TestVisitor } from '../../testing/TestVisitor';

const latest = (behaviour) => ({
  main: [{ type: 'element', template: 'latest-pages', behaviour }],
});

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  site('main', { locales: ['en', 'de'], hosts: ['main.test', 'www.main.test'], home: 'home' }),
  site('club', { allowsAnonymous: false, home: 'lounge', errorPages: { login: 'door' } }),
  site('open'),
  ...['home', 'lounge', 'door', 'staff', 'rota', 'shared'].map((name) => page(name)),
  page('wages', { readers: ['board'] }),
  node('main', 'staff', { readers: ['staff'], also: ['shared'] }),
  node('main', 'rota', { parent: 'staff', also: ['wages'] }),
  node('open', 'shared'),
]);
let member;
let outsider;

beforeAll(async () => {
  await server.import([
    ...['static', 'dynamic'].flatMap((kind) => [
      node('main', kind),
      page(kind, { placeholders: latest(kind) }),
    ]),
  ]);
  member = await TestVisitor.create(server, 'member', 'staff');
  outsider = await TestVisitor.create(server, 'outsider');
  await member.signIn('main.test');
  await outsider.signIn('main.test');
});

const see = async (who, address) => gistOf(await who.visit(address));

describe('a limit', () => {
  test('on a node holds for all below it, at every address and on every site', async () => {
    for (const address of [
      'main.test/staff/rota',
      'main.test/rota',
      'unknown.test/rota',
      'open.test/shared',
    ])
      expect(await see(server, address)).toMatch(/^302 \/_\/login/);
    expect(await see(member, 'main.test/staff/rota')).toBe('200 Page rota');
    expect(await see(outsider, 'main.test/staff/rota')).toBe('403 This page is not public');
  });

  test("adds to those above it, so a member of one group does not pass another's", async () => {
    expect(await see(member, 'main.test/wages')).toBe('403 This page is not public');
  });

  test.each([
    ['menus', 'main.test/', 'Node staff'],
    ['static lists', 'main.test/static', 'Page rota'],
    ['dynamic lists', 'main.test/dynamic', 'Page rota'],
    ['search', 'main.test/_/search?q=page', 'Page rota'],
    ['the JSON API', 'main.test/_/api/resolve?url=/', 'Node staff'],
    ['the JSON API', 'main.test/_/api/resolve?url=/rota', 'Page rota'],
  ])('keeps what it covers out of %s, and out of the cache', async (_place, address, secret) => {
    const forMember = await member.visit(address);
    expect(forMember.headers['cache-control']).toBe('private, no-store');
    expect(forMember.body).toContain(secret);
    for (const who of [server, outsider])
      expect((await who.visit(address)).body).not.toContain(secret);
  });

  test('keeps what it covers out of the sitemap', async () => {
    const { body } = await server.visit('main.test/sitemap.xml');
    expect(body).toContain('/static');
    expect(body).not.toMatch(/staff|rota|wages|shared/);
  });

  test('that is set later reaches cached pages and lists frozen before it', async () => {
    await server.import([page('leak'), node('main', 'leak')]);
    await server.import([page('static', { description: 'Again' })]);
    expect(await see(server, 'main.test/leak')).toBe('200 Page leak');
    expect((await server.visit('main.test/static')).body).toContain('Page leak');
    await server.import([page('leak', { readers: ['staff'] })]);
    expect(await see(server, 'main.test/leak')).toMatch(/^302/);
    expect((await server.visit('main.test/static')).body).not.toContain('leak');
  });

  test("keeps a member's document out of shared caches", async () => {
    await (await TestDocument.upload(server, 'plan.txt', 'The plan')).publish();
    await server.import([
      node('main', 'plan', { parent: 'staff', page: null, document: 'plan.txt' }),
    ]);
    const { body, headers } = await member.visit('main.test/staff/plan');
    expect([body, headers['cache-control']]).toEqual([
      'The plan',
      expect.stringContaining('private'),
    ]);
    expect(await see(server, 'main.test/files/plan.txt')).toMatch(/^302/);
  });

  test('passes to a copy of the page, and is no obstacle to a preview', async () => {
    const { id } = await TestPage.named(server, 'wages');
    const copy = await server.graphql(`mutation { duplicatePage(id: "${id}") { readers } }`);
    expect(copy.readers).toEqual(['board']);
    expect((await server.request(`/api/v1/preview/${id}`)).body).toContain('Node staff');
  });

  test('marks the node that has it in the tree, and not those below', async () => {
    const sites = await server.graphql(
      '{ sites { navigation { limitedNodeIds nodes { id label } } } }',
    );
    const marked = sites.flatMap(({ navigation: { limitedNodeIds, nodes } }) =>
      limitedNodeIds.map((id) => nodes.find((node) => node.id === id).label),
    );
    expect(marked).toEqual(['Node staff']);
  });

  test('is listed on the item with those that it inherits', async () => {
    const { id } = await TestPage.named(server, 'wages');
    expect(
      await server.graphql(
        `{ protection(kind: PAGE, id: "${id}") { groups { name } inherited { label groups { name } } } }`,
      ),
    ).toEqual({
      groups: [{ name: 'board' }],
      inherited: [{ label: 'Node staff', groups: [{ name: 'staff' }] }],
    });
  });
});

describe('a site without anonymous access', () => {
  test.each(['/', '/lounge', '/no-such-page', '/_/search?q=page'])(
    'sends a stranger from %s to its login page',
    async (path) => {
      expect(await see(server, `club.test${path}`)).toBe(
        `302 /door?ReturnUrl=${encodeURIComponent(path)}`,
      );
    },
  );

  test('shows that page with the form, and lets in anyone who signs in', async () => {
    const { body } = await server.visit('club.test/door?ReturnUrl=%2Flounge');
    expect(body).toContain('<h1>Page door</h1>');
    expect(body).toContain('name="ReturnUrl" value="/lounge"');
    expect(gistOf(await outsider.signIn('club.test', { ReturnUrl: '/lounge' }))).toBe(
      '303 /lounge',
    );
    expect(await see(outsider, 'club.test/')).toBe('200 Page lounge');
  });

  test('falls back to the built-in form when its login page is protected itself', async () => {
    await server.import([page('door', { readers: ['staff'] })]);
    for (const path of ['/', '/door'])
      expect(await see(server, `club.test${path}`)).toMatch(/^302 \/_\/login\?/);
    expect(await see(server, 'club.test/_/login')).toBe('200 Sign in');
  });
});

describe('signing in', () => {
  test.each([
    ['/staff?a=1#top', '/staff?a=1#top'],
    ['http://www.main.test/staff', '/staff'],
    ['http://open.test/shared', '/'],
    ['//elsewhere.test/', '/'],
    ['/\\elsewhere.test', '/'],
    ['/.//elsewhere.test', '/elsewhere.test'],
    ['javascript:alert(1)', '/'],
    ['/_/login?ReturnUrl=/', '/'],
  ])('with the ReturnUrl %s leads to %s', async (ReturnUrl, location) => {
    expect(gistOf(await member.signIn('main.test', { ReturnUrl }))).toBe(`303 ${location}`);
  });

  test('with a wrong password says so in the language of the page, and keeps the name as text', async () => {
    const form = { username: '"><b>', password: 'wrong', ReturnUrl: '/de/staff' };
    const { status, body, headers } = await outsider.signIn('main.test', form);
    expect([status, headers['set-cookie']]).toEqual([401, undefined]);
    expect(body).toContain('Benutzername oder Passwort ist falsch.');
    expect(body).toContain('value="&#34;&gt;&lt;b&gt;"');
  });

  test('takes no form from another origin', async () => {
    const body = `username=member&password=${adminPassword}`;
    const headers = { Origin: 'http://elsewhere.test' };
    const reply = await server.visit('main.test/_/login', { method: 'POST', headers, body });
    expect([reply.status, reply.headers['set-cookie']]).toEqual([403, undefined]);
  });

  test('holds for one site, and neither for nor from the portal', async () => {
    const [, secret] = member.cookies.get('main.test').split('=');
    const onOtherSite = await server.visit('open.test/shared', {
      headers: { Cookie: `waystation_visitor=${secret}` },
    });
    expect(onOtherSite.status).toBe(302);

    const { portalUrl } = server.waystation;
    const portal = await server.nobody.request('/api/v1/sign-in', {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        Origin: portalUrl,
        Host: new URL(portalUrl).host,
      },
      body: JSON.stringify({ username: 'member', password: adminPassword }),
    });
    const [name, portalSecret] = portal.headers['set-cookie'][0].split(';')[0].split('=');
    for (const Cookie of [`${name}=${portalSecret}`, `waystation_visitor=${portalSecret}`])
      expect((await server.visit('main.test/staff', { headers: { Cookie } })).status).toBe(302);
    const feed = await server.nobody.request('/api/v1/pilet', {
      headers: { Cookie: `${name}=${secret}` },
    });
    expect(feed.status).toBe(401);
  });

  test('ends with signing out, even for a kept copy of the cookie', async () => {
    const leaver = await TestVisitor.create(server, 'leaver', 'staff');
    await leaver.signIn('main.test');
    const headers = { Cookie: leaver.cookies.get('main.test') };
    expect((await server.visit('main.test/staff', { headers })).status).toBe(200);
    await leaver.post('main.test/_/logout');
    expect((await server.visit('main.test/staff', { headers })).status).toBe(302);
  });
});

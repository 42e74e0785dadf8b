import { describe, expect, test } from 'vitest';
import { node, page, site } from '../testing/lines';
import { TestServer, useTestServer } from '../testing/TestServer';
import { gistOf } from '../testing/TestVisitor';

const archive = {
  name: 'archive',
  resolve: ({ segments: [folder, name] }) =>
    folder === 'archive' && name ? { kind: 'page', name } : undefined,
  pathsOf: ({ name }) => (name.startsWith('old') ? [['archive', name]] : []),
};
const takeover = {
  name: 'takeover',
  goesFirst: true,
  resolve: ({ site, segments }) =>
    site === 'main' && segments[0] === 'sale' ? { kind: 'page', name: 'about' } : undefined,
};

const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    site('main', { locales: ['en', 'de'], hosts: ['main.test', 'bücher.test'], home: 'home' }),
    site('legacy', { nameExtension: 'aspx', handling: 'ignore' }),
    page('home', { translations: { de: { title: 'Start', publish: true } } }),
    page('about', { body: '<p>Since 1901</p>' }),
    ...['sale', 'old-news', 'loose'].map((name) => page(name)),
    page('pay', { readers: ['Staff'] }),
    node('main', 'about', { also: ['pay'] }),
    node('main', 'sale', { parent: null }),
    node('main', 'history', {
      parent: 'about',
      page: null,
      externalUrl: 'https://history.example/',
    }),
  ],
  {
    plugins: [{ name: 'urls', urlResolvers: [archive, takeover] }],
    config: { apiOrigins: ['https://app.example'] },
  },
);
const see = async (address, sent) => gistOf(await server.visit(address, sent));

test("a plugin's resolver gives addresses, to which assignment and protection apply", async () => {
  expect(await see('main.test/archive/about')).toBe('200 Page about');
  expect(await see('main.test/archive/loose')).toBe('404 Page not found');
  expect(await see('main.test/archive/pay')).toMatch(/^302 \/_\/login/);
  expect(await see('main.test/sale')).toBe('200 Page about');
  expect((await server.visit('legacy.test/old-news.aspx')).body).toContain(
    '<link rel="canonical" href="http://legacy.test/archive/old-news">',
  );
});

test("name addresses have the site's extension, and lead on when it changes", async () => {
  expect(await see('legacy.test/loose.aspx')).toBe('200 Page loose');
  expect(await see('legacy.test/loose?a=1')).toBe('301 /loose.aspx?a=1');
  await server.import([site('legacy', { nameExtension: 'html' })]);
  expect(await see('legacy.test/loose.aspx')).toBe('301 /loose.html');
});

test('an international host name finds its site', async () => {
  expect(await see('xn--bcher-kva.test/')).toBe('200 Page home');
});

test('forwarded headers count only from a configured proxy', async () => {
  const headers = { 'X-Forwarded-Host': 'main.test', 'X-Forwarded-Proto': 'https' };
  expect(await see('inner.test/', { headers })).toBe('404 Page not found');
  for (const [trustedProxies, found] of [
    [['192.0.2.1'], undefined],
    [['127.0.0.1'], 'https://main.test/'],
  ]) {
    const behind = new TestServer({ config: { trustedProxies }, role: 'live' });
    await behind.start({ connection: server.connection });
    const { body } = await behind.visit('inner.test/', { headers });
    await behind.stop();
    expect(/rel="canonical" href="(.*?)"/.exec(body)?.[1]).toBe(found);
  }
});

describe('/_/api/resolve', () => {
  async function resolve(query, headers) {
    const reply = await server.visit(`main.test/_/api/resolve?${query}`, { headers });
    return { ...reply, json: JSON.parse(reply.body) };
  }

  test('gives a page with its place in the menus', async () => {
    expect((await resolve('url=/about')).json).toMatchObject({
      status: 200,
      site: 'main',
      locale: 'en',
      page: {
        title: 'Page about',
        canonicalUrl: 'http://main.test/about',
        placeholders: { main: expect.stringContaining('Since 1901') },
      },
      activeNode: { key: 'about' },
      menus: {
        main: [
          { url: '/about', isActive: true, children: [{ isExternal: true }] },
          { url: '/sale' },
        ],
      },
    });
    expect((await resolve('url=/about&depth=1')).json.menus.main[0].children).toEqual([]);
  });

  test.each([
    ['url=/About/', 200, { status: 301, location: '/about' }],
    ['url=http://legacy.test/nothing', 404, { status: 404, site: 'legacy' }],
    ['url=', 400, { message: 'Give a path or a whole address as ?url=.' }],
  ])('%s is a %i with %j', async (query, status, json) => {
    expect(await resolve(query)).toMatchObject({ status, json });
  });

  test('may be read by the configured origins only', async () => {
    const allowed = async (Origin) =>
      (await resolve('url=/', { Origin })).headers['access-control-allow-origin'];
    expect(await allowed('https://app.example')).toBe('https://app.example');
    expect(await allowed('https://other.example')).toBeUndefined();
  });
});

describe('Explain', () => {
  const explain = (args) => server.graphql(`{ explainUrl(${args}) }`);

  test('says which rule picked the site, which resolver answered, and why access is refused', async () => {
    expect((await explain('url: "main.test/archive/pay", groups: []')).steps).toEqual([
      'The host main.test belongs to the site "main".',
      'With no prefix, the locale is en.',
      'The archive resolver found the page "pay".',
      'The page "pay" is only for members of "Staff".',
      'The visitor is refused.',
    ]);
  });

  test.each([
    ['url: "main.test/pay"', { status: 302, page: 'pay' }],
    ['url: "main.test/pay", groups: ["staff"]', { status: 200, paths: ['/about/pay', '/pay'] }],
    ['url: "main.test/pay", username: "admin"', { status: 403 }],
    ['url: "main.test/", languages: ["de-CH"]', { status: 302, location: '/de' }],
    ['url: "main.test/sitemap.xml"', { status: 200 }],
  ])('of %s is %j', async (args, answer) => {
    expect(await explain(args)).toMatchObject(answer);
  });
});

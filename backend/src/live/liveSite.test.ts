import { expect, test } from 'vitest';
import { node, page, site } from '../testing/lines';
import { useTestServer } from '../testing/TestServer';

const live = (title) => ({ title, publish: true });

const server = useTestServer([
  ...['fr', 'ar'].map((tag) => ({ kind: 'locale', tag })),
  { kind: 'locale', tag: 'fr-CA', fallback: 'fr' },
  site('main', {
    locales: ['en', 'fr', 'fr-CA', 'ar'],
    home: 'home',
    nameFormat: '{name}-uk',
    errorPages: { notFound: 'missing' },
  }),
  site('strict', {
    locales: ['en', 'fr'],
    untranslated: 'notFound',
    baseUrl: 'https://strict.example/',
  }),
  site('redirects', { handling: 'redirect' }),
  site('switches', { handling: 'switch', nameFormat: 'us-{name}' }),
  site('ignores', { handling: 'ignore' }),
  page('home', {
    body: '<p><a href="page:chairs#legs">Chairs</a> <a href="page:draft">Soon</a> <a href="page:pay">Pay</a> <a href="page:us-news">US</a></p>',
  }),
  page('missing'),
  page('loose'),
  page('draft', { publish: false }),
  page('pay', { readers: ['staff'], aliases: [{ site: 'main', path: '/wages' }] }),
  page('chairs', {
    translations: { fr: live('Chaises'), ar: live('كراسي'), 'fr-CA': { title: 'Brouillon' } },
  }),
  page('oak-stool', { title: '<b>"Oak" & stool</b>' }),
  page('promo', { aliases: [{ site: 'main', path: '/Sale/Now/' }] }),
  page('news-uk'),
  page('us-news'),
  node('main', 'products', {
    slug: 'products',
    page: null,
    translations: { fr: { label: 'Produits', slug: 'mobilier-été' } },
  }),
  node('main', 'chairs', { parent: 'products', slug: 'chairs', also: ['oak-stool', 'news-uk'] }),
  node('main', 'draft', { slug: 'draft' }),
  node('main', 'pay', { slug: 'pay' }),
  node('strict', 'promo', { slug: 'offer' }),
  node('switches', 'us-news', { slug: 'news' }),
]);

test.each([
  ['main.test/', 200, 'Page home'],
  ['MAIN.Test.:8080/', 200, 'Page home'],
  ['main.localhost/', 200, 'Page home'],
  ['main.test/products/chairs', 200, 'Page chairs'],
  ['main.test/chairs', 200, 'Page chairs'],
  ['main.test/sale/now', 200, 'Page promo'],
  ['main.test/products/chairs/news-uk', 200, 'Page news-uk'],
  ['main.test/fr/mobilier-été/chairs', 200, 'Chaises'],
  ['main.test/fr/mobilier-e\u0301te\u0301/chairs', 200, 'Chaises'],
  ['main.test/fr/mobilier-%c3%a9t%c3%a9/chairs', 200, 'Chaises'],
  ['main.test/fr-ca/products/chairs', 200, 'Chaises'],
  ['main.test/ar', 200, 'Page home'],
  ['strict.test/', 200, 'strict'],
  ['strict.test/offer', 200, 'Page promo'],
  ['ignores.test/chairs', 200, 'Page chairs'],
  ['unknown.test/chairs', 200, 'Page chairs'],
  ['unknown.test/loose', 200, 'Page loose'],
  ['localhost/', 200, 'Sites'],
  ['main.test/products', 404, 'Page missing'],
  ['main.test/products/news-uk', 404, 'Page missing'],
  ['main.test/draft', 404, 'Page missing'],
  ['main.test/loose', 404, 'Page missing'],
  ['main.test/us-news', 404, 'Page missing'],
  ['main.test/graphql', 404, 'Page missing'],
  ['strict.test/fr/offer', 404, 'Page introuvable'],
  ['switches.test/chairs', 404, 'Page not found'],
  ['unknown.test/', 404, 'Page not found'],
  ['main.test/%E0%A4%A', 400, 'This address is broken'],
  ['main.test/a%00', 400, 'This address is broken'],
])('%s is a %i with the heading %s', async (address, status, heading) => {
  const reply = await server.visit(address);
  expect([reply.status, /<h1>(.*)<\/h1>/.exec(reply.body)[1]]).toEqual([status, heading]);
});

test.each([
  ['main.test/Products/Chairs/?a=1', 301, '/products/chairs?a=1'],
  ['main.test/FR-CA/', 301, '/fr-ca'],
  ['main.test/en/chairs', 301, '/chairs'],
  ['main.test//chairs', 301, '/chairs'],
  ['redirects.test:81/chairs?a=1', 302, 'http://main.test:81/products/chairs?a=1'],
  ['switches.test/news-uk', 302, '/news'],
  ['main.test/pay?a=1', 302, '/_/login?ReturnUrl=%2Fpay%3Fa%3D1'],
  ['main.test/wages', 302, '/_/login?ReturnUrl=%2Fwages'],
  ['unknown.test/pay', 302, '/_/login?ReturnUrl=%2Fpay'],
])('%s is a %i to %s', async (address, status, location) => {
  const reply = await server.visit(address);
  expect([reply.status, reply.headers.location]).toEqual([status, location]);
});

test('a page says its language, its canonical address, its live variations and where it is', async () => {
  const { body } = await server.visit('main.localhost:81/ar/chairs');
  expect(body).toContain('<html lang="ar" dir="rtl">');
  expect(body).toContain('<title>كراسي · main</title>');
  expect(body).toContain('<link rel="canonical" href="http://main.test:81/ar/products/chairs">');
  expect(
    [...body.matchAll(/hreflang="([^"]+)" href="([^"]+)"/g)].map(
      ([, tag, url]) => `${tag} ${decodeURI(url)}`,
    ),
  ).toEqual([
    'en http://main.test:81/products/chairs',
    'fr http://main.test:81/fr/mobilier-été/chairs',
    'ar http://main.test:81/ar/products/chairs',
  ]);
  expect(body.match(/<a [^>]*aria-current="page"[^>]*>[^<]*/g)).toEqual([
    '<a href="/ar/products/chairs" aria-current="page" lang="en">Node chairs',
  ]);
  expect((await server.visit('strict.test/offer')).body).toContain(
    'rel="canonical" href="https://strict.example/offer"',
  );
});

test('menus and links leave out what a visitor cannot open', async () => {
  const { body } = await server.visit('main.test/');
  expect(body).toContain(
    '<p><a href="/products/chairs#legs">Chairs</a> Soon Pay <a href="http://switches.test/news">US</a></p>',
  );
  expect(body).toContain('Node products');
  expect(body).not.toMatch(/Node draft|Node pay/);
});

test('a title stays text', async () => {
  expect((await server.visit('main.test/oak-stool')).body).not.toContain('<b>');
});

test('ActiveID picks the site and the node, and an unknown one is ignored', async () => {
  const explain = (url) =>
    server.graphql('query ($url: String!) { explainUrl(url: $url) }', { url });
  const { activeNode } = await explain('http://strict.test/offer');
  expect(await explain(`http://main.test/promo?ActiveID=${activeNode.id}`)).toMatchObject({
    status: 200,
    site: 'strict',
    locale: 'en',
    page: 'promo',
    activeNode: { key: 'promo' },
  });
  expect(await explain('http://main.test/promo?ActiveID=7')).toMatchObject({
    site: 'main',
    activeNode: null,
  });
});

test('an unchanged page is a 304, and a published one is fresh at once', async () => {
  const headers = { 'If-None-Match': (await server.visit('unknown.test/loose')).headers.etag };
  expect((await server.visit('unknown.test/loose', { headers })).status).toBe(304);
  await server.import([page('loose', { description: 'Changed' })]);
  expect((await server.visit('unknown.test/loose', { headers })).body).toContain('Changed');
});

test("the design's assets are served for good, and its templates not at all", async () => {
  const [, folder] = /href="(\/_\/design\/\w+)\/site.css"/.exec(
    (await server.visit('main.test/')).body,
  );
  const { headers } = await server.visit(`main.test${folder}/site.css`);
  expect(headers).toMatchObject({
    'content-type': 'text/css; charset=utf-8',
    'cache-control': expect.stringContaining('immutable'),
  });
  expect((await server.visit(`main.test${folder}/../frame.liquid`)).status).toBe(404);
});

test('requests that come in together each get their own answer', async () => {
  const paths = ['/products/chairs', '/nothing', '/ar/products/chairs', '/sale/now', '/draft'];
  const visit = async (path, round) => {
    const { status, body } = await server.visit(`main.test${path}?round=${round}`);
    return [status, /<h1>(.*)<\/h1>/.exec(body)?.[1]];
  };
  const inTurn = [];
  for (const path of paths) inTurn.push(await visit(path, 1));
  expect(new Set(inTurn.map(String)).size).toBe(4);
  expect(await Promise.all(paths.map((path) => visit(path, 2)))).toEqual(inTurn);
});

test('the live port takes no POST', async () => {
  expect((await server.visit('main.test/graphql', { method: 'POST' })).status).toBe(405);
});

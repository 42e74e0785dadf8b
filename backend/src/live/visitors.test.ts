import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { useTestServer } from '../testing/TestServer';
import { pagesPerSitemap } from './crawlerFiles';

const live = { title: 'T', publish: true };
const page = (name, more) => ({ kind: 'page', name, ...live, ...more });
const node = (name) => ({ kind: 'node', site: 'main', key: name, label: name, page: name });
const locales = ['en', 'de', 'fr', 'zh-Hant'];

const server = useTestServer([
  ...locales.map((tag) => ({ kind: 'locale', tag })),
  { kind: 'site', key: 'main', name: 'Main', locales, home: 'home', hosts: ['main.test'] },
  { kind: 'site', key: 'big', name: 'Big', locales: ['en'], baseUrl: 'https://big.test' },
  page('home', { translations: { de: live, 'zh-Hant': live, fr: { title: 'Brouillon' } } }),
  page('über'),
  page('draft', { publish: false }),
  page('shut', { readers: ['staff'] }),
  page('hidden', { fields: { noindex: true } }),
  page('loose'),
  ...['über', 'draft', 'shut', 'hidden'].map(node),
]);

describe('the front door', () => {
  async function door(headers, path = '/') {
    const reply = await server.visit(`main.test${path}`, { headers });
    return `${reply.status} ${reply.headers.location ?? ''}`.trim();
  }

  test.each([
    ['de-AT,de;q=0.9,en;q=0.8', '302 /de'],
    ['de;q=0.5, en;q=0.9', '200'],
    ['fr, de;q=0.1', '302 /de'],
    ['de;q=0, ja', '200'],
    ['zh-TW', '302 /zh-hant'],
    ['zh-CN', '200'],
    ['*', '200'],
    [';;,=', '200'],
  ])('answers %j with %s', async (header, expected) => {
    expect(await door({ 'Accept-Language': header })).toBe(expected);
  });

  test('says what it varies by, keeps the query, and is the only URL that looks', async () => {
    const german = { 'Accept-Language': 'de' };
    expect((await server.visit('main.test/')).headers.vary).toBe(
      'Accept-Encoding, Accept-Language, Cookie',
    );
    expect(await door(german, '/?a=1')).toBe('302 /de?a=1');
    expect([await door(german, '/über'), await door(german, '/zh-hant')]).toEqual(['200', '200']);
  });

  test('remembers a choice from the language menu, and gives it to nobody else', async () => {
    const [, href] = /href="([^"]+)" rel="nofollow" lang="en"/.exec(
      (await server.visit('main.test/de')).body,
    );
    const { status, headers } = await server.visit(`main.test${href}`, {
      headers: { 'Accept-Language': 'de' },
    });
    expect([status, headers['cache-control']]).toEqual([200, 'private, no-cache']);
    const [Cookie] = headers['set-cookie'][0].split(';');
    expect(await door({ 'Accept-Language': 'de', Cookie })).toBe('200');
    expect(await door({ 'Accept-Language': 'de' })).toBe('302 /de');
    expect((await server.visit('main.test/?lang=%0d%0ax')).headers['set-cookie']).toBeUndefined();
  });
});

describe('crawlers', () => {
  const locations = async (address) =>
    [...(await server.visit(address)).body.matchAll(/<loc>(.*?)</g)].map(([, url]) => url);

  test("get the site's open, live and listed variations, with their alternates", async () => {
    expect((await server.visit('main.test/robots.txt')).body).toContain(
      'Sitemap: http://main.test/sitemap.xml',
    );
    expect((await locations('main.test/sitemap.xml')).sort()).toEqual(
      ['/', '/%C3%BCber', '/de', '/zh-hant'].map((path) => `http://main.test${path}`),
    );
    const { body, headers } = await server.visit('main.test/sitemap.xml');
    expect(headers['content-type']).toBe('application/xml; charset=utf-8');
    expect(body.match(/hreflang="zh-Hant" href="http:\/\/main.test\/zh-hant"/g)).toHaveLength(3);
    expect((await server.visit('main.test/sitemap-1.xml')).status).toBe(404);
  });

  test('get an index beyond 50,000 addresses', async () => {
    await server.sql(`
      alter table pages disable trigger user; alter table live_pages disable trigger user;
      with added as (
        insert into pages (name, source_locale, created_by)
        select 'p' || n, 'en', 'Test' from generate_series(1, 50001) as n returning id, name
      ), published as (insert into live_pages (page_id, locale, content) select id, 'en', '{}' from added)
      insert into aliases (site_id, path, page_id, position)
      select (select id from sites where key = 'big'), '/' || name, id, 0 from added;
      alter table pages enable trigger user; alter table live_pages enable trigger user; analyze`);
    expect(await locations('big.localhost/sitemap.xml')).toEqual(
      [1, 2].map((part) => `https://big.test/sitemap-${part}.xml`),
    );
    const parts = [
      await locations('big.localhost/sitemap-1.xml'),
      await locations('big.localhost/sitemap-2.xml'),
    ];
    expect([parts[0].length, new Set(parts.flat()).size]).toEqual([50_000, 50_001]);
    expect([pagesPerSitemap(5), pagesPerSitemap(30)]).toEqual([10_000, 336]);
  });
});

test('pages and styles are compressed as the visitor can take them, each way with its own ETag', async () => {
  const fetchRaw = (path, headers) =>
    new Promise((resolve) =>
      get(
        new URL(path, server.waystation.liveUrl.replace('localhost', '127.0.0.1')),
        { headers: { Host: 'main.test', ...headers } },
        async (response) =>
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: await buffer(response),
          }),
      ),
    );
  const plain = await server.visit('main.test/de');
  const zipped = await fetchRaw('/de', { 'Accept-Encoding': 'br;q=0, gzip' });
  expect(String(gunzipSync(zipped.body))).toBe(plain.body);
  expect(
    String(brotliDecompressSync((await fetchRaw('/de', { 'Accept-Encoding': 'gzip, br' })).body)),
  ).toBe(plain.body);
  expect(zipped.headers.etag).not.toBe(plain.headers.etag);
  expect(
    (await fetchRaw('/de', { 'Accept-Encoding': 'gzip', 'If-None-Match': zipped.headers.etag }))
      .status,
  ).toBe(304);

  const [styles] = /\/_\/design\/\w+\/site.css/.exec(plain.body);
  expect(
    String(gunzipSync((await fetchRaw(styles, { 'Accept-Encoding': 'gzip' })).body)),
  ).toContain('--accent');
});

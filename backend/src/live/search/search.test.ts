import { expect, test } from 'vitest';
import { node, page, site } from '../../testing/lines';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';

const live = (title, body) => ({ title, body, publish: true });
const many = Array.from({ length: 25 }, (_, index) => `buoy-${index}`);

const server = useTestServer([
  ...['de', 'ja', 'ar'].map((tag) => ({ kind: 'locale', tag })),
  site('main', { locales: ['en', 'de', 'ja', 'ar'] }),
  site('other'),
  page('ferries', {
    title: 'Ferries',
    body: '<p>Two boats are sailing to the café &lt;daily&gt;.</p>',
    translations: {
      de: live('Fähren', '<p>Zwei Boote fahren zu den Häusern.</p>'),
      ja: live('フェリー', '<p>東京湾を毎日運航しています。</p>'),
      ar: live('العبّارات', '<p>تُبْحِر القوارب كل يوم.</p>'),
    },
  }),
  page('harbour', { title: 'Harbour', body: '<p>Each ferry stops here.</p>' }),
  page('unlisted', { title: 'Unlisted ferry', fields: { noindex: true } }),
  page('elsewhere', { title: 'Another ferry' }),
  ...many.map((name) => page(name)),
  node('main', 'ferries', { also: ['harbour', 'unlisted', ...many] }),
  node('other', 'elsewhere'),
]);

async function search(query, headers) {
  return JSON.parse(
    (await server.visit(`main.test/_/search?format=json&${query}`, { headers })).body,
  );
}

const titles = async (...given) => (await search(...given)).results.map(({ title }) => title);

test.each([
  ['ferry', 'en', ['Ferries', 'Harbour']],
  ['sails CAFE', 'en', ['Ferries']],
  ['harb', 'en', ['Harbour']],
  ['boats harbour', 'en', []],
  ['Haus', 'de', ['Fähren']],
  ['ferry', 'de', ['Harbour']],
  ['東京', 'ja', ['フェリー']],
  ['大阪', 'ja', []],
  ['تبحر', 'ar', ['العبّارات']],
  ["' | ! ( \\ :*", 'en', []],
])('"%s" in %s finds %j', async (q, locale, found) => {
  expect(await titles(new URLSearchParams({ q, locale }))).toEqual(found);
});

test("without a locale, it searches in the visitor's", async () => {
  expect(await titles('q=boote', { 'Accept-Language': 'de-AT' })).toEqual(['Fähren']);
});

test('results come twenty at a time, none twice', async () => {
  const [first, second] = [await search('q=buoy'), await search('q=buoy&page=2')];
  expect([first.count, first.nextUrl, second.nextUrl]).toEqual([
    25,
    '/_/search?q=buoy&locale=en&page=2',
    undefined,
  ]);
  expect(new Set([...first.results, ...second.results].map(({ url }) => url)).size).toBe(25);
});

test('the page of results keeps the query and the excerpt as text', async () => {
  const { body } = await server.visit('main.test/_/search?q=%22%3E%3Cdaily%3E');
  expect(body).toContain('<a href="/ferries">Ferries</a>');
  expect(body).not.toContain('<daily>');
});

test('it follows publishing, and never finds a draft', async () => {
  await server.import([
    page('harbour', { title: 'Harbour', body: '<p>Cranes</p>', publish: false }),
  ]);
  expect(await titles('q=cranes')).toEqual([]);
  await server.import([page('harbour', { title: 'Harbour' })]);
  expect(await titles('q=cranes')).toEqual(['Harbour']);
  await (await TestPage.named(server, 'harbour')).unpublish();
  expect(await titles('q=cranes')).toEqual([]);
});

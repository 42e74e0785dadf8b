import { beforeAll, describe, expect, test } from 'vitest';
import { node, page, site } from '../../../testing/lines';
import { TestPage } from '../../../testing/TestPage';
import { TestPerson } from '../../../testing/TestPerson';
import { useTestServer } from '../../../testing/TestServer';
import { gistOf } from '../../../testing/TestVisitor';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  site('main', { locales: ['en', 'de'] }),
  site('other'),
  ...['fares', 'abroad', 'loose'].map((name) => page(name)),
  page('draft', { publish: false }),
  node('main', 'fares', { translations: { de: { slug: 'preise' } } }),
  node('other', 'abroad'),
]);
const ids = {};
const see = async (path) => gistOf(await server.visit(`main.test${path}`));

beforeAll(async () => {
  for (const name of ['fares', 'abroad', 'loose', 'draft'])
    ids[name] = (await TestPage.named(server, name)).id;
  ids.main = (await server.graphql('{ sites { id key } }')).find(({ key }) => key === 'main').id;
});

const create = (path, more) =>
  server.graphql(
    'mutation ($siteId: ID!, $input: RedirectInput!) { createRedirect(siteId: $siteId, input: $input) { id revision } }',
    { siteId: ids.main, input: { path, kind: 'PERMANENT', ...more } },
  );

describe('a redirect', () => {
  test("leads to its page in the visitor's locale, with the query, on its own site only", async () => {
    await create('/Prices/', { pageId: ids.fares });
    expect([await see('/PRICES?a=1'), await see('/de/prices')]).toEqual([
      '301 /fares?a=1',
      '301 /de/preise',
    ]);
    expect((await server.visit('other.test/prices')).status).toBe(404);
    await server.import([node('main', 'fares', { slug: 'tickets' })]);
    expect(await see('/prices')).toBe('301 /tickets');
  });

  test('leads to another site, or to any address', async () => {
    await create('/away', { pageId: ids.abroad });
    await create('/de/shop', { kind: 'TEMPORARY', url: 'https://shop.example/ü?b=2#top' });
    expect(await see('/away')).toBe('301 http://other.test/abroad');
    expect(await see('/de/shop?a=1')).toBe('302 https://shop.example/%C3%BC?b=2&a=1#top');
    expect(await see('/shop')).toBe('404 Page not found');
  });

  test('gives way to a live page, and counts for nothing while its target is not live', async () => {
    await create('/tickets', { url: 'https://shop.example/' });
    await create('/soon', { pageId: ids.draft });
    expect([await see('/tickets'), await see('/soon')]).toEqual([
      '200 Page fares',
      '404 Page not found',
    ]);
  });

  test.each([
    ['/prices', '/x', 'is a redirect already'],
    ['/self', 'http://main.test/Self/', 'would lead to itself'],
    ['/first', '/prices', 'would make a chain'],
    ['/_/login', '/x', 'outside /_/'],
    ['/a?b=1', '/x', 'has a query'],
    ['/script', 'javascript:alert(1)', 'https://'],
  ])('from %s to %s is refused', async (path, url, message) => {
    await expect(create(path, { url })).rejects.toThrow(message);
  });

  test('is not overwritten by someone who saw an older one', async () => {
    const { id, revision } = await create('/race', { url: '/one' });
    const update = (url) =>
      server.graphql(
        `mutation { updateRedirect(id: "${id}", baseRevision: ${revision}, input: { path: "/race", kind: TEMPORARY, url: "${url}" }) { id } }`,
      );
    await update('/two');
    await expect(update('/three')).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(await see('/race')).toBe('302 /two');
  });
});

test('a deleted alias leaves an automatic redirect, which can be deleted too', async () => {
  const remove = () =>
    server.graphql('mutation { deleteRedirects(selection: { filter: { search: "cheap" } }) }');
  await create('/cheap', { kind: 'ALIAS', pageId: ids.fares });
  expect(await see('/cheap')).toBe('200 Page fares');
  await remove();
  expect(await see('/de/cheap')).toBe('301 /de/preise');
  await remove();
  expect(await see('/cheap')).toBe('404 Page not found');
});

test("addresses with no prefix lead on when the site's first locale changes", async () => {
  await server.import([
    site('swap', { locales: ['en', 'de'] }),
    node('swap', 'loose', { slug: 'free', translations: { de: { slug: 'frei' } } }),
  ]);
  for (const [locales, answer] of [
    [['de', 'en'], '301 /en/free'],
    [['en', 'de'], '200 Page loose'],
    [['de'], '301 /frei'],
  ]) {
    await server.import([site('swap', { locales })]);
    expect(gistOf(await server.visit('swap.test/free'))).toBe(answer);
  }
});

describe('a CSV file', () => {
  async function send(body, query = 'dryRun=true') {
    const reply = await server.request(`/api/v1/sites/${ids.main}/redirects?${query}`, {
      method: 'POST',
      body,
    });
    const { rows, message } = JSON.parse(reply.body);
    return (
      rows?.map(({ from, kind, outcome, message }) => message ?? `${outcome} ${kind} ${from}`) ??
      message
    );
  }

  test.each([
    ['commas', 'from,to,type\n/früher,fares,301\n/b,https://b.example/,temporary'],
    ['no headings', '/früher,page:fares\n/b,https://b.example/,302\n'],
    [
      'a title, semicolons and empty rows',
      'Old links\r\n\r\nStatus;Target URL;Source URL\r\n;Fares;/Fr%C3%BCher/\r\n;;\r\nTEMP;https://b.example/;https://main.test/b',
    ],
    [
      'tabs in UTF-16',
      Buffer.from('\ufefffrom\tto\ttype\n/früher\tfares\n/b\thttps://b.example/\t302', 'utf16le'),
    ],
  ])('with %s reads as a clean one', async (_form, file) => {
    expect(await send(file)).toEqual(['ADDED PERMANENT /früher', 'ADDED TEMPORARY /b']);
    expect(await see('/b')).toBe('404 Page not found');
  });

  test('in an encoding that cannot be told asks for it', async () => {
    const file = Buffer.from('/\xf6\xe5\xed\xfb,fares', 'latin1');
    expect(await send(file)).toContain('CSV UTF-8');
    expect(await send(file, 'dryRun=true&encoding=windows-1251')).toEqual([
      'ADDED PERMANENT /цены',
    ]);
  });

  test('takes its good rows, names the fault of each other, and changes nothing the second time', async () => {
    const file = 'from,to\n/one,/two\n/two,/one\n/one,fares\n/three,nobody\n/four,\n/five,/a,b';
    const faults = [
      /a loop/,
      /^Line 2 has this path/,
      /no page or document "nobody"/,
      /no target/,
      /more cells/,
    ];
    expect(await send(file, '')).toEqual([
      'ADDED PERMANENT /one',
      ...faults.map((fault) => expect.stringMatching(fault)),
    ]);
    expect(await see('/one')).toBe('301 /two');
    expect((await send(file, ''))[0]).toBe('UNCHANGED PERMANENT /one');
  });
});

describe("a bundle's redirect", () => {
  const line = (path, more) => ({ kind: 'redirect', site: 'main', path, ...more });

  test('replaces the one at its path', async () => {
    await server.import([line('/Flyer/', { url: 'https://one.example/' })]);
    await server.import([line('/flyer', { url: 'https://two.example/', temporary: true })]);
    expect(await see('/flyer')).toBe('302 https://two.example/');
  });

  test.each([
    [[line('/x')], 'Line 2: Choose one page, document or link'],
    [[line('/x', { page: 'nowhere' })], 'Line 2: There is no page "nowhere"'],
    [[line('/x', { url: 'javascript:go()' })], 'must start with https://'],
    [[line('/x', { url: '/y' }), line('/X/', { url: '/z' })], 'is already on line 2'],
    [[line('/x', { url: '/y' }), line('/y', { url: '/x' })], 'Line 3: "/x" leads to "/y"'],
    [
      [page('kept', { aliases: [{ site: 'main', path: '/x' }] }), line('/x', { url: '/y' })],
      'Line 3: "/x" is an alias already',
    ],
  ])('is refused as %j', (lines, message) => expect(server.import(lines)).rejects.toThrow(message));
});

test("a bundle's alias cannot bring a page to a site that its type is not for", async () => {
  const lines = [
    { kind: 'type', key: 'memo', name: 'Memo', sites: ['other'] },
    page('memo', { type: 'memo', publish: false, aliases: [{ site: 'main', path: '/memo' }] }),
  ];
  await expect(server.import(lines)).rejects.toThrow('Line 3: The page "memo" cannot go here.');
});

test('a bundle gives no address on a site, or to a page, that a rule has closed', async () => {
  const [{ id: other }] = await server.sql("select id from sites where key = 'other'");
  const editor = await TestPerson.create(server, { roles: ['editor'], rules: { [other]: [] } });
  const alias = (site, name) => ({ kind: 'page', name, aliases: [{ site, path: '/mine' }] });
  const redirect = (site, page) => ({ kind: 'redirect', site, path: '/mine', page });
  const menuItem = (site, page) => node(site, 'mine', { page });

  for (const lineOf of [alias, redirect, menuItem]) {
    const tryOut = (...names) => editor.import([lineOf(...names)], 'dryRun=true');
    await tryOut('main', 'fares');
    await expect(tryOut('other', 'fares')).rejects.toThrow('do not have the permission');
    await expect(tryOut('main', 'abroad')).rejects.toThrow(/the permission|closed to you/);
  }
});

import { expect, test } from 'vitest';
import { crawl, exportOf } from '../../testing/download';
import { node, page, site } from '../../testing/lines';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { gistOf } from '../../testing/TestVisitor';
import { readFields } from '../../testing/translate';

const base64 = (text) => Buffer.from(text).toString('base64');
const hours = { kind: 'document', name: 'hours.txt', title: 'Hours', content: base64('9 to 5') };

const source = useTestServer(
  [
    site('shop', { locales: ['en', 'de', 'fr'], home: 'stools', readers: [] }),
    { kind: 'locale', tag: 'fr' },
    { kind: 'menu', site: 'shop', key: 'footer', name: 'Footer' },
    { kind: 'defaults', errorPages: { notFound: 'stools' } },
    { kind: 'relation-type', key: 'similar', name: 'Similar' },
    {
      ...hours,
      publish: true,
      translations: { de: { title: 'Zeiten' } },
      draft: { content: base64('9 to 6') },
    },
    page('salaries', { readers: ['staff'], relations: [{ type: 'similar', page: 'stools' }] }),
    page('stools', {
      body: '<p>Oak, <a href="page:salaries">paid</a></p><p>Ash</p>',
      aliases: [
        { site: 'shop', path: '/seats' },
        { site: 'shop', path: '/100%25-oak' },
      ],
      translations: {
        de: { title: 'Hocker', paragraphs: [null, 'Esche'], publish: true },
        fr: { title: 'Tabourets', body: '<p>Chêne</p>', publish: true },
      },
      draft: {
        title: 'Secret stools',
        translations: { de: { title: 'Geheime Hocker' }, fr: { body: '<p>Frêne</p>' } },
      },
    }),
    node('shop', 'stools', { menu: 'footer', also: ['salaries'], alsoDocuments: ['hours.txt'] }),
    { kind: 'redirect', site: 'shop', path: '/50%25-off', page: 'stools', temporary: true },
    { kind: 'redirect', site: 'shop', path: '/open', document: 'hours.txt' },
    { kind: 'redirect', site: 'shop', path: '/blog', url: 'https://blog.example/' },
  ],
  { demo: true },
);
const target = useTestServer();

/** An import makes new ids, by which sitemaps are sorted, and each installation signs pictures' sizes its own way. */
const withoutIds = (found) =>
  Object.entries(found)
    .map(([address, body]) => `${address} ${address.endsWith('.xml') ? body.length : body}`)
    .map((answer) => answer.replace(/[0-9a-f-]{36}|[0-9a-f]{20}/g, ''))
    .sort();

test('an empty installation that imports an export serves and exports the same', async () => {
  const bundle = await exportOf(source);
  const { counts } = await target.importText(bundle);
  expect(Object.keys(counts).sort().join(' ')).toBe(
    'column defaults document locale localization menu node page redirect relation-type review site type',
  );
  const linesOf = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  expect(linesOf(await exportOf(target))).toEqual(linesOf(bundle));
  const hosts = ['ferry.localhost', 'museum.localhost', 'shop.test'];
  expect(withoutIds(await crawl(target, hosts))).toEqual(withoutIds(await crawl(source, hosts)));
});

test('drafts arrive as drafts, beside what is live', async () => {
  const stools = await TestPage.named(target, 'stools');
  expect(await stools.variation()).toMatchObject({
    status: 'CHANGED',
    draft: { title: 'Secret stools' },
  });
  expect(await readFields(target, stools.entity, 'de')).toContainEqual(
    expect.objectContaining({
      fieldName: 'title',
      fieldValue: 'Geheime Hocker',
      state: 'REVIEW_PENDING',
    }),
  );
  expect((await stools.variation('fr')).draft.body).toContain('Frêne');
  expect((await target.visit('shop.test/seats')).body).toContain('Page stools');
  expect((await target.visit('shop.test/de')).body).toMatch(/<h1[^>]*>Hocker.*Esche/s);
  expect((await target.visit('shop.test/fr')).body).toContain('Chêne');
  expect((await target.visit('localhost/files/hours.txt')).body).toBe('9 to 5');
  expect((await target.visit('shop.test/salaries')).status).toBe(302);
});

test('redirects and aliases arrive, also with a percent sign in their path', async () => {
  const paths = ['/50%25-off', '/open', '/blog', '/100%25-oak'];
  const replies = await Promise.all(paths.map((path) => target.visit(`shop.test${path}`)));
  expect(replies.map(gistOf)).toEqual([
    '302 /',
    '301 /stools/hours.txt',
    '301 https://blog.example/',
    '200 Page stools',
  ]);
});

test('importing an export where it came from changes nothing', async () => {
  const bundle = await exportOf(source);
  await source.importText(bundle);
  expect(await exportOf(source)).toBe(bundle);
});

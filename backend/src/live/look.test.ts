import { beforeEach, expect, test } from 'vitest';
import { TestDesign } from '../testing/TestDesign';
import { TestServer, useTestServer } from '../testing/TestServer';

const page = (name) => ({ kind: 'page', name, title: name, body: '<p>Words</p>', publish: true });
const node = (key, parent) => ({
  kind: 'node',
  site: 'main',
  key,
  label: key,
  page: key,
  parent,
  masterPage: null,
});
const site = {
  kind: 'site',
  key: 'main',
  name: 'Main',
  hosts: ['www.test', 'print.test'],
  locales: ['en', 'ja-JP'],
  masterPage: null,
  stylesheet: null,
  hostChannels: {},
};
const tree = [site, node('a', null), node('b', 'a'), node('c', 'b'), node('d', null)];
const plugin = {
  name: 'banners',
  slotContents: [
    { slot: 'banner', sequence: 500, template: '<p>Sale at {{ site.name }}</p>' },
    { slot: 'footer', sequence: 100, template: 'Footer of the plugin' },
  ],
};

const server = useTestServer(
  [{ kind: 'locale', tag: 'ja-JP' }, ...['a', 'b', 'c', 'd'].map(page)],
  { plugins: [plugin] },
);
const design = new TestDesign(server);
const html = async (address) => (await server.visit(address)).body;
const readSite = async () =>
  (
    await server.graphql(
      '{ sites { id navigation { changes { label kinds } nodes { id key revision } } } }',
    )
  )[0];
const landingPages = async () => {
  const pages = await Promise.all(
    ['a', 'b', 'c', 'd'].map(async (name) => [name, await html(`www.test/${name}`)]),
  );
  return pages
    .filter(([, text]) => !text.includes('class="menu"'))
    .map(([name]) => name)
    .join('');
};

beforeEach(async () => {
  await design.install();
  await server.import(tree);
});

test('a master page is inherited from the site and down the tree, until a node has its own', async () => {
  expect(await landingPages()).toBe('');
  await server.import([{ ...site, masterPage: 'landing' }]);
  expect(await landingPages()).toBe('abcd');
  await server.import([{ ...node('b', 'a'), masterPage: 'standard' }]);
  expect(await landingPages()).toBe('ad');
});

test("a node's choice, and pushing down over others, go live with the navigation", async () => {
  await server.import(
    [node('c', 'b'), node('d', null)].map((line) => ({ ...line, masterPage: 'standard' })),
  );
  const { id, navigation } = await readSite();
  const [a] = navigation.nodes;
  const publish = () => server.graphql(`mutation { publishNavigation(siteId: "${id}") { id } }`);
  await server.graphql(
    `mutation { updateNode(input: { id: "${a.id}", baseRevision: ${a.revision}, masterPage: "landing" }) { id } }`,
  );
  expect((await readSite()).navigation.changes).toEqual([{ label: 'a', kinds: ['RESTYLED'] }]);
  expect(await landingPages()).toBe('');
  await publish();
  expect(await landingPages()).toBe('ab');

  expect(
    await server.graphql(`mutation { pushMasterPageDown(siteId: "${id}", nodeId: "${a.id}") }`),
  ).toBe(1);
  expect(await landingPages()).toBe('ab');
  await publish();
  expect(await landingPages()).toBe('abc');
  expect(await server.graphql(`mutation { pushMasterPageDown(siteId: "${id}") }`)).toBe(2);
});

test('a design that drops a chosen master page says so, and the choice outlasts it', async () => {
  await server.import([{ ...node('d', null), masterPage: 'landing' }]);
  const { orphans } = await design.push({
    'CmsSite.xml': (xml) => xml.replace('"landing"', '"other"'),
  });
  expect(orphans).toMatchObject({
    total: 1,
    items: [{ entityType: 'node', title: 'd', losses: ['The master page "landing" is gone.'] }],
  });
  await design.publish();
  expect(await landingPages()).toBe('');
  await design.install();
  expect(await landingPages()).toBe('d');
});

test.each([
  [{ ...site, masterPage: 'x' }, 'no master page "x"'],
  [{ ...site, stylesheet: 'x' }, 'no stylesheet "x"'],
  [{ ...site, hostChannels: { 'www.test': 'x' } }, 'no channel "x"'],
  [{ ...node('a', null), masterPage: 'x' }, 'no master page "x"'],
])('%j is refused', (line, message) => expect(server.import([line])).rejects.toThrow(message));

test('the lowest sequence fills a slot, and the design wins a tie', async () => {
  expect(await html('www.test/a')).toContain('<p>Sale at Main</p>');
  expect(await html('www.test/a')).not.toContain('Footer of the plugin');
  await design.install({ 'CmsSite.xml': (xml) => xml.replace('sequence="100"', 'sequence="101"') });
  expect(await html('www.test/a')).toContain('Footer of the plugin');
  expect(await html('www.test/a')).not.toContain('Back to top');
});

test("a mistake in a plugin's slot content stops the start", async () => {
  const slotContents = [{ slot: 'footer', sequence: 1, template: '{% if' }];
  const other = new TestServer({ plugins: [{ name: 'bad', slotContents }] });
  await expect(other.start()).rejects.toThrow('The plugin "bad" has a mistake');
  await other.stop();
});

test("a locale gets its language's styles, and a site its alternate stylesheet", async () => {
  const sheets = async (address) =>
    [...(await html(address)).matchAll(/stylesheet" href="\/_\/design\/\w+\/(.+?)"/g)].map(
      ([, name]) => name,
    );
  expect(await sheets('www.test/a')).toEqual(['site.css', 'blocks.css', 'forms.css']);
  await server.import([{ ...site, stylesheet: 'clay' }]);
  expect(await sheets('www.test/ja-jp/a')).toEqual([
    'site.css',
    'blocks.css',
    'forms.css',
    'locales/ja/locale.css',
    'themes/clay.css',
  ]);
});

test('a channel is chosen by the query, or else by the host', async () => {
  const isPrint = async (address) => /class="print".*Words/s.test(await html(address));
  await server.import([{ ...site, hostChannels: { 'PRINT.test': 'print' } }]);
  expect(await isPrint('www.test/a')).toBe(false);
  expect(await isPrint('www.test/a?channel=Print')).toBe(true);
  expect(await isPrint('www.test/a?channel=constructor')).toBe(false);
  expect(await isPrint('print.test/a')).toBe(true);
  expect(await isPrint('print.test/a?channel=')).toBe(false);
});

test('a design with no notices of its own gets plain ones', async () => {
  await design.install({ 'notice.liquid': null, 'contents.liquid': null, 'locales/en.json': null });
  expect(await server.visit('www.test/nothing')).toMatchObject({
    status: 404,
    body: expect.stringContaining('<h1>Page not found</h1>'),
  });
  expect(await html('www.test/')).toContain('<a href="/a">a</a>');
});

import { expect, onTestFinished, test } from 'vitest';
import { node, page, site } from '../../testing/lines';
import { TestExchange } from '../../testing/TestExchange';
import { TestPage } from '../../testing/TestPage';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { readFields } from '../../testing/translate';

const common = [
  ...['de', 'ar'].map((tag) => ({ kind: 'locale', tag })),
  { kind: 'relation-type', key: 'series', name: 'Series', circle: true },
  { kind: 'column', key: 'price', label: 'Price', type: 'number' },
  { kind: 'column', key: 'next', label: 'Next', type: 'reference' },
  {
    kind: 'type',
    key: 'product',
    name: 'Product',
    parent: 'page',
    fields: [{ key: 'price' }, { key: 'next' }],
  },
  site('main'),
  page('other'),
];
const server = useTestServer([
  ...common,
  page('stool', {
    type: 'product',
    description: 'Oak & <ash>',
    fields: { price: 49.5, next: 'other' },
    body: '<p>See <a href="page:other">this</a>.</p><p>Two</p>',
    relations: [{ type: 'series', page: 'other' }],
    translations: {
      de: {
        title: 'Hocker',
        paragraphs: ['Siehe <a href="page:other">hier</a>.', null],
        state: 'APPROVED',
      },
      ar: { title: 'كرسي', body: '<p>مرحبا</p>' },
    },
  }),
  node('main', 'stool'),
  node('main', 'shop', { page: 'other', also: ['stool'] }),
]);

async function xmlOf(from, name = 'stool') {
  return new TestExchange(from).get(
    `/api/v1/pages.xml?ids=${(await TestPage.named(from, name)).id}`,
  );
}

const withoutId = (xml) => xml.replace(/<page id="[^"]+"/, '<page');
const stoolWith = (sections) =>
  `<pages version="1">\n<page name="stool">${sections}</page></pages>`;

test('a page comes back unchanged, states included, and whole in another installation', async () => {
  const stool = await TestPage.named(server, 'stool');
  await stool.edit({ title: 'Low stool' });
  const state = async () => [
    await stool.variation(),
    await readFields(server, stool.entity, 'de'),
    await readFields(server, stool.entity, 'ar'),
  ];
  const [before, xml] = [await state(), await xmlOf(server)];
  expect(xml).toContain('<field key="next">other</field>');
  expect(xml).toContain('<assignment site="main" node="shop" standard="false"/>');
  await server.importText(Buffer.from(`\ufeff${xml}`, 'utf16le'));
  expect(await state()).toEqual(before);

  const other = new TestServer();
  onTestFinished(() => other.stop());
  await other.start();
  await other.import([
    ...common,
    node('main', 'stool', { page: undefined }),
    node('main', 'shop', { page: 'other' }),
  ]);
  await other.importText(xml);
  expect(withoutId(await xmlOf(other))).toBe(withoutId(xml));
  expect(await (await TestPage.named(other, 'stool')).liveText()).toBeUndefined();
});

test.each([
  [stoolWith('\n<contents/>'), 'Line 3: <page> holds <properties>, <content>'],
  [
    stoolWith(
      '<content><placeholder id="main"><richText><p>Raw</p></richText></placeholder></content>',
    ),
    'Escape HTML',
  ],
  [
    stoolWith('<navigation><assignment site="main" node="shop" standard="true"/></navigation>'),
    'Line 2: The node "shop" leads somewhere else',
  ],
  [
    stoolWith('<relations><relation type="series" page="gone"/></relations>'),
    'There is no page "gone"',
  ],
  [stoolWith('<properties><field key="price">dear</field></properties>'), 'Line 2:'],
  ['<pages version="2"/>', 'reads version 1'],
  ['<xliff version="1.2"/>', 'waystation translations import'],
  ['<!DOCTYPE pages [<!ENTITY a "b">]><pages version="1"/>', 'entities'],
])('%s is refused, and changes nothing', async (xml, message) => {
  const before = await xmlOf(server);
  await expect(server.importText(xml)).rejects.toThrow(message);
  expect(await xmlOf(server)).toBe(before);
});

test('an absent section keeps what is stored, and an empty one clears it', async () => {
  let expected = await xmlOf(server);
  await server.importText(stoolWith(''));
  expect(await xmlOf(server)).toBe(expected);
  for (const name of ['relations', 'navigation', 'segments', 'content']) {
    const section =
      name === 'segments' ? '<variation locale="de"><segments/></variation>' : `<${name}/>`;
    await server.importText(stoolWith(section));
    expected = expected.replace(new RegExp(`<${name}>.*?</${name}>`, 's'), `<${name}/>`);
    expect(await xmlOf(server)).toBe(expected);
  }
  await server.importText(stoolWith('<properties/>'));
  expect((await (await TestPage.named(server, 'stool')).content()).fields).toEqual({
    title: 'Low stool',
    description: '',
  });
  expect((await server.visit('main.test/stool')).body).toContain('Two');
});

test('every page of the demo comes back as it was', async () => {
  const demo = new TestServer({ demo: true });
  onTestFinished(() => demo.stop());
  await demo.start();
  const { items } = await demo.graphql('{ pages(limit: 200) { items { id } } }');
  const read = () =>
    new TestExchange(demo).get(`/api/v1/pages.xml?ids=${items.map(({ id }) => id)}`);
  const xml = await read();
  expect(xml).toContain('<element ');
  expect((await demo.importText(xml)).counts).toEqual({ page: items.length });
  expect(await read()).toBe(xml);
}, 60_000);

import { pino } from 'pino';
import { beforeAll, expect, test } from 'vitest';
import { node, page, site } from '../../testing/lines';
import { TestDesign } from '../../testing/TestDesign';
import { useTestServer } from '../../testing/TestServer';

const shop = {
  name: 'shop',
  title: 'Shop',
  load: ({ node, locales: [locale] }) => [
    {
      key: 'cart',
      label: `${node.externalId} ${locale}`,
      url: 'https://shop.example/',
      children: [{ key: 'pay', label: 'Pay', url: '/pay' }],
    },
  ],
};
const faulty = { name: 'faulty', title: 'Faulty', load: () => Promise.reject(new Error('Down')) };

const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    site('main', { locales: ['en', 'de'], home: 'home' }),
    { kind: 'menu', site: 'main', key: 'footer', name: 'Footer' },
    ...['home', 'chairs', 'oak', 'imprint', 'backstage', 'twice'].map((name) => page(name)),
    page('stool', { translations: { de: { title: 'Hocker', publish: true } } }),
    page('draft', { publish: false }),
    page('secret', { readers: ['staff'] }),
    node('main', 'home'),
    node('main', 'products', {
      page: null,
      externalId: '100',
      translations: { de: { slug: 'produkte' } },
    }),
    node('main', 'chairs', {
      parent: 'products',
      externalId: '110',
      also: ['stool', 'secret', 'draft'],
      provider: 'further-pages',
    }),
    node('main', 'oak', { parent: 'chairs' }),
    node('main', 'draft', { parent: 'products' }),
    node('main', 'secret', { parent: 'products' }),
    node('main', 'backstage', { hidden: true }),
    node('main', 'imprint', { menu: 'footer', provider: 'faulty', also: ['twice'] }),
    node('main', 'start', { menu: 'footer', page: 'home' }),
    node('main', 'offers', { menu: 'footer', page: null, externalUrl: '/twice?a=1#top' }),
    node('main', 'shop', { menu: 'footer', page: null, externalId: 'S', provider: 'shop' }),
  ],
  {
    plugins: [{ name: 'shop', navigationProviders: [shop, faulty] }],
    log: pino({ level: 'silent' }),
  },
);

const each = (list, text = '{{ item.key }}') =>
  `{% assign items = ${list} %}{% for item in items %}${text} {% endfor %}`;
const withLevel = '{{ item.level }}:{{ item.key }}';

/** A path, a template, and what it writes there. */
const cases = [
  ['/', each('navigation'), 'home products'],
  ['/', each('menus.footer'), 'imprint start offers shop'],
  ['/', each('navigation | descendants', withLevel), '1:home 1:products 2:chairs 3:oak 3:stool'],
  ['/', each("site | find_node: 'products' | descendants: depth: 1", withLevel), '2:chairs'],
  [
    '/',
    each(
      "site | find_node: 'products' | children: untargeted: 'unlinked'",
      '{{ item.key }}={{ item.hasTarget }}',
    ),
    'chairs=true draft=false',
  ],
  ['/', each("navigation | descendants: untargeted: 'hidden'"), 'home'],
  ['/de/oak', "{{ site | find_node: '/Products/chairs' | map: 'url' }}", '/de/produkte/chairs'],
  [
    '/',
    "{{ site | find_node: '100/110' | find_node: 'node oak' | map: 'url' }}",
    '/products/chairs/oak',
  ],
  ['/', "{{ site | find_node: 'backstage' | map: 'url' }}", '/backstage'],
  [
    '/',
    "{{ site | find_node: 'products/secret' | json }}{{ site | find_node: 'no/such' | children | size }}",
    '0',
  ],
  ['/oak', each('breadcrumbs'), 'products chairs oak'],
  ['/oak', '{{ activeNode.key }} {{ activeNode.parent.parent.key }}', 'oak products'],
  [
    '/oak',
    each('navigation | descendants', '{{ item.isInActivePath }}/{{ item.isActive }}'),
    'false/false true/false true/false true/true false/false',
  ],
  ['/backstage', each('breadcrumbs'), 'backstage'],
  [
    '/de/produkte/chairs/stool',
    each('breadcrumbs', '{{ item.label }},'),
    'Node products, Node chairs, Hocker,',
  ],
  [
    '/de/oak',
    each("site | find_node: 'shop' | descendants", '{{ item.label }}={{ item.url }}'),
    'S de=https://shop.example/ Pay=/pay',
  ],
  ['/', each('navigation', '{{ item.url }}'), '/'],
  [
    '/',
    each('menus.footer', '{{ item.url | raw }}'),
    '/imprint /?ActiveID=… /twice?a=1&ActiveID=…#top',
  ],
];
const probes = [
  ...cases.map(([, template]) => template),
  '{{ activeNode.key }}',
  '{{ menus.footer | json | raw }}',
];

beforeAll(() =>
  new TestDesign(server).install({
    'article.liquid': `${probes.join('\n')}\n{% placeholder "picture" %}{% placeholder "main" %}`,
  }),
);

const written = async (path, index) =>
  (await server.visit(`main.test${path}`)).body.split('\n')[index].trim();

test.each(cases.map((row, index) => [...row, index]))(
  'at %s, %s writes "%s"',
  async (path, _template, text, index) => {
    expect((await written(path, index)).replace(/[\da-f-]{36}/g, '…')).toBe(text);
  },
);

test('the active node comes from ActiveID, then the address, then the assignment', async () => {
  const activeAt = (path) => written(path, cases.length);
  const [, start, offers] = JSON.parse(await written('/', cases.length + 1));
  expect([await activeAt('/'), await activeAt(start.url), await activeAt('/start')]).toEqual([
    'home',
    'start',
    'start',
  ]);
  expect([await activeAt('/twice'), await activeAt(offers.url.split('#')[0])]).toEqual([
    'imprint',
    'offers',
  ]);
});

test('a node can only name a provider that there is', async () => {
  await expect(server.import([node('main', 'home', { provider: 'gone' })])).rejects.toThrow(
    'No plugin supplies nodes as "gone".',
  );
});

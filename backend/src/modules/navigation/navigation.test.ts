import { beforeEach, expect, test } from 'vitest';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, writeFields } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  ...['oak', 'ash'].map((name) => ({ kind: 'page', name, title: name, publish: true })),
]);

let site;
let count = 0;

const createSite = (input) =>
  server.graphql(
    'mutation ($input: CreateSiteInput!) { createSite(input: $input) { id key hosts } }',
    { input },
  );
const add = (label, more) =>
  server.graphql(
    'mutation ($input: CreateNodeInput!) { createNode(input: $input) { id slug revision } }',
    { input: { siteId: site.id, label, ...more } },
  );
const update = ({ id, revision }, edits) =>
  server.graphql(
    'mutation ($input: UpdateNodeInput!) { updateNode(input: $input) { id revision } }',
    { input: { id, baseRevision: revision, ...edits } },
  );
const move = ({ id }, parent, index) =>
  server.graphql(
    'mutation ($id: ID!, $parentId: ID, $index: Int) { moveNode(id: $id, parentId: $parentId, index: $index) { id } }',
    { id, parentId: parent?.id, index },
  );
const remove = ({ id }) => server.graphql('mutation ($id: ID!) { deleteNode(id: $id) }', { id });
const publish = (fingerprint) =>
  server.graphql(
    'mutation ($id: ID!, $fingerprint: String) { publishNavigation(siteId: $id, fingerprint: $fingerprint) { id } }',
    { id: site.id, fingerprint },
  );
const navigation = async () =>
  (
    await server.graphql(
      'query ($id: ID!) { site(id: $id) { navigation { fingerprint nodes { label } changes { label kinds } } } }',
      site,
    )
  ).navigation;
const labels = async () => (await navigation()).nodes.map(({ label }) => label).join(' ');
const statusAt = async (path) => (await server.visit(`${site.key}.localhost${path}`)).status;
const pageId = async (name) => (await TestPage.named(server, name)).id;
const translateSlug = ({ id }, fieldValue, state) =>
  writeFields(server, ownEntity('node', id), 'de', [{ fieldName: 'slug', fieldValue, state }]);

beforeEach(async () => {
  site = await createSite({ key: `site${++count}`, name: 'Site', locales: ['en', 'de'] });
});

test('every change to the tree is a draft until it is published', async () => {
  const trees = await add('Trees');
  const oak = await add('Old oak', { parentId: trees.id, pageId: await pageId('oak') });
  expect(await statusAt('/trees/old-oak')).toBe(404);
  await publish();
  expect(await statusAt('/trees/old-oak')).toBe(200);

  await update(trees, { slug: 'wood', furtherPageIds: [await pageId('ash')] });
  await remove(oak);
  expect([await statusAt('/trees/old-oak'), await statusAt('/wood/ash')]).toEqual([200, 404]);
  await publish();
  expect([await statusAt('/wood/old-oak'), await statusAt('/wood/ash')]).toEqual([404, 200]);
});

test('a node moves with all below it, and no page is saved for that', async () => {
  const [a, b, c] = [await add('A'), await add('B'), await add('C')];
  await add('A1', { parentId: a.id, pageId: await pageId('oak') });
  const pageVersions = () =>
    server.sql("select count(*) from versions where subject_type = 'page'");
  const before = await pageVersions();
  await move(a, null, 1);
  expect(await labels()).toBe('B A A1 C');
  await move(c, a, 0);
  await move(a, b);
  await publish();
  expect(await labels()).toBe('B A C A1');
  expect(await statusAt('/b/a/a1')).toBe(200);
  expect(await pageVersions()).toEqual(before);
});

test('a node cannot go below itself, into another site, or deeper than 20 levels', async () => {
  const nodes = [await add('Top')];
  while (nodes.length < 20) nodes.push(await add('Level', { parentId: nodes.at(-1).id }));
  await expect(add('Deep', { parentId: nodes[19].id })).rejects.toThrow('20 levels');
  await expect(move(nodes[0], await add('Other'))).rejects.toThrow('20 levels');
  await expect(move(nodes[0], nodes[3])).rejects.toThrow('circle');
  await expect(move(nodes[0], nodes[0])).rejects.toThrow('not another node');
  site = await createSite({ key: 'elsewhere', name: 'Elsewhere', locales: ['en'] });
  await expect(move(await add('Stranger'), nodes[0])).rejects.toThrow(
    'not another node of this site',
  );
});

test('two nodes never share an address, in any locale', async () => {
  const [one, two] = [await add('News'), await add('News')];
  expect(two.slug).toBe('news-2');
  await expect(update(two, { slug: 'news' })).rejects.toThrow('both have the slug "news"');
  await expect(update(two, { slug: 'de' })).rejects.toThrow("a locale's prefix");
  await translateSlug(one, 'Neues', 'APPROVED');
  await translateSlug(two, 'neues', 'APPROVED');
  await expect(publish()).rejects.toThrow('both have the slug "neues" in German');
});

test('a slug goes live once approved, and stays while it is reworked', async () => {
  const node = await add('Oak', { pageId: await pageId('oak') });
  await expect(translateSlug(node, 'a/b', 'APPROVED')).rejects.toThrow('A slug has only');
  for (const [slug, state, status] of [
    ['eiche', 'REVIEW_PENDING', 404],
    ['eiche', 'APPROVED', 200],
    ['baum', 'REVIEW_PENDING', 200],
  ]) {
    await translateSlug(node, slug, state);
    await publish();
    expect([await statusAt('/de/eiche'), await statusAt('/de/baum')]).toEqual([status, 404]);
  }
});

test('it lists what differs from live, and publishes only what was seen', async () => {
  const [a, b, c] = [await add('A'), await add('B'), await add('C'), await add('D')];
  await publish();
  expect((await navigation()).changes).toEqual([]);
  await remove(a);
  await update(b, { label: 'Bee' });
  await move(c, b);
  await move(await add('E'), null, 0);
  const { changes, fingerprint } = await navigation();
  expect(changes.map(({ label, kinds }) => `${label} ${kinds}`)).toEqual([
    'E ADDED',
    'Bee RENAMED',
    'C MOVED',
    'A REMOVED',
  ]);
  await add('Unseen');
  await expect(publish(fingerprint)).rejects.toMatchObject({ code: 'CONFLICT' });
});

test('only the node that was moved counts as moved, and says where it is live', async () => {
  const nodes = [];
  for (const label of 'ABCDE') nodes.push(await add(label));
  await publish();
  await move(nodes[0], null, 3);
  await update(nodes[4], { label: 'Zoë', slug: 'eve' });
  const { navigation } = await server.graphql(
    `{ site(id: "${site.id}") { navigation { changes { label kinds live { label path } } } } }`,
  );
  expect(navigation.changes).toEqual([
    { label: 'A', kinds: ['MOVED'], live: { label: 'A', path: '/a' } },
    { label: 'Zoë', kinds: ['RENAMED'], live: { label: 'E', path: '/e' } },
  ]);
  expect(await server.graphql('{ navigationNodes(search: "ZÓE") { label } }')).toEqual([
    { label: 'Zoë' },
  ]);
});

test('a node leads to one thing, and is a use of its documents', async () => {
  const [plan, list] = await Promise.all(
    ['plan.txt', 'list.txt'].map((name) => TestDocument.upload(server, name, name)),
  );
  const node = await add('Plan', { pageId: await pageId('oak') });
  await expect(
    update(node, { documentId: plan.id, externalUrl: 'https://example.test' }),
  ).rejects.toThrow('not to several');
  await expect(update(node, { externalUrl: 'javascript:alert(1)' })).rejects.toThrow(
    'must start with',
  );
  await update(node, { documentId: plan.id, furtherDocumentIds: [list.id] });
  expect(
    await server.graphql(
      `{ navigationNode(id: "${node.id}") { page { id } document { name } furtherDocuments { name } } }`,
    ),
  ).toEqual({
    page: null,
    document: { name: 'plan.txt' },
    furtherDocuments: [{ name: 'list.txt' }],
  });
  expect((await list.read('uses { title isLive }')).uses).toEqual([
    { title: 'Plan', isLive: false },
  ]);

  await plan.publish();
  await publish();
  await remove(node);
  expect((await plan.read('uses { isLive }')).uses).toEqual([{ isLive: true }]);
  await publish();
  expect((await plan.read('uses { isLive }')).uses).toEqual([]);
  expect(
    await server.sql(
      `select element_id as id, path from former_paths where site_id = '${site.id}' and locale = 'en'`,
    ),
  ).toEqual([{ id: plan.id, path: '/plan' }]);
});

test('named menus follow the main one, and only an empty one can be deleted', async () => {
  const menus = (mutation, more = '') =>
    server.graphql(`mutation { ${mutation}(siteId: "${site.id}", key: "footer" ${more} }`);
  await expect(add('Legal', { menu: 'footer' })).rejects.toThrow('no menu "footer"');
  await menus('createMenu', 'name: "Footer") { key }');
  const [legal, jobs, shop] = [
    await add('Legal', { menu: 'footer' }),
    await add('Jobs', { menu: 'footer' }),
    await add('Shop'),
  ];
  await publish();
  await move(jobs, legal);
  await move(jobs, null, 0);
  await update(shop, { isHidden: true, externalId: 'erp-7' });
  expect(await labels()).toBe('Shop Jobs Legal');
  expect((await navigation()).changes[0]).toEqual({
    label: 'Shop',
    kinds: ['HIDDEN', 'RECONFIGURED'],
  });
  await expect(menus('deleteMenu', ')')).rejects.toMatchObject({ code: 'IN_USE' });
  await server.import(
    ['legal', 'jobs'].map((key) => ({ kind: 'node', site: site.key, key, menu: 'main' })),
  );
  expect(await labels()).toBe('Shop Legal Jobs');
  await menus('deleteMenu', ')');
});

test('hosts are stored as requests spell them, and lead to one site', async () => {
  const values = { name: 'Shop', locales: ['de'] };
  expect(
    (await createSite({ ...values, key: 'shop', hosts: ['Bücher.Test.:8080'] })).hosts,
  ).toEqual(['xn--bcher-kva.test']);
  await expect(createSite({ ...values, key: 'copy', hosts: ['bücher.test'] })).rejects.toThrow(
    'belongs to the site "shop"',
  );
  await expect(createSite({ ...values, key: 'copy', hosts: ['shop.localhost'] })).rejects.toThrow(
    'belongs to the site "shop"',
  );
  await expect(createSite({ ...values, key: 'copy', hosts: ['https://a.test/'] })).rejects.toThrow(
    'no host name',
  );
});

test('a deleted site is offline, and its pages stay', async () => {
  await server.import([{ kind: 'menu', site: site.key, key: 'footer', name: 'Footer' }]);
  await add('Tree', { pageId: await pageId('oak'), menu: 'footer' });
  await publish();
  await server.graphql('mutation ($id: ID!) { deleteSite(id: $id) }', site);
  expect(await statusAt('/tree')).toBe(404);
  expect((await (await TestPage.named(server, 'oak')).variation()).status).toBe('LIVE');
});

test('more nodes are imported at once than one statement has parameters for', async () => {
  const nodes = Array.from({ length: 5100 }, (_, index) => ({
    kind: 'node',
    site: site.key,
    key: `n${index}`,
    label: `Node ${index}`,
  }));
  await server.import(nodes);
  expect(await server.sql(`select count(*)::int from nodes where site_id = '${site.id}'`)).toEqual([
    { count: 5100 },
  ]);
});

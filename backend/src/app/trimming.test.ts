import { beforeAll, expect, test, vi } from 'vitest';
import { askEverything } from '../testing/askEverything';
import { samplePicture, TestDocument } from '../testing/TestDocument';
import { TestExchange } from '../testing/TestExchange';
import { TestPage } from '../testing/TestPage';
import { createRole, setRule, TestPerson } from '../testing/TestPerson';
import { TestRelease } from '../testing/TestRelease';
import { useTestServer } from '../testing/TestServer';
import { ownEntity, writeFields } from '../testing/translate';

/** Everything that is closed has this word in its text. */
const marker = 'Zebra';

const file = (name, title) => ({ kind: 'document', name, title, content: btoa('Some text') });
const node = (key, label, more) => ({ kind: 'node', site: 'main', key, label, slug: key, ...more });

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'locale', tag: 'de' },
  { kind: 'locale', tag: 'fr' },
  { kind: 'site', key: 'main', name: 'Main', locales: ['en', 'de'] },
  { kind: 'site', key: 'inside', name: 'Zebra site', locales: ['en'] },
  file('plan.txt', 'Zebra plan'),
  file('leaflet.txt', 'Leaflet'),
  file('unused.txt', 'Unused'),
  file('old.txt', 'Zebra draft'),
  {
    kind: 'page',
    name: 'news',
    title: 'News',
    publish: true,
    body: '<p><a href="document:leaflet.txt">Read</a></p>',
  },
  { kind: 'page', name: 'about', title: 'About' },
  { kind: 'page', name: 'loose', title: 'Loose' },
  {
    kind: 'page',
    name: 'merger',
    title: 'Zebra merger',
    body: '<p>Zebra <a href="document:leaflet.txt">text</a></p>',
    aliases: [{ site: 'main', path: '/deal' }],
    translations: { de: { title: 'Zebra Fusion' } },
  },
  node('company', 'Company', { page: 'about' }),
  node('board', 'Zebra board', { parent: 'company', alsoDocuments: ['plan.txt', 'old.txt'] }),
  node('deals', 'Zebra deals', { parent: 'board', page: 'merger' }),
  node('press', 'Press', { parent: 'company', page: 'news', also: ['merger'] }),
  node('jobs', 'Jobs', { parent: 'company' }),
]);

const ids = {};
const people = {};

const mutate = (client, field) => client.graphql(`mutation { ${field} }`);
const titlesOf = async (client, list) => {
  const { items, totalCount } = await client.graphql(
    `{ ${list}(sort: { by: TITLE, direction: ASC }) { items { title } totalCount } }`,
  );
  expect(totalCount).toBe(items.length);
  return items.map(({ title }) => title);
};
const labelsOf = async (client) =>
  (
    await client.graphql(`{ site(id: "${ids.main}") { navigation { nodes { label } } } }`)
  ).navigation.nodes.map(({ label }) => label);

beforeAll(async () => {
  const rows = await server.sql(`select name, id from pages union all select name, id from documents
    union all select key, id from nodes union all select key, id from sites`);
  for (const { name, id } of rows) ids[name] = id;
  for (const itemId of [ids.board, ids.inside]) await setRule(server, { itemId, roles: [] });
  await mutate(
    server,
    `updateNode(input: { id: "${ids.deals}", baseRevision: 1, label: "Zebra talks" }) { id }`,
  );

  await mutate(
    server,
    `deleteDocuments(selection: { ids: ["${ids['old.txt']}"] }, evenIfUsed: true)`,
  );
  const links = '<a href="document:leaflet.txt">Read</a> <a href="document:plan.txt">on</a>';
  await server.import([{ kind: 'page', name: 'news', body: `<p>${links}</p>` }]);
  ids.launch = (await TestRelease.create(server, { type: 'page', id: ids.merger })).id;
  await mutate(server, `checkOut(subject: { type: "page", id: "${ids.merger}" }) { isLive }`);
  await mutate(
    server,
    `checkIn(subject: { type: "page", id: "${ids.merger}" }, comment: "Zebra remark") { isLive }`,
  );
  await mutate(
    server,
    `createHierarchies(siteId: "${ids.main}", nodeId: "${ids.deals}", locales: ["de"]) { id }`,
  );

  const exchange = new TestExchange(server);
  const xliff = await exchange.export('xliff12', { entityId: ids.merger, locale: 'de' });
  ids.report = (await exchange.post('/api/v1/translations/import', xliff)).id;
  await vi.waitUntil(async () => {
    const { state } = await server.graphql(`{ translationImport(id: "${ids.report}") { state } }`);
    return state === 'CHECKED';
  }, 20_000);

  const auditor = await createRole(server, ['audit.read', 'access.manage']);
  people['an editor whom a rule shuts out'] = await TestPerson.create(server, {
    roles: ['editor', 'approver', auditor],
  });
  people['an editor of one node'] = await TestPerson.create(server, {
    rules: { [ids.press]: ['editor', auditor] },
  });
});

const [editor, guest] = [() => Object.values(people)[0], () => Object.values(people)[1]];
const everyone = ['an editor whom a rule shuts out', 'an editor of one node'];

async function fieldsThatTell(client) {
  const [{ firstVersions }] = await server.sql(
    'select json_object_agg(subject_id, id::text order by id desc) as first_versions from versions',
  );
  const things = [
    ['page', 'merger'],
    ['document', 'plan.txt'],
    ['document', 'leaflet.txt'],
    ['page', 'news'],
    ['node', 'deals'],
    ['node', 'press'],
    ['navigation', 'main'],
    ['navigation', 'inside'],
    ['release', 'launch'],
    ['import', 'report'],
  ].map(([type, name]) => ({
    id: ids[name],
    name,
    type,
    kind: type,
    entityType: type,
    serviceId: 'waystation',
    locale: 'de',
    to: firstVersions[ids[name]] ?? '0',
    search: 'zebr',
    permission: 'pages.read',
    userId: client.id,
  }));
  const answers = await askEverything(client, things);
  expect([...answers.values()].join()).not.toContain('"INTERNAL"');
  return [...answers].filter(([, text]) => text.includes(marker)).map(([name]) => name);
}

test('every list, search and look-up tells an administrator of what is closed', async () => {
  const expected = `accessItems auditEntries auditSubjects deletedItems document documents documentUses entityLocalization itemAccess
    localizations navigationNode navigationNodes page pageByName pages redirects release site sites siteVariations sourceEntity translationImportUnits versionChanges versions workflow`;
  expect(await fieldsThatTell(server)).toEqual(expect.arrayContaining(expected.split(/\s+/)));
});

test.each(everyone)('no query tells %s a word of what is closed', async (who) => {
  expect(await fieldsThatTell(people[who])).toEqual([]);
});

test.each(everyone)('no preview, file or export tells %s either', async (who) => {
  const paths = [
    `/api/v1/preview/${ids.merger}`,
    `/api/v1/newsletter/${ids.merger}`,
    `/api/v1/documents/${ids['plan.txt']}/file`,
  ];
  for (const path of paths) expect((await people[who].request(path)).status, path).toBe(404);
  expect((await server.request('/api/v1/audit-log.csv')).body).toContain(marker);
  const { body } = await people[who].request('/api/v1/audit-log.csv');
  expect(body).toContain('News');
  expect(body).not.toContain(marker);
});

test('lists and their counts hold exactly what is open', async () => {
  expect(await titlesOf(editor(), 'pages')).toEqual(['About', 'Loose', 'News']);
  expect(await titlesOf(editor(), 'documents')).toEqual(['Leaflet', 'Unused']);
  expect(await titlesOf(guest(), 'pages')).toEqual(['News']);
  expect(Object.keys(await guest().graphql('{ pageSourceLocales }'))).toEqual(['news']);
  expect(
    await guest().graphql('{ localizations(filter: { locale: "de" }) { totalCount } }'),
  ).toEqual({ totalCount: 2 });
});

test('a tree shows the way down to what is open, and nothing beside it', async () => {
  expect(await labelsOf(editor())).toEqual(['Company', 'Press', 'Jobs']);
  expect(await labelsOf(guest())).toEqual(['Company', 'Press']);
  const above = await guest().graphql(
    `{ navigationNode(id: "${ids.company}") { page { id } targetStatus } }`,
  );
  expect(above).toEqual({ page: null, targetStatus: null });
});

test('someone who works in one place sees the documents that are used there', async () => {
  const status = async (name) =>
    (await guest().request(`/api/v1/documents/${ids[name]}/file`)).status;
  expect([await status('leaflet.txt'), await status('unused.txt')]).toEqual([200, 404]);
});

test('a preview leaves out a closed document that an open page shows', async () => {
  const picture = await TestDocument.upload(
    server,
    'a.png',
    await samplePicture().png().toBuffer(),
    { alt: 'Zebra' },
  );
  const page = await TestPage.create(server, {
    title: 'Gallery',
    body: `<p><img src="document:${picture.id}"></p>`,
  });
  const preview = async (client) => (await client.request(`/api/v1/preview/${page.id}`)).body;
  expect(await preview(editor())).toContain(picture.id);
  await setRule(server, { itemId: picture.id, roles: [] });
  expect(await preview(editor())).not.toContain(picture.id);
  await mutate(server, `deletePages(selection: { ids: ["${page.id}"] })`);
});

test('a use in a closed page still keeps a document from being deleted unawares', async () => {
  const deleting = mutate(
    editor(),
    `deleteDocuments(selection: { ids: ["${ids['leaflet.txt']}"] })`,
  );
  const { message, details } = await deleting.catch((error) => error);
  expect(message).toBe('This is in use in 2 places.');
  expect(details.uses.map(({ title }) => title)).toEqual([
    'News',
    'Something that is closed to you',
  ]);
});

test('where a rule makes an editor a reader, every change is refused', async () => {
  const reader = await TestPerson.create(server, {
    roles: ['editor'],
    rules: { [ids.board]: ['reader'] },
  });
  const [page, document, site] = [ids.merger, ids['plan.txt'], ids.main];
  const changes = [
    `updatePageDraft(input: { id: "${page}", baseRevision: 1, title: "Mine" }) { title }`,
    `renamePage(id: "${page}", name: "mine") { id }`,
    `duplicatePage(id: "${page}") { id }`,
    `publishPage(input: { id: "${page}" }) { id }`,
    `unpublishPage(id: "${page}") { id }`,
    `deletePages(selection: { filter: {} })`,
    `updateDocument(input: { id: "${document}", baseRevision: 1, title: "Mine" }) { id }`,
    `renameDocument(id: "${document}", name: "mine.txt") { id }`,
    `restoreDocumentFile(id: "${document}", version: 1) { id }`,
    `publishDocument(id: "${document}") { id }`,
    `deleteDocuments(selection: { filter: {} }, evenIfUsed: true)`,
    `createNode(input: { siteId: "${site}", parentId: "${ids.board}", label: "Mine" }) { id }`,
    `createNode(input: { siteId: "${ids.inside}", label: "Mine" }) { id }`,
    `updateNode(input: { id: "${ids.deals}", baseRevision: 2, label: "Mine" }) { id }`,
    `moveNode(id: "${ids.deals}") { id }`,
    `moveNode(id: "${ids.jobs}", parentId: "${ids.board}") { id }`,
    `deleteNode(id: "${ids.company}")`,
    `createMenu(siteId: "${ids.inside}", key: "mine", name: "Mine") { key }`,
    `publishNavigation(siteId: "${site}") { id }`,
  ].map((field) => [field, () => mutate(reader, field)]);
  const others = Object.entries({
    translating: () =>
      writeFields(reader, ownEntity('page', page), 'de', [
        { fieldName: 'title', fieldValue: 'Meins' },
      ]),
    'importing a page': () => reader.import([{ kind: 'page', name: 'merger', title: 'Mine' }]),
    'importing a document': () => reader.import([file('plan.txt', 'Mine')]),
    'importing a node': () => reader.import([node('deals', 'Mine', { parent: null })]),
  });
  for (const [name, change] of [...changes, ...others])
    await expect(change(), name).rejects.toThrow(
      /do not have the permission|further than your own/,
    );
});

test('"all that match" leaves alone what is closed', async () => {
  expect(await mutate(editor(), 'deletePages(selection: { filter: { search: "zebra" } })')).toBe(0);
  expect(
    await mutate(editor(), 'deleteDocuments(selection: { filter: { search: "zebra" } })'),
  ).toBe(0);
});

test('what someone makes stays within their reach, and a copy is as closed as its original', async () => {
  const made = await TestPage.create(guest(), { title: 'Release' });
  await made.edit({ title: 'Press release' });
  await made.publish();
  await (await TestDocument.upload(guest(), 'notes.txt')).publish();

  const copy = await mutate(server, `duplicatePage(id: "${ids.merger}") { id }`);
  expect(await editor().graphql(`{ page(id: "${copy.id}") { id } }`)).toBeNull();
});

test('nobody gets at a page by putting it on a node of their own', async () => {
  const reader = await TestPerson.create(server, {
    roles: ['reader'],
    rules: { [ids.jobs]: ['editor'] },
  });
  const assign = (client, parentId, pageId) =>
    mutate(
      client,
      `createNode(input: { siteId: "${ids.main}", parentId: "${parentId}", label: "Mine", pageId: "${pageId}" }) { id }`,
    );
  await expect(assign(reader, ids.jobs, ids.loose)).rejects.toThrow('further than your own rights');
  await expect(assign(guest(), ids.press, ids.loose)).rejects.toThrow('closed to you');
});

test('editing a tree keeps the closed parts of it as they are', async () => {
  const edit = `id: "${ids.press}", baseRevision: 1, furtherPageIds: ["${ids.about}"]`;
  await mutate(editor(), `updateNode(input: { ${edit} }) { id }`);
  const { furtherPages } = await server.graphql(
    `{ navigationNode(id: "${ids.press}") { furtherPages { name } } }`,
  );
  expect(furtherPages).toEqual([{ name: 'about' }, { name: 'merger' }]);

  await mutate(
    editor(),
    `moveNode(id: "${ids.press}", parentId: "${ids.company}", index: 1) { id }`,
  );
  expect(await labelsOf(server)).toEqual([
    'Company',
    'Zebra board',
    'Zebra talks',
    'Jobs',
    'Press',
  ]);
});

test('a translator who is limited to a locale reads all, and writes that one alone', async () => {
  const translator = await TestPerson.create(server, {
    roles: ['translation-reviewer'],
    locales: ['DE'],
  });
  const write = (locale, state) =>
    writeFields(translator, ownEntity('page', ids.news), locale, [
      { fieldName: 'title', fieldValue: 'Neues', state },
    ]);
  expect(await write('de', 'APPROVED')).toBe(true);
  await expect(write('fr')).rejects.toThrow('"Write translations" in French');
  await expect(write('fr', 'APPROVED')).rejects.toThrow('"Approve translations" in French');
  const { totalCount } = await translator.graphql(
    '{ localizations(filter: { locale: "fr" }) { totalCount } }',
  );
  expect(totalCount).toBeGreaterThan(0);
});

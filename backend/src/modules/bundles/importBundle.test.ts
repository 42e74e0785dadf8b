import { expect, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { readFields, translateAll } from '../../testing/translate';

const stored = [
  { kind: 'node', site: 'main', key: 'team', parent: 'about', label: 'Team', page: 'home' },
  {
    kind: 'node',
    site: 'main',
    key: 'about',
    label: 'About',
    page: 'about',
    translations: { fr_ca: { label: 'À propos', slug: 'a-propos' } },
  },
  {
    kind: 'page',
    name: 'about',
    title: 'About us',
    publish: true,
    aliases: [{ site: 'main', path: '/who' }],
  },
  {
    ...{
      kind: 'page',
      name: 'home',
      title: 'Welcome',
      description: 'Start here',
      body: '<p>Hello</p>',
      publish: true,
    },
    translations: { 'FR-ca': { title: 'Bienvenue', body: '<p>Allô</p>', publish: true } },
  },
  {
    kind: 'site',
    key: 'main',
    name: 'Main',
    hosts: ['www.example.test'],
    locales: ['en', 'fr-CA'],
    home: 'home',
  },
  { kind: 'locale', tag: 'fr-CA' },
];
const server = useTestServer(stored);

const header = '{"kind":"bundle","version":1}';
const page = (more) => ({ kind: 'page', name: 'new', title: 'New', ...more });
const node = (more) => ({ kind: 'node', site: 'main', key: 'new', label: 'New', ...more });
const site = (more) => ({ kind: 'site', key: 'new', name: 'New', locales: ['en'], ...more });
const visit = async (path) => (await server.visit(`www.example.test${path}`)).body;

async function everything(except = []) {
  const tables = await server.sql(
    "select tablename from pg_tables where schemaname = 'public' order by 1",
  );
  const names = tables.map(({ tablename }) => tablename).filter((name) => !except.includes(name));
  // The outbox and the memory follow an import through jobs.
  await expect.poll(() => server.sql('table localization_outbox')).toEqual([]);
  await expect
    .poll(
      () =>
        server.sql(
          "select id from graphile_worker.jobs where task_identifier like 'localization.%'",
        ),
      { timeout: 10_000 },
    )
    .toEqual([]);
  return Promise.all(names.map((name) => server.sql(`select t::text from ${name} t order by 1`)));
}

test('lines come in any order and refer to each other', async () => {
  expect(await visit('/fr-ca')).toContain('<p>Allô</p>');
  expect(await visit('/fr-ca/a-propos')).toContain('<h1>About us</h1>');
  expect(await visit('/who')).toContain('<h1>About us</h1>');
});

test('importing the same again changes nothing, and neither does a dry run', async () => {
  const before = await everything(['audit_entries']);
  await server.import(stored);
  expect((await server.import([page(), node({ page: 'new' })], 'dryRun=true')).counts).toEqual({
    page: 1,
    node: 1,
  });
  expect(await everything(['audit_entries'])).toEqual(before);
});

test.each([
  [{ kind: 'pgae' }, 'There is no kind "pgae"'],
  [{ name: 'x' }, 'It has no "kind"'],
  [page({ titel: 'x' }), 'no property "titel"'],
  [page({ title: undefined }), 'needs a "title"'],
  [page({ title: 5 }), '"title" must be text'],
  [page({ title: 'a\0b' }), 'NUL'],
  [page({ name: 'With Space' }), '"name": The name can have only letters'],
  [page({ name: 'fine' }), 'already on line 2'],
  [page({ publish: 'yes' }), '"publish" must be true or false'],
  [page({ body: '<a href="page:nowhere">x</a>' }), 'no page "nowhere"'],
  [page({ body: '<div>'.repeat(5000) }), 'nested'],
  [page({ sourceLocale: 'it' }), 'no locale "it"'],
  [page({ name: 'home', sourceLocale: 'fr-CA' }), 'cannot change'],
  [page({ translations: [] }), '"translations" must be an object'],
  [page({ translations: { it: {} } }), 'no locale "it"'],
  [page({ translations: { en: {} } }), 'source locale'],
  [page({ translations: { 'fr-CA': {}, fr_ca: {} } }), 'fr-CA twice'],
  [page({ translations: { 'fr-CA': null } }), 'cannot be null'],
  [page({ translations: { 'fr-CA': { titre: 'x' } } }), 'unknown property "titre"'],
  [
    page({ translations: { 'fr-CA': { title: 'x', publish: true } } }),
    'Publish the page in English first',
  ],
  [page({ translations: { 'fr-CA': { body: 'x', publish: true } } }), 'needs a "title"'],
  [page({ translations: { 'fr-CA': { paragraphs: ['x'] } } }), 'has 0 paragraphs'],
  [page({ aliases: [{ site: 'other', path: '/x' }] }), 'no site "other"'],
  [page({ aliases: [{ site: 'main', path: '/WHO' }] }), 'belongs to the page "about"'],
  [page({ aliases: [{ site: 'main', path: '/_/login' }] }), 'cannot be an alias'],
  [{ kind: 'locale', tag: 'not a tag' }, 'no language tag'],
  [site({ locales: undefined }), 'needs a "name" and "locales"'],
  [site({ locales: ['it'] }), 'no locale "it"'],
  [site({ home: 'nowhere' }), 'no page "nowhere"'],
  [site({ handling: 'shrug' }), 'must be one of error, redirect, switch, ignore'],
  [site({ hosts: ['WWW.example.test'] }), 'belongs to the site "main"'],
  [node({ site: 'other' }), 'no site "other"'],
  [node({ parent: 'nowhere' }), 'no node "nowhere"'],
  [node({ parent: 'new' }), 'circle'],
  [node({ key: 'about', parent: 'team' }), 'circle'],
  [node({ slug: 'about' }), 'both have the slug "about"'],
  [node({ translations: { 'fr-CA': { slug: 'a-propos' } } }), 'both have the slug "a-propos"'],
  [node({ also: ['nowhere'] }), 'no page "nowhere"'],
  [node({ label: undefined }), 'needs a "label"'],
  [{ kind: 'review', id: '7', title: 'x', description: 'x' }, 'UUID'],
  [{ kind: 'localization', entityType: 'review', entityId: '7', locale: 'fr-CA' }, 'no review "7"'],
])('bad line %# is named with its cause, and nothing changes: $1', async (line, cause) => {
  const before = await everything();
  const lines = [page({ name: 'fine', publish: true }), line, { kind: 'locale', tag: 'sv' }];
  const error = await server.import(lines).catch((error) => error);
  expect(error.message).toMatch(/^Line 3: /);
  expect(error.message).toContain(cause);
  expect(await everything()).toEqual(before);
});

test.each([
  ['', 'Line 1: The bundle is empty.'],
  ['{"kind":"page"}', 'Line 1: A bundle starts with'],
  ['{"kind":"bundle","version":2}', 'Upgrade to import it'],
  [
    `${header}\n\n{"kind":\n[]`,
    /^Line 3: This is not valid JSON.*\nLine 4: Each line must be one JSON object\.$/,
  ],
  [
    Buffer.from(`${header}\n{"kind":"page","name":"é"}`, 'latin1'),
    'Line 2: This is not UTF-8 text.',
  ],
])('the text %j is refused', async (text, message) => {
  await expect(server.importText(text)).rejects.toThrow(message);
});

test('a byte-order mark, Windows line ends and empty lines are fine', async () => {
  const text = `\ufeff${header}\r\n\r\n${JSON.stringify(page({ name: 'windows' }))}\r\n\r\n`;
  expect((await server.importText(text)).counts).toEqual({ page: 1 });
});

test('names, keys and slugs match in any letter case and Unicode form', async () => {
  await server.import([
    page({
      kind: 'Page',
      name: 'Cafe\u0301',
      title: 'Café',
      publish: true,
      aliases: [{ site: 'MAIN', path: '/Coffee' }],
    }),
    node({ site: 'Main', key: 'café', slug: 'Re\u0301sto', page: 'CAFÉ' }),
  ]);
  for (const path of ['/café', '/coffee', '/résto'])
    expect(await visit(path)).toContain('<h1>Café</h1>');
});

test('what a line leaves out stays, and without "publish" so does what is live', async () => {
  await server.import([
    { kind: 'page', name: 'home', title: 'Draft' },
    { kind: 'site', key: 'main', name: 'Renamed' },
  ]);
  const home = await TestPage.named(server, 'home');
  expect((await home.variation()).draft).toMatchObject({
    title: 'Draft',
    description: 'Start here',
    body: expect.stringContaining('Hello'),
  });
  expect(await visit('/')).toContain('<title>Welcome · Renamed</title>');
  expect(await visit('/fr-ca')).toContain('Bienvenue');
});

test('importing a page again keeps the translations of matching paragraphs', async () => {
  await server.import([page({ name: 'again', body: '<p>First one</p><p>Second one</p>' })]);
  const again = await TestPage.named(server, 'again');
  await translateAll(server, again.entity, 'fr-CA');
  await server.import([
    page({ name: 'again', body: '<h2>Added</h2><p>Second one</p><p>First one</p>' }),
  ]);
  const fields = await readFields(server, again.entity, 'fr-CA');
  expect(fields.map(({ fieldValue }) => fieldValue)).toEqual([
    'fr-CA: New',
    null,
    'fr-CA: Second one',
    'fr-CA: First one',
  ]);
});

test('a translation with only a title stays linked, and is published with a warning', async () => {
  const line = page({
    name: 'linked',
    body: '<p>Text</p>',
    translations: { 'fr-CA': { title: 'Lié' } },
  });
  const { warnings } = await server.import([line], 'publish=true');
  expect(warnings).toEqual([
    { lineNumber: 2, message: expect.stringContaining('Paragraph 1 (not translated)') },
  ]);
  const linked = await TestPage.named(server, 'linked');
  expect([(await linked.variation('fr-CA')).kind, await linked.liveText('fr-ca')]).toEqual([
    'LINKED',
    'Lié|Text',
  ]);
});

test("an imported node goes live without an editor's unpublished changes", async () => {
  await server.sql("update nodes set label = 'Unpublished' where key = 'about'");
  await server.import([
    { kind: 'node', site: 'main', key: 'about', slug: 'us' },
    node({ label: 'Imported', page: 'about' }),
  ]);
  const body = await visit('/us');
  expect(body).toContain('>Imported</a>');
  expect(body).toContain('>About</a>');
  expect(body).not.toContain('Unpublished');
});

test('each line needs the permission for what it does', async () => {
  const editor = await server.as('editor');
  await editor.import([page({ name: 'by-editor', publish: true })]);
  for (const line of [
    site(),
    { kind: 'locale', tag: 'sv' },
    page({ publish: true, translations: { 'fr-CA': { title: 'x', publish: true } } }),
    page({ publish: true, translations: { 'fr-CA': { title: 'x', body: 'x', publish: true } } }),
  ]) {
    await expect(editor.import([line])).rejects.toMatchObject({ code: 'FORBIDDEN' });
  }
});

test.each([
  ['read', 150, { template: 'none' }],
  ['stored', 50, { translations: { 'fr-CA': { segments: { none: 'Rien' } } } }],
])('a line that cannot be %s ends the batch beside it too', async (_, bad, fault) => {
  const lines = Array.from({ length: 160 }, (_, number) =>
    page({ name: `half-${number}`, title: 'Half', publish: true, ...(number === bad && fault) }),
  );
  await expect(server.import(lines)).rejects.toThrow(`Line ${bad + 2}:`);
  expect(await server.sql("select from pages where name like 'half-%'")).toEqual([]);
});

test('in a bundle of several batches, a detached translation is approved just where it is published', async () => {
  const lines = Array.from({ length: 230 }, (_, number) => {
    const translation = { title: `Lot ${number}`, body: '<p>Un</p>', publish: number % 10 > 0 };
    return page({
      name: `lot-${number}`,
      title: 'Bulky',
      publish: true,
      translations: { 'fr-CA': translation },
    });
  });
  await server.import(lines);
  const counts = {};
  for (const state of ['APPROVED', 'LIVE', 'REVIEW_PENDING', 'OUTDATED']) {
    const query = `{ localizations(filter: { search: "bulky", state: ${state} }) { totalCount } }`;
    counts[state] = (await server.graphql(query)).totalCount;
  }
  expect(counts).toEqual({ APPROVED: 207, LIVE: 207, REVIEW_PENDING: 23, OUTDATED: 0 });

  // The sites' search catches up by its job.
  const unindexed =
    'select page_id, locale from live_pages except select page_id, locale from search_entries';
  await expect.poll(() => server.sql(unindexed), { timeout: 10_000 }).toEqual([]);
});

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { TestServer } from '../testing/TestServer';
import { ownEntity, readFields } from '../testing/translate';
import { loadConfig } from './loadConfig';

async function started(settings) {
  const server = new TestServer();
  onTestFinished(() => server.stop());
  await server.start(settings);
  return server;
}

async function configFile(text) {
  const folder = await mkdtemp(path.join(tmpdir(), 'waystation-config-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(path.join(folder, 'waystation.config.ts'), text);
  return path.join(folder, 'waystation.config.ts');
}

const glossaryConfig = (localizable) => `
  import { defineConfig, definePlugin, defineQuery, sql, type Plugin } from 'waystation';
  const countTerms = defineQuery({
    permission: 'glossary.read',
    run: async ({ db }) => (await sql\`table terms\`.execute(db)).rows.length,
  });
  const glossary: Plugin = definePlugin({
    name: 'glossary',
    permissions: { 'glossary.read': { title: 'See the glossary', roles: ['translator'] } },
    migrations: [{ name: 'create-terms', sql: \`
      create table terms (id serial primary key, term_text text, is_gone boolean default false);
      insert into terms (term_text) values ('Jetty')\` }],
    graphql: (builder) => builder.queryField('termCount', (t) => t.int({ resolve: (_r, _a, context) => countTerms(context) })),
    localizable: [{ entityType: 'term', title: 'Term', table: 'terms', deletedColumn: 'isGone',
      titleColumn: '${localizable}', fields: [{ fieldName: 'termText', title: 'Text', uiFieldType: 'TEXTBOX' }] }],
  });
  export default defineConfig({ plugins: [glossary] });`;

test('a plugin from a TypeScript config adds a table, a field, a permission and a localizable type', async () => {
  const server = await started(await loadConfig(await configFile(glossaryConfig('termText'))));
  expect(await (await server.as('translator')).graphql('{ termCount }')).toBe(1);
  await expect((await server.as('editor')).graphql('{ termCount }')).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });

  const term = ownEntity('term', '1');
  expect(await readFields(server, term, 'en')).toMatchObject([
    { fieldName: 'termText', sourceValue: 'Jetty' },
  ]);
  await server.sql('update terms set is_gone = true');
  expect(await readFields(server, term, 'en')).toBeNull();
});

test('a misspelt column of a localizable type stops the start, by name', async () => {
  const config = await loadConfig(await configFile(glossaryConfig('heading')));
  await expect(started(config)).rejects.toThrow(
    '"term" cannot be localized: column "heading" does not exist',
  );
});

test('so does a field that the config declares by halves', async () => {
  const text = glossaryConfig('termText').replace(", uiFieldType: 'TEXTBOX'", '');
  await expect(started(await loadConfig(await configFile(text)))).rejects.toThrow(
    '"term" cannot be localized: fields[0].uiFieldType is missing.',
  );
});

test.each([
  ['export default {', 'failed to load'],
  ['export default { plugins: [1] }', 'must export defineConfig'],
])('the config %j is refused', async (text, cause) => {
  await expect(loadConfig(await configFile(text))).rejects.toThrow(cause);
});

test.each([
  [
    "insert into migrations (plugin, name, sql) values ('pages', 'from-the-future', '')",
    'pages/from-the-future',
  ],
  ['update installation set format = 2', 'format 2'],
])('a database from a newer release is refused: %s', async (change, evidence) => {
  const server = await started();
  await server.sql(change);
  await server.stop();
  await expect(server.start()).rejects.toThrow(new RegExp(`newer release .*${evidence}`));
});

test('a password is made up for the first start only', async () => {
  const passwords = [];
  const settings = { administrator: {}, onPassword: (password) => passwords.push(password) };
  const server = await started(settings);
  await server.stop();
  await server.start(settings);
  expect(passwords).toEqual([expect.stringMatching(/^.{20,}$/)]);
});

test('the demo has work in every state, and fills only an empty database', async () => {
  const server = await started({ demo: true });
  // It was written before any worker listened.
  await expect.poll(() => server.sql('table localization_outbox'), { timeout: 10_000 }).toEqual([]);
  for (const state of ['UNTRANSLATED', 'REVIEW_PENDING', 'REJECTED', 'OUTDATED', 'APPROVED']) {
    const { totalCount } = await server.graphql(
      `{ localizations(filter: { entityType: "page", state: ${state} }) { totalCount } }`,
    );
    expect([state, totalCount > 0]).toEqual([state, true]);
  }
  const { items } = await server.graphql('{ pages { items { status } } }');
  expect(new Set(items.map(({ status }) => status))).toEqual(new Set(['DRAFT', 'LIVE', 'CHANGED']));
  expect((await server.visit('ferry.localhost/ar')).body).toContain('<html lang="ar" dir="rtl">');
  expect((await server.visit('museum.localhost/de/besuch')).body).toContain(
    'Führungen auf Deutsch',
  );

  await server.graphql('mutation { deleteReviews(selection: { filter: {} }) }');
  await server.stop();
  await server.start({ demo: true });
  expect(await server.graphql('{ reviews { totalCount } }')).toEqual({ totalCount: 0 });
});

test('what one process publishes, a live process on the same database serves', async () => {
  const portal = await started({ role: 'portal' });
  const live = await started({ role: 'live', connection: portal.connection });
  const page = { kind: 'page', name: 'home', publish: true };
  await portal.import([
    { kind: 'site', key: 'main', name: 'Main', locales: ['en'], home: 'home' },
    { ...page, title: 'First' },
  ]);
  await expect.poll(async () => (await live.visit('main.localhost/')).body).toContain('First');
  await portal.import([{ ...page, title: 'Second' }]);
  await expect.poll(async () => (await live.visit('main.localhost/')).body).toContain('Second');
  expect([live.waystation.portalUrl, portal.waystation.liveUrl]).toEqual([undefined, undefined]);
});

import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  isRequiredArgument,
} from 'graphql';
import pg from 'pg';
import { beforeAll, expect, test, vi } from 'vitest';
import { receiveMessage } from '../modules/messages/inbox';
import { notify } from '../modules/notices/notify';
import { node, page, site } from '../testing/lines';
import { TestExchange } from '../testing/TestExchange';
import { TestJob } from '../testing/TestJob';
import { TestPage } from '../testing/TestPage';
import { setRule } from '../testing/TestPerson';
import { useTestServer } from '../testing/TestServer';

const rowCount = 6;
const names = Array.from({ length: rowCount }, (_, index) => `row-${index}`);
const translations = { de: { title: 'Zeile', publish: true } };

/** Each of its jobs leaves the report of an import. */
const echo = {
  name: 'echo',
  title: 'Echo',
  targetLocales: async (_context, _page, locales) => locales,
  async begin(_context, job) {
    const texts = await job.untranslatedTexts('fr');
    await job.importTexts('fr', new Map(texts.map(({ id, text }) => [id, text])));
    return 'Sent.';
  },
};

// With no worker, every query belongs to a request.
const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    { kind: 'locale', tag: 'fr' },
    site('main', { locales: ['en', 'de'] }),
    ...names.flatMap((name) => [
      page(name, { translations, aliases: [{ site: 'main', path: `/to-${name}` }] }),
      page(`deleted-${name}`),
      page(`unsent-${name}`, { title: 'Unsent' }),
      node('main', name, { also: [`deleted-${name}`] }),
      { kind: 'document', name: `${name}.txt`, content: 'OSB0byA1', publish: true },
    ]),
  ],
  {
    role: 'portal',
    plugins: [{ name: 'echo', translationModules: [echo] }],
    config: { translationModule: 'echo' },
  },
);

/** For the lists that need any. */
const argumentsOf = { collectionEntries: 'collection: "note"' };

beforeAll(async () => {
  const { context } = server.waystation;
  const admin = await server.graphql('{ account { id } }');
  await server.graphql(`mutation { declareCollections(pilet: "notes", collections: {
    note: { title: "Note", fields: { title: { label: "Title", type: "text" } } } }) }`);
  await server.graphql('mutation { deletePages(selection: { filter: { search: "deleted" } }) }');
  for (const name of names) {
    await server.as('editor');
    await server.graphql(`mutation {
      createGroup(input: { name: "${name}", roles: ["editor"] }) { id }
      createRelease(input: { name: "${name}" }) { id }
      createReview(input: { title: "${name}", description: "Good" }) { id }
      createWebhook(input: { name: "${name}", url: "https://hooks.example/", events: ["content.published"] }) { __typename }
      saveGlossaryTerm(input: { locale: "en", text: "${name}", translations: [{ locale: "de", text: "Zeile" }] }) { id }
      createCollectionEntry(collection: "note", values: { title: "${name}" }) { id }
    }`);
    const stored = await TestPage.named(server, name);
    await TestJob.start(server, [stored], ['fr']);
    await server.import([page('revised', { title: `Version ${name.at(-1)}` })]);
    await setRule(server, { itemId: stored.id, roles: ['reader'] });
    await notify(context, { userIds: [admin.id], text: name });
    await receiveMessage(context, { routingKey: name, body: Buffer.from('{}'), size: 2 });
  }
  const exchange = new TestExchange(server);
  const xliff = await exchange.export('xliff12', { entityType: 'page', locale: 'de' });
  await exchange.post('/api/v1/memory/import', xliff);
  const pages = await Promise.all(names.map((name) => TestPage.named(server, `unsent-${name}`)));
  await TestJob.start(server, pages, ['fr']);
  const { items } = await server.graphql('{ translationImports(limit: 1) { items { id } } }');
  const revised = await TestPage.named(server, 'revised');
  argumentsOf.versions = `subject: { type: "page", id: "${revised.id}" }`;
  argumentsOf.translationImportUnits = `id: "${items[0].id}"`;
  await server.graphql('mutation { resyncLocalization { added } }');
});

/** No Explorer asks for these. They are worked out for one item at a time. */
const forDetailsOnly = [
  'documents.fileVersions',
  'documents.problems',
  'releases.review',
  'webhooks.deliveries',
];

const withoutArguments = (type) =>
  Object.values(type.getFields()).filter(({ args }) => !args.some(isRequiredArgument));

async function countQueries(query) {
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  const { items } = await server.graphql(query);
  const queries = spy.mock.calls.length;
  spy.mockRestore();
  return { rows: items.length, queries };
}

test('no list makes a query for each row', async () => {
  const schema = buildClientSchema({ __schema: await server.graphql(getIntrospectionQuery()) });
  const lists = Object.values(schema.getQueryType().getFields()).filter(
    ({ args, type }) =>
      args.some(({ name }) => name === 'limit') && getNamedType(type).name.endsWith('List'),
  );

  const [short, growing] = [[], []];
  for (const list of lists) {
    const count = (limit, selection) =>
      countQueries(
        `{ ${list.name}(limit: ${limit} ${argumentsOf[list.name] ?? ''}) { items { ${selection} } } }`,
      );
    if ((await count(rowCount, '__typename')).rows < rowCount) short.push(list.name);
    for (const { name, type } of withoutArguments(
      getNamedType(getNamedType(list.type).getFields().items.type),
    )) {
      if (forDetailsOnly.includes(`${list.name}.${name}`)) continue;
      const selection = isLeafType(getNamedType(type)) ? name : `${name} { __typename }`;
      const [one, all] = [await count(1, selection), await count(rowCount, selection)];
      if (all.queries - one.queries >= rowCount - 1)
        growing.push(`${list.name}.${name}: ${one.queries} → ${all.queries}`);
    }
  }
  expect({ short, growing }).toEqual({ short: [], growing: [] });
});

test.each([
  ['limit: 2', 2],
  ['limit: 0', 0],
  ['offset: 50', 0],
])('a search with %s still counts all its rows', async (window, length) => {
  const { items, totalCount } = await server.graphql(
    `{ pages(filter: { search: "page row" }, ${window}) { items { id } totalCount } }`,
  );
  expect([items.length, totalCount]).toEqual([length, rowCount]);
});

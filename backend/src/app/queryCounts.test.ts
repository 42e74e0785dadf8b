import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  isRequiredArgument,
} from 'graphql';
import pg from 'pg';
import { beforeAll, expect, test, vi } from 'vitest';
import { node, page, site } from '../testing/lines';
import { useTestServer } from '../testing/TestServer';

const rowCount = 6;
const names = Array.from({ length: rowCount }, (_, index) => `row-${index}`);
const translations = { de: { title: 'Zeile', publish: true } };

// With no worker, every query belongs to a request.
const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    site('main', { locales: ['en', 'de'] }),
    ...names.flatMap((name) => [
      page(name, { translations, aliases: [{ site: 'main', path: `/to-${name}` }] }),
      page(`deleted-${name}`),
      node('main', name),
      { kind: 'document', name: `${name}.txt`, content: 'OSB0byA1', publish: true },
    ]),
  ],
  { role: 'portal' },
);

beforeAll(async () => {
  await server.graphql('mutation { deletePages(selection: { filter: { search: "deleted" } }) }');
  for (const name of names) {
    await server.as('editor');
    await server.graphql(`mutation {
      createGroup(input: { name: "${name}", roles: ["editor"] }) { id }
      createRelease(input: { name: "${name}" }) { id }
      createReview(input: { title: "${name}", description: "Good" }) { id }
      createWebhook(input: { name: "${name}", url: "https://hooks.example/", events: ["content.published"] }) { __typename }
      saveGlossaryTerm(input: { locale: "en", text: "${name}", translations: [{ locale: "de", text: "Zeile" }] }) { id }
    }`);
  }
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
  const lists = withoutArguments(schema.getQueryType()).filter(
    ({ args, type }) =>
      args.some(({ name }) => name === 'limit') && getNamedType(type).name.endsWith('List'),
  );

  const [filled, growing] = [[], []];
  for (const list of lists) {
    const count = (limit, selection) =>
      countQueries(`{ ${list.name}(limit: ${limit}) { items { ${selection} } } }`);
    if ((await count(rowCount, '__typename')).rows < rowCount) continue;
    filled.push(list.name);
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
  expect(growing).toEqual([]);
  expect(filled).toEqual(
    expect.arrayContaining(
      'auditEntries deletedItems documents glossaryTerms groups localizations pages pilets redirects releases reviews users webhooks'.split(
        ' ',
      ),
    ),
  );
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

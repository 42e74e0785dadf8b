import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { allRoles } from '../modules/identity/roles';
import { useTestServer } from '../testing/TestServer';

const server = useTestServer();

const everyone = allRoles.filter((role) => role !== 'administrator');
const readers = ['editor', 'approver', 'translator', 'translation-reviewer'];

/** Who may call what, besides administrators. A new field or route has to be entered here. */
const allowed = [
  [everyone, 'roles locales apiTokens createApiToken revokeApiToken changePassword'],
  [
    readers,
    'reviews review pages page pageByName pageSourceLocales sites site navigationNode explainUrl',
  ],
  [readers, 'entityDefinitions sourceEntity entityLocalization localizations'],
  [readers, 'validateEntityLocalizations prepareEntityLocalizationsForPublishing'],
  [['editor', 'translator', 'translation-reviewer'], 'localizeEntity localizeFields'],
  [['editor'], 'createReview updateReview deleteReview deleteReviews'],
  [
    ['editor'],
    'createPage updatePageDraft renamePage deletePages createNode updateNode moveNode deleteNode',
  ],
  [['editor', 'approver'], 'publishPage unpublishPage publishNavigation'],
  [[], 'users user createUser updateUser resetPassword createSite updateSite deleteSite'],
  [['editor'], 'duplicatePage suggestedPageName updatePageLocaleValues'],
  [readers, 'dataSources POST:/api/v1/preview/:pageId'],
  [[], 'reencodeNames'],
  [readers, 'contentTypes siteColumns fieldTypes'],
  [[], 'createContentType updateContentType deleteContentType'],
  [[], 'createSiteColumn updateSiteColumn deleteSiteColumn'],
  [readers, 'cmsSite GET:/api/v1/design/code-templates/:id/image'],
  [[], 'design saveDesignFile uploadDesignFile renameDesignFile deleteDesignFile'],
  [[], 'restoreDesignVersion publishDesign POST:/api/v1/design GET:/_/design/draft/*file'],
  [[], 'updateBranding'],
  [readers, 'GET:/api/v1/newsletter/:pageId'],
  [['editor'], 'pushMasterPageDown createMenu renameMenu deleteMenu'],
  [readers, 'documents document documentUses'],
  [readers, 'GET:/api/v1/documents/:id/file GET:/api/v1/documents/:id/image'],
  [['editor'], 'updateDocument renameDocument restoreDocumentFile deleteDocuments'],
  [['editor'], 'POST:/api/v1/documents POST:/api/v1/documents/:id/file'],
  [['editor', 'approver'], 'publishDocument unpublishDocument'],
  [[], 'createLocale updateLocale deleteLocale'],
  [[], 'declareEntityDefinition upsertLocalizationSourceEntity deleteLocalizationSourceEntity'],
  [everyone, 'GET:/api/v1/pilet'],
  [everyone, 'notices markNoticesRead noticeMail setNoticeMail myWork'],
  [readers, 'GET:/api/v1/preview/:pageId'],
  [['editor'], 'POST:/api/v1/import'],
].flatMap(([roles, names]) => names.split(' ').map((name) => [name, roles]));

function sampleOf(type) {
  if (isNonNullType(type)) return sampleOf(type.ofType);
  if (isListType(type)) return '[]';
  if (isEnumType(type)) return type.getValues()[0].name;
  if (isInputObjectType(type)) return `{ ${samplesOf(Object.values(type.getFields()))} }`;
  if (type.name === 'Boolean') return 'true';
  return type.name === 'Int' ? '1' : '"x"';
}

function samplesOf(inputs) {
  return inputs
    .filter(({ type }) => isNonNullType(type))
    .map(({ name, type }) => `${name}: ${sampleOf(type)}`)
    .join(', ');
}

const calls = new Map();

beforeAll(async () => {
  const schema = buildClientSchema({ __schema: await server.graphql(getIntrospectionQuery()) });
  for (const [keyword, root] of [
    ['query', schema.getQueryType()],
    ['mutation', schema.getMutationType()],
  ]) {
    for (const { name, args, type } of Object.values(root.getFields())) {
      const given = samplesOf(args);
      const query = `${keyword} { ${name}${given && `(${given})`} ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'} }`;
      calls.set(name, (client) =>
        client.graphql(query).then(
          () => 'OK',
          ({ code }) => code,
        ),
      );
    }
  }
  const routes = server.waystation.context.plugins.flatMap(({ routes = [] }) => routes);
  for (const { method, path } of routes.filter(({ isPublic }) => !isPublic)) {
    calls.set(
      `${method}:${path}`,
      async (client) => JSON.parse((await client.request(path, { method })).body).code,
    );
  }
});

test('the table names every field and every route that is not public', () => {
  expect(allowed.map(([name]) => name).sort()).toEqual([...calls.keys()].sort());
});

test('nobody gets anything without signing in', async () => {
  for (const [name, call] of calls)
    expect([name, await call(server.nobody)]).toEqual([name, 'UNAUTHENTICATED']);
});

test.each(allRoles)('the role %s may do what the table says, and nothing else', async (role) => {
  const client = await server.as(role);
  for (const [name, roles] of allowed) {
    const code = await calls.get(name)(client);
    const isAllowed = role === 'administrator' || roles.includes(role);
    expect([name, code !== 'FORBIDDEN']).toEqual([name, isAllowed]);
    expect([name, code]).not.toEqual([name, 'INTERNAL']);
  }
});

test('a user with no role may do nothing', async () => {
  const client = await server.as();
  for (const [name, call] of calls) expect([name, await call(client)]).toEqual([name, 'FORBIDDEN']);
});

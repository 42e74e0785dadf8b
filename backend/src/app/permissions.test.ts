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
import { health } from './createPortal';

const server = useTestServer();

const everyone = allRoles.filter((role) => role !== 'administrator');
const readers = ['editor', 'approver', 'translator', 'translation-reviewer', 'reader'];
const editors = ['editor'];
const publishers = ['editor', 'approver'];
const translators = ['editor', 'translator', 'translation-reviewer'];
const administrators = [];
/** Needs no sign-in. */
const anyone = [...everyone, 'no role', 'nobody'];

/** Who may call what, besides administrators. A new field or route goes under its module. */
const allowed = [
  // platform
  [anyone, 'GET:/healthz'],

  // identity
  [anyone, 'GET:/api/v1/sign-in POST:/api/v1/sign-in DELETE:/api/v1/sign-in'],
  [anyone, 'GET:/api/v1/sign-in/providers/:key GET:/api/v1/sign-in/callback'],
  [anyone, 'POST:/api/v1/sign-in/reset POST:/api/v1/sign-in/link POST:/api/v1/sign-in/password'],
  [everyone, 'roles permissions permissionsOn groups group account changePassword changeEmail'],
  [everyone, 'apiTokens createApiToken revokeApiToken'],
  [administrators, 'users user people createUser updateUser allApiTokens'],
  [administrators, 'inviteUser withdrawInvitation createPasswordLink resetPassword'],
  [administrators, 'createGroup updateGroup deleteGroup addGroupMembers removeGroupMembers'],
  [administrators, 'createRole updateRole deleteRole'],
  [
    administrators,
    'itemAccess accessRules accessItems setAccessRule removeAccessRule explainAccess',
  ],
  [administrators, 'auditEntries auditActions auditSubjects GET:/api/v1/audit-log.csv'],

  // bundles
  [editors, 'POST:/api/v1/import'],
  [administrators, 'POST:/api/v1/export POST:/api/v1/backup'],

  // feed
  [anyone, 'GET:/api/v1/pilet/:fingerprint/*file'],
  [everyone, 'GET:/api/v1/pilet reportPiletFailure'],
  [['plugin-publisher'], 'POST:/api/v1/pilet createPublishingToken pilets pilet'],
  [['plugin-publisher'], 'releasePilet rollBackPilet updatePilet'],

  // notices
  [everyone, 'notices markNoticesRead noticeMail setNoticeMail myWork'],

  // activity
  [everyone, 'GET:/api/v1/activity'],
  [everyone, 'POST:/api/v1/presence/:visitId DELETE:/api/v1/presence/:visitId'],

  // workflow: most of it checks the permissions of its subject's type, as workflow/editing.test.ts shows
  [
    everyone,
    'workflow versions versionChanges restoreVersion submitForApproval withdrawSubmission',
  ],
  [everyone, 'schedule cancelSchedule checkOut checkIn discardCheckOut bulkRuns dismissBulkRun'],
  [editors, 'deletedItems recyclableTypes restoreDeletedItem restoreDeletedItems'],
  [['approver'], 'approveSubmission rejectSubmission'],
  [administrators, 'takeOverCheckOut eraseDeletedItems'],
  // A run needs the permission of its step, and the sample's is APPROVE.
  [['approver'], 'startPageBulkRun startDocumentBulkRun'],

  // webhooks
  [administrators, 'webhooks webhook createWebhook updateWebhook deleteWebhook'],
  [administrators, 'replaceWebhookSecret testWebhook resendWebhookDelivery'],

  // localization
  [everyone, 'locales'],
  [readers, 'entityDefinitions sourceEntity entityLocalization localizations'],
  [readers, 'relatedEntities validateEntityLocalizations prepareEntityLocalizationsForPublishing'],
  [readers, 'localizationOverview nextLocalization translationComments translationHistory'],
  [readers, 'memoryEntries memoryMatches glossary glossaryTerms'],
  [translators, 'localizeEntity localizeFields setWarningDismissed'],
  [
    translators,
    'pretranslate startBulkPretranslation addTranslationComment deleteTranslationComment setTranslationCommentsResolved',
  ],
  [['editor', 'translation-reviewer'], 'translators assignLocalizations'],
  [
    ['translation-reviewer'],
    'startBulkApproval deleteMemoryEntries saveGlossaryTerm deleteGlossaryTerms',
  ],
  [
    administrators,
    'createLocale updateLocale deleteLocale resyncLocalization createServiceToken declareEntityDefinition',
  ],
  [administrators, 'upsertLocalizationSourceEntity deleteLocalizationSourceEntity'],

  // exchange
  [readers, 'POST:/api/v1/translations/export GET:/api/v1/memory.tmx GET:/api/v1/glossary.csv'],
  [translators, 'POST:/api/v1/translations/import applyTranslationImport discardTranslationImport'],
  [translators, 'translationImports translationImport translationImportUnits'],
  [['translation-reviewer'], 'POST:/api/v1/memory/import POST:/api/v1/glossary/import'],

  // contentTypes
  [readers, 'contentTypes siteColumns fieldTypes'],
  [administrators, 'createContentType updateContentType deleteContentType'],
  [administrators, 'createSiteColumn updateSiteColumn deleteSiteColumn'],

  // collections: each has permissions of its own, as collections.test.ts shows
  [everyone, 'collections collectionEntries collectionEntry'],
  [everyone, 'createCollectionEntry updateCollectionEntry deleteCollectionEntries'],
  [['plugin-publisher'], 'declareCollections'],

  // services: each has a permission of its own, as services.test.ts shows
  [anyone, 'GET:/.well-known/jwks.json'],
  ...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [
    everyone,
    `${method}:/api/v1/services/:key{/*path}`,
  ]),
  [administrators, 'services service createService updateService deleteService replaceSigningKey'],

  // piletKit
  [anyone, 'GET:/api/v1/kit/index.json GET:/api/v1/kit/shell.tgz'],
  [anyone, 'GET:/api/v1/kit/portal.tgz GET:/api/v1/kit/ui.tgz'],

  // design
  [anyone, 'GET:/api/v1/branding GET:/api/v1/branding/logo'],
  [readers, 'cmsSite dataSources GET:/api/v1/design/code-templates/:id/image'],
  [administrators, 'design saveDesignFile uploadDesignFile renameDesignFile deleteDesignFile'],
  [administrators, 'publishDesign POST:/api/v1/design updateBranding'],

  // documents
  [readers, 'documents document documentUses'],
  [readers, 'GET:/api/v1/documents/:id/file GET:/api/v1/documents/:id/image'],
  [editors, 'updateDocument renameDocument restoreDocumentFile deleteDocuments'],
  [editors, 'POST:/api/v1/documents POST:/api/v1/documents/:id/file'],
  [publishers, 'publishDocument unpublishDocument'],

  // pages
  [readers, 'pages page pageByName pageSourceLocales'],
  [editors, 'createPage updatePageDraft renamePage deletePages'],
  [editors, 'duplicatePage suggestedPageName updatePageLocaleValues'],
  [publishers, 'publishPage unpublishPage'],
  [administrators, 'reencodeNames'],

  // navigation
  [readers, 'sites site navigationNode navigationNodes navigationProviders'],
  [editors, 'createNode updateNode moveNode deleteNode'],
  [editors, 'pushMasterPageDown createMenu renameMenu deleteMenu'],
  [readers, 'redirects redirect brokenLinks'],
  [
    publishers,
    'createRedirect updateRedirect deleteRedirects POST:/api/v1/sites/:siteId/redirects',
  ],
  [publishers, 'publishNavigation'],
  [administrators, 'createSite updateSite deleteSite'],

  // readers
  [readers, 'protection'],
  [publishers, 'setReaders'],
  [administrators, 'defaultErrorPages errorFiles updateDefaultErrorPages'],

  // variations
  [readers, 'siteVariations linkingPreview'],
  [translators, 'createVariations'],
  [editors, 'detachVariation linkVariation deleteVariation updateVariations updateSiteVariations'],
  [editors, 'createHierarchies endHierarchy'],
  [administrators, 'updateVariationSettings'],

  // relations
  [readers, 'relationTypes pageRelations'],
  [editors, 'relatePages unrelatePages'],
  [administrators, 'saveRelationType deleteRelationType'],

  // pageXml
  [readers, 'GET:/api/v1/pages.xml POST:/api/v1/pages.xml'],

  // translationJobs
  [readers, 'translationJobs translationJob'],
  [translators, 'machineSuggestion'],
  [editors, 'translationPlan translatePages retryTranslationJob cancelTranslationJob'],

  // releases
  [readers, 'releases release'],
  [editors, 'createRelease updateRelease deleteRelease'],
  [editors, 'addToRelease removeFromRelease submitRelease'],
  [['approver'], 'approveRelease rejectRelease'],
  [publishers, 'publishRelease rollBackRelease'],

  // shareLinks
  [publishers, 'shareLinks createShareLink revokeShareLink'],

  // live
  [anyone, 'GET:/shared/:secret GET:/shared/:secret/:signature/:id/:part'],
  [readers, 'GET:/api/v1/releases/:releaseId/preview'],
  [readers, 'GET:/api/v1/releases/:releaseId/documents/:id/:part'],
  [anyone, 'GET:/_/design/*file'],
  [readers, 'explainUrl GET:/api/v1/newsletter/:pageId'],
  [readers, 'GET:/api/v1/preview/:pageId POST:/api/v1/preview/:pageId'],
  [administrators, 'GET:/_/design/draft/*file'],

  // messages
  [administrators, 'brokerStatus parkedMessages parkedMessageBody'],
  [administrators, 'retryParkedMessages discardParkedMessages'],

  // reviews
  [readers, 'reviews review'],
  [editors, 'createReview updateReview deleteReview deleteReviews'],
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
  for (const { method, path } of [health, ...routes]) {
    calls.set(`${method}:${path}`, async (client) => {
      // A stream never ends, so only the head of the answer is read.
      const { status, body } = await fetch(server.waystation.portalUrl + path, {
        method,
        headers: client.token ? { Authorization: `Bearer ${client.token}` } : {},
        redirect: 'manual',
      });
      await body?.cancel();
      return { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 500: 'INTERNAL' }[status] ?? 'OK';
    });
  }
});

test('the table names every field and every route', () => {
  expect(allowed.map(([name]) => name).sort()).toEqual([...calls.keys()].sort());
});

test.each([...allRoles, 'no role', 'nobody'])(
  '%s may do what the table says, and nothing else',
  async (role) => {
    const client =
      role === 'nobody'
        ? server.nobody
        : await server.as(...allRoles.filter((key) => key === role));
    const refusal = role === 'nobody' ? 'UNAUTHENTICATED' : 'FORBIDDEN';
    const [outcomes, expected] = [{}, {}];
    for (const [name, roles] of allowed) {
      const code = await calls.get(name)(client);
      // The sample input names nothing that exists, so any other refusal comes after the permission check.
      outcomes[name] = ['UNAUTHENTICATED', 'FORBIDDEN', 'INTERNAL'].includes(code)
        ? code
        : 'allowed';
      expected[name] = role === 'administrator' || roles.includes(role) ? 'allowed' : refusal;
    }
    expect(outcomes).toEqual(expected);
  },
);

test('a service token is let in only where services call, and only for its own id', async () => {
  const openTo = async (serviceId) => {
    const { secret } = await server.graphql(
      `mutation { createServiceToken(name: "Test", serviceId: "${serviceId}") { secret } }`,
    );
    const open = [];
    for (const [name, roles] of allowed) {
      if (roles === anyone) continue;
      if ((await calls.get(name)(server.withToken(secret))) !== 'FORBIDDEN') open.push(name);
    }
    return open.sort();
  };
  expect(await openTo('other')).toEqual(['locales']);
  expect(await openTo('x')).toEqual([
    'declareEntityDefinition',
    'deleteLocalizationSourceEntity',
    'entityLocalization',
    'locales',
    'localizeEntity',
    'prepareEntityLocalizationsForPublishing',
    'sourceEntity',
    'upsertLocalizationSourceEntity',
    'validateEntityLocalizations',
  ]);
});

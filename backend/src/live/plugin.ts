import type { Site } from '../modules/navigation/site';
import type { Context } from '../platform/context';
import type { SchemaBuilder } from '../platform/graphql/buildSchema';
import { defineLoader } from '../platform/graphql/defineLoader';
import { definePlugin, type Plugin } from '../platform/plugin';
import { isAssigned, canonicalPath, placeOn, withHost } from './addresses';
import { assetRoutes } from './assetRoutes';
import { freezeElements, frozenElementsMigration } from './elements/frozenElements';
import { pageSources } from './elements/pageSources';
import { defineExplainUrl } from './explainUrl';
import type { LiveAccess } from './liveAccess';
import { findLiveDocument } from './liveDocuments';
import { loadLivePages } from './livePages';
import { liveGrants, liveRoleShape } from './liveRole';
import { furtherPages } from './menus/furtherPages';
import { addNewsletterSchema, newsletterRoute } from './newsletter/newsletterApi';
import { previewRoutes } from './previewRoutes';
import { releaseRoutes } from './previews/releaseRoutes';
import { sharedRoutes } from './previews/sharedRoutes';
import { apiOriginsShape } from './resolveApi';
import { indexPublished, indexSearch, searchMigration } from './search/searchIndex';

const livePageOf = defineLoader(({ db }, ids: readonly string[]) => loadLivePages(db, ids));

function addLiveSchema(builder: SchemaBuilder, live: LiveAccess): void {
  // A site's own hosts may not lead here yet, but `<key>.localhost` always does.
  const originFor = ({ baseUrl, key }: Site): string =>
    baseUrl ?? withHost(live.url, `${key}.localhost`);

  async function liveUrlOf(
    context: Context,
    pageId: string,
    locale: string,
  ): Promise<string | undefined> {
    const [catalog, page] = await Promise.all([live.catalog(context), livePageOf(context, pageId)]);
    if (!page?.locales.includes(locale)) return undefined;
    const site = catalog.sites.find(
      (site) => site.settings.locales.includes(locale) && isAssigned(page, site),
    );
    return site && originFor(site.settings) + canonicalPath({ catalog, site, locale }, page);
  }

  async function documentUrlOf(context: Context, id: string): Promise<string | undefined> {
    const catalog = await live.catalog(context);
    for (const site of [...catalog.sites, undefined]) {
      const place = placeOn(catalog, site, '');
      const document = await findLiveDocument(context.db, place, { id });
      if (document && (!site || isAssigned(document, site) || document.isUsedOnSite))
        return (site ? originFor(site.settings) : live.url.origin) + canonicalPath(place, document);
    }
    return undefined;
  }

  const explainUrl = defineExplainUrl(live);

  builder.objectField('Site', 'liveUrl', (t) =>
    t.string({ resolve: (site) => `${originFor(site)}/` }),
  );
  builder.objectField('Document', 'liveUrl', (t) =>
    t.string({
      nullable: true,
      description:
        'On the first site that has it, or else on a host of no site. Null unless it is live.',
      resolve: ({ id, isLive }, _args, context) => (isLive ? documentUrlOf(context, id) : null),
    }),
  );
  builder.objectFields('PageVariation', (t) => ({
    liveUrl: t.string({
      nullable: true,
      description: 'Null unless the variation is live, and on a site that has its locale.',
      resolve: ({ pageId, locale }, _args, context) => liveUrlOf(context, pageId, locale),
    }),
    previewUrl: t.string({
      description: 'The draft in its design, on the portal. For a sandboxed frame.',
      resolve: ({ pageId, locale }) => `/api/v1/preview/${pageId}?locale=${locale}`,
    }),
  }));
  addNewsletterSchema(builder, live);
  builder.queryField('explainUrl', (t) =>
    t.field({
      type: 'JSON',
      description:
        'How a live URL resolves: { status, site, locale, page, document, activeNode, location, paths, steps }.',
      args: {
        url: t.arg.string({ required: true }),
        username: t.arg.string({ description: 'The visitor is this user.' }),
        groups: t.arg.stringList({
          description: 'The visitor has signed in, and is in these groups.',
        }),
        languages: t.arg.stringList({ description: 'What their browser asks for, in order.' }),
      },
      resolve: (_root, question, context) => explainUrl(context, question),
    }),
  );
}

/** What the portal shows of the live site: addresses, previews and how a URL resolves. */
export function createLivePlugin(live: LiveAccess): Plugin {
  return definePlugin({
    name: 'live',
    routes: [
      ...previewRoutes(live),
      ...sharedRoutes(live),
      ...releaseRoutes(live),
      ...assetRoutes(live),
      newsletterRoute(live),
    ],
    migrations: [frozenElementsMigration, searchMigration],
    dataSources: pageSources,
    navigationProviders: [furtherPages],
    configShape: { ...apiOriginsShape, ...liveRoleShape },
    liveGrants,
    jobs: { 'index-search': indexSearch },
    async onPagesPublished(context, snapshots) {
      await indexPublished(context, snapshots);
      await freezeElements(context, snapshots);
    },
    graphql: (builder) => addLiveSchema(builder, live),
  });
}

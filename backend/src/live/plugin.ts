import type { Site } from '../modules/navigation/site';
import type { Context } from '../platform/context';
import { isAnyOf } from '../platform/database/expressions';
import { invalidField } from '../platform/errors';
import type { SchemaBuilder } from '../platform/graphql/buildSchema';
import { defineLoader } from '../platform/graphql/defineLoader';
import { defineQuery } from '../platform/operations';
import { definePlugin, type Plugin } from '../platform/plugin';
import { isAssigned, pagePath, withHost } from './addresses';
import { assetRoutes } from './assetRoutes';
import { freezeElements, frozenElementsMigration } from './elements/frozenElements';
import { pageSources } from './elements/pageSources';
import type { LiveAccess } from './liveAccess';
import { filePath, loadLiveDocuments } from './liveDocuments';
import { loadLivePages } from './livePages';
import { addNewsletterSchema, newsletterRoute } from './newsletter/newsletterApi';
import { previewRoutes } from './previewRoutes';
import { resolveUrl } from './resolveUrl';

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
    return site && originFor(site.settings) + pagePath({ catalog, site, locale }, page);
  }

  async function documentUrlOf(context: Context, id: string): Promise<string | undefined> {
    for (const site of [...(await live.catalog(context)).sites, undefined]) {
      const [document] = await loadLiveDocuments(context.db, site, isAnyOf('id', [id]));
      if (document)
        return (site ? originFor(site.settings) : live.url.origin) + filePath(document.name);
    }
    return undefined;
  }

  const explainUrl = defineQuery({
    permission: 'navigation.read',
    async run(context, text: string) {
      const url = URL.parse(/^https?:\/\//i.test(text) ? text : `http://${text}`);
      if (!url)
        throw invalidField('url', 'Give a whole address, such as http://www.example.com/about.');
      const { status, place, page, activeNode, location, steps } = await resolveUrl(
        context.db,
        await live.catalog(context),
        url,
      );
      return {
        status,
        site: place.site?.settings.key ?? null,
        locale: place.locale,
        page: page?.name ?? null,
        activeNode: activeNode ? { id: activeNode.id, key: activeNode.key } : null,
        location,
        steps,
      };
    },
  });

  builder.objectField('Site', 'liveUrl', (t) =>
    t.string({ resolve: (site) => `${originFor(site)}/` }),
  );
  builder.objectField('Document', 'liveUrl', (t) =>
    t.string({
      nullable: true,
      description: 'On the first site that may show it. Null unless it is live.',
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
        'How a live URL resolves: { status, site, locale, page, activeNode, location, steps }.',
      args: { url: t.arg.string({ required: true }) },
      resolve: (_root, { url }, context) => explainUrl(context, url),
    }),
  );
}

/** What the portal shows of the live site: addresses, previews and how a URL resolves. */
export function createLivePlugin(live: LiveAccess): Plugin {
  return definePlugin({
    name: 'live',
    routes: [...previewRoutes(live), ...assetRoutes(live), newsletterRoute(live)],
    migrations: [frozenElementsMigration],
    dataSources: pageSources,
    onPagesPublished: freezeElements,
    graphql: (builder) => addLiveSchema(builder, live),
  });
}

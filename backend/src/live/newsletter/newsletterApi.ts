import type { CmsSite, PageContent } from '@waystation/content';
import { loadPages, sourceDraftOf } from '../../modules/pages/page';
import { invalidField } from '../../platform/errors';
import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { defineLoader } from '../../platform/graphql/defineLoader';
import type { Route } from '../../platform/http/routes';
import { originOf, canonicalPath } from '../addresses';
import type { LiveAccess } from '../liveAccess';
import { previewScene } from '../previewScene';
import { renderPage } from '../render/renderPage';
import { MailDocument } from './MailDocument';
import { resourceAt } from './resources';

const newsletterPath = '/api/v1/newsletter';

const pageOf = defineLoader(
  async ({ db }, ids: readonly string[]) =>
    new Map((await loadPages(db, ids)).map((page) => [page.id, page])),
);

function isNewsletter({ pageTemplates }: CmsSite, { template }: PageContent): boolean {
  return pageTemplates.some(({ id, kind }) => id === template && kind === 'newsletter');
}

/** It exports what the preview shows, so that a newsletter can be tried out before it is live. */
export function newsletterRoute(live: LiveAccess): Route {
  return {
    method: 'GET',
    path: `${newsletterPath}/:pageId`,
    async handle(http, context) {
      const query = new URLSearchParams(http.querystring);
      const { scene, shown } = await previewScene(context, live, http.params.pageId ?? '', query);
      if (!isNewsletter(scene.place.catalog.design.cmsSite, shown.content)) {
        throw invalidField('pageId', "This page's template is not a newsletter.");
      }
      http.body = await MailDocument.from(await renderPage(context.db, scene, shown), {
        url: originOf(scene.place.site, scene.url) + canonicalPath(scene.place, shown.page),
        find: (written, from) => resourceAt(context, scene, written, from),
        embedsImages: query.get('images') !== 'linked',
      });
      http.set('Content-Security-Policy', 'sandbox');
      http.attachment(`${shown.page.name}.${shown.locale}.html`);
    },
  };
}

export function addNewsletterSchema(builder: SchemaBuilder, live: LiveAccess): void {
  builder.objectField('PageVariation', 'newsletterUrl', (t) =>
    t.string({
      nullable: true,
      description:
        'Downloads the draft as self-contained HTML. Add "&images=linked" for a small file. Null unless the template is a newsletter.',
      async resolve({ pageId, locale }, _args, context) {
        const [{ design }, page] = await Promise.all([
          live.catalog(context),
          pageOf(context, pageId),
        ]);
        if (!page) return null;
        const { content } = page.drafts.get(locale) ?? sourceDraftOf(page);
        return isNewsletter(design.cmsSite, content)
          ? `${newsletterPath}/${pageId}?locale=${locale}`
          : null;
      },
    }),
  );
}

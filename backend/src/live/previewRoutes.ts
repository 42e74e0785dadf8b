import { readPreview } from '../modules/pages/readVariations';
import { pageNotFound } from '../modules/pages/page';
import { WaystationError } from '../platform/errors';
import type { Route } from '../platform/http/routes';
import { sendImmutable } from '../platform/http/sendImmutable';
import { firstSiteOf, nodeOf } from './addresses';
import type { LiveAccess } from './liveAccess';
import { loadLivePages } from './livePages';
import { assetAt, assetsPrefix } from './render/compileDesign';
import { renderPage } from './render/renderPage';

/**
 * A design can run no script and send no form, so it cannot act as the editor. Sharing the origin
 * lets the portal update the preview and follow clicks in it, and lets it load draft documents.
 */
const previewPolicy = "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'";

/** The portal may not frame a link's target. This sends links to windows, which the sandbox refuses. */
const linksOff = '<base target="_blank">';

export function previewRoutes(live: LiveAccess): Route[] {
  return [
    {
      method: 'GET',
      path: '/api/v1/preview/:pageId',
      async handle(http, context) {
        const wanted = new URLSearchParams(http.querystring).get('locale') ?? undefined;
        const {
          page: { id },
          locale,
          content,
        } = await readPreview(context, { id: http.params.pageId ?? '', locale: wanted });
        const catalog = await live.catalog(context);
        const page = (await loadLivePages(context.db, [id])).get(id);
        if (!page) throw pageNotFound();
        // A page that is on no site yet is shown in the frame of one that it could join.
        const site =
          firstSiteOf(catalog, page) ??
          catalog.sites.find(({ settings }) => settings.locales.includes(locale));
        const scene = {
          place: { catalog, site, locale },
          url: live.url,
          isPreview: true,
          activeNode: nodeOf(page, site),
        };
        http.set('Content-Security-Policy', previewPolicy);
        http.type = 'html';
        http.body = (await renderPage(context.db, scene, { page, locale, content })) + linksOff;
      },
    },
    {
      method: 'GET',
      path: `${assetsPrefix}*file`,
      // The live site shows these files to anyone.
      isPublic: true,
      async handle(http, context) {
        const asset = assetAt((await live.catalog(context)).design, http.path);
        if (!asset) throw new WaystationError('NOT_FOUND', 'The design has no such file.');
        http.set('Content-Security-Policy', 'sandbox');
        sendImmutable(http, http.path, asset);
      },
    },
  ];
}

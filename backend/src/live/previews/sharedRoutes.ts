import { createHmac } from 'node:crypto';
import { filterVisibleDocuments } from '../../modules/documents/documentAccess';
import { openShareLink, sharedPath, type ShareLink } from '../../modules/shareLinks/shareLinks';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import type { Http, Route } from '../../platform/http/routes';
import type { LiveAccess } from '../liveAccess';
import { previewScene } from '../previewScene';
import { loadDraftDocuments } from '../render/documentViews';
import { renderPage } from '../render/renderPage';
import { failurePage, previewNotice, sendPreview, sendPreviewDocument } from './sendPreview';

const draftMark = `<p lang="en" dir="ltr" style="position: fixed; z-index: 2147483647; left: 16px; bottom: 16px; margin: 0;
  padding: 6px 14px; border-radius: 16px; background: #1c1d22; color: #fff; font: 500 13px/20px system-ui">Preview of a draft</p>`;

/** A link opens the documents that its page has shown, and no others. */
function documentPathOf({ secret, signingKey }: ShareLink, id: string): string {
  const signature = createHmac('sha256', signingKey).update(id).digest('base64url');
  return `${sharedPath}/${secret}/${signature}/${id}`;
}

async function sendSharedDocument(http: Http, context: Context): Promise<void> {
  const { secret = '', id = '', part } = http.params;
  const opened = await openShareLink(context, secret);
  const isShown =
    opened &&
    contentHash(http.path) === contentHash(`${documentPathOf(opened.link, id)}/${part}`) &&
    (await filterVisibleDocuments(opened.asCreator, [{ id }])).length > 0;
  const [document] = isShown ? await loadDraftDocuments(context.db, [id]) : [];
  http.set('X-Robots-Tag', 'noindex');
  await sendPreviewDocument(http, context.db, document);
}

/** What a share link shows to someone who has not signed in. */
export function sharedRoutes(live: LiveAccess): Route[] {
  async function sendSharedPage(http: Http, context: Context): Promise<void> {
    const opened = await openShareLink(context, http.params.secret ?? '');
    http.set({ 'X-Robots-Tag': 'noindex, nofollow', 'Referrer-Policy': 'no-referrer' });
    if (!opened) {
      http.status = 404;
      const advice = 'It has expired or been revoked. Ask whoever sent it for a new one.';
      return sendPreview(http, previewNotice('This link no longer works', advice));
    }
    const { link, asCreator } = opened;
    const documentPath = (id: string): string => documentPathOf(link, id);
    const query = new URLSearchParams({ locale: link.locale });
    const html = await previewScene(asCreator, live, link.pageId, query)
      .then(({ scene, shown }) => renderPage(context.db, { ...scene, documentPath }, shown))
      .catch(failurePage);
    sendPreview(http, html + draftMark);
  }

  const path = `${sharedPath}/:secret`;
  return [
    { method: 'GET', path, isPublic: true, handle: sendSharedPage },
    {
      method: 'GET',
      path: `${path}/:signature/:id/:part`,
      isPublic: true,
      handle: sendSharedDocument,
    },
  ];
}

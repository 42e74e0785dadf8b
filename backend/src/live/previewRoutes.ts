import { previewEditsSchema, type PreviewEdits } from '../modules/pages/edits/draftInput';
import type { Context } from '../platform/context';
import { readJson } from '../platform/http/requestBody';
import type { Http, Route } from '../platform/http/routes';
import { requirePermission } from '../platform/operations';
import type { LiveAccess } from './liveAccess';
import { previewScene } from './previewScene';
import { failurePage, linksOff, sendPreview } from './previews/sendPreview';
import { renderPage } from './render/renderPage';

const maxEditBytes = 16 * 1024 * 1024;

export function previewRoutes(live: LiveAccess): Route[] {
  const path = '/api/v1/preview/:pageId';

  async function sendDraft(http: Http, context: Context, edits?: PreviewEdits): Promise<void> {
    const query = new URLSearchParams(http.querystring);
    const html = await previewScene(context, live, http.params.pageId ?? '', query, edits)
      .then(({ scene, shown }) => renderPage(context.db, scene, shown))
      .catch(failurePage);
    sendPreview(http, html + linksOff);
  }

  return [
    { method: 'GET', path, handle: sendDraft },
    {
      // The body has edits that are not saved yet, as `updatePageDraft` takes them, or `segments`.
      method: 'POST',
      path,
      async handle(http, context) {
        requirePermission(context, 'pages.read');
        await sendDraft(http, context, await readJson(http, maxEditBytes, previewEditsSchema));
      },
    },
  ];
}

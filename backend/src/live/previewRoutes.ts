import { ContentError } from '@waystation/content';
import { liquidProblems } from '../modules/design/liquid/liquidProblems';
import { draftInputSchema, type DraftInput } from '../modules/pages/edits/draftInput';
import type { Context } from '../platform/context';
import { readJson } from '../platform/http/requestBody';
import type { Http, Route } from '../platform/http/routes';
import { requirePermission } from '../platform/operations';
import type { LiveAccess } from './liveAccess';
import { previewScene } from './previewScene';
import { plainNotice } from './render/plainNotice';
import { renderPage } from './render/renderPage';

/**
 * A design can run no script and send no form, so it cannot act as the editor. Sharing the origin
 * lets the portal update the preview and follow clicks in it, and lets it load draft documents.
 */
const previewPolicy = "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'";

/** The portal may not frame a link's target. This sends links to windows, which the sandbox refuses. */
const linksOff = '<base target="_blank">';

/** A mistake in the design is shown in the frame. Any other failure is thrown on. */
function failurePage(error: unknown): string {
  const description =
    error instanceof ContentError
      ? error.message
      : liquidProblems(error, 'A plugin')
          .map(({ file, line, message }) => `${file}, line ${line}: ${message}`)
          .join(' ');
  return plainNotice({
    title: 'The design cannot show this page',
    description,
    locale: { tag: 'en', dir: 'ltr' },
  });
}

const maxEditBytes = 16 * 1024 * 1024;

export function previewRoutes(live: LiveAccess): Route[] {
  const path = '/api/v1/preview/:pageId';

  async function sendPreview(http: Http, context: Context, edits?: DraftInput): Promise<void> {
    const query = new URLSearchParams(http.querystring);
    const html = await previewScene(context, live, http.params.pageId ?? '', query, edits)
      .then(({ scene, shown }) => renderPage(context.db, scene, shown))
      .catch(failurePage);
    http.set('Content-Security-Policy', previewPolicy);
    http.type = 'html';
    http.body = html + linksOff;
  }

  return [
    { method: 'GET', path, handle: sendPreview },
    {
      // The body has edits that are not saved yet, as `updatePageDraft` takes them.
      method: 'POST',
      path,
      async handle(http, context) {
        requirePermission(context, 'pages.read');
        await sendPreview(http, context, await readJson(http, maxEditBytes, draftInputSchema));
      },
    },
  ];
}

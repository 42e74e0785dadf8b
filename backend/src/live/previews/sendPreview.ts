import { ContentError } from '@waystation/content';
import { liquidProblems } from '../../modules/design/liquid/liquidProblems';
import { sendFile } from '../../modules/documents/files/sendFile';
import { renditionNamed } from '../../modules/documents/images/renditionNames';
import { sendRendition } from '../../modules/documents/images/renditions';
import type { Database } from '../../platform/database/connect';
import { WaystationError } from '../../platform/errors';
import type { Http } from '../../platform/http/routes';
import type { LiveDocument } from '../liveDocuments';
import { plainNotice } from '../render/plainNotice';

/**
 * A design can run no script and send no form, so it cannot act as the editor. Sharing the origin
 * lets the portal update the preview and follow clicks in it, and lets it load draft documents.
 */
const previewPolicy = "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'";

/** The portal may not frame a link's target. This sends links to windows, which the sandbox refuses. */
export const linksOff = '<base target="_blank">';

export function previewNotice(title: string, description: string): string {
  return plainNotice({ title, description, locale: { tag: 'en', dir: 'ltr' } });
}

/** A mistake in the design is shown in place of the page. Any other failure is thrown on. */
export function failurePage(error: unknown): string {
  const description =
    error instanceof ContentError
      ? error.message
      : liquidProblems(error, 'A plugin')
          .map(({ file, line, message }) => `${file}, line ${line}: ${message}`)
          .join(' ');
  return previewNotice('The design cannot show this page', description);
}

/** The only way for a design's HTML to leave the portal's port. */
export function sendPreview(http: Http, html: string): void {
  http.set('Content-Security-Policy', previewPolicy);
  http.type = 'html';
  http.body = html;
}

/** Answers below a scene's `documentPath`: the size that `?rendition=` names, or else the file. */
export async function sendPreviewDocument(
  http: Http,
  db: Database,
  document?: LiveDocument,
): Promise<void> {
  if (!document) throw new WaystationError('NOT_FOUND', 'This preview has no such document.');
  const { name, content } = document;
  const asked = new URLSearchParams(http.querystring).get('rendition');
  http.set('Cache-Control', 'private, no-cache');
  if (asked === null) return sendFile(http, db, { name, file: content.file });
  const rendition = content.file.dimensions && renditionNamed(document, asked);
  if (!rendition) throw new WaystationError('NOT_FOUND', 'This document has no such picture.');
  await sendRendition(http, db, content, rendition);
}

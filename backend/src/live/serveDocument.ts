import type { ParameterizedContext } from 'koa';
import { sendFile } from '../modules/documents/files/sendFile';
import { pictureStamp } from '../modules/documents/images/renditionNames';
import { sendRendition } from '../modules/documents/images/renditions';
import { canonicalPath, originOf } from './addresses';
import type { ServedDocument } from './liveDocuments';
import type { LiveRequest } from './liveRequest';
import type { Outcome } from './resolution';

/** Also how long a cache may go on showing a picture that has been unpublished or protected. */
const renditionSeconds = 24 * 60 * 60;

export type DocumentOutcome = Outcome & { element: ServedDocument };

export async function serveDocument(
  http: ParameterizedContext,
  { context: { db }, url, visitor }: LiveRequest,
  { place, element: document, rendition }: DocumentOutcome,
): Promise<void> {
  const { name, content } = document;
  http.set('Cache-Control', visitor ? 'private, no-cache' : 'no-cache');
  if (!rendition) {
    const canonical = originOf(place.site, url) + canonicalPath(place, document);
    http.set('Link', `<${canonical}>; rel="canonical"`);
    const asDownload = url.searchParams.has('download');
    return sendFile(http, db, { name, file: content.file, asDownload });
  }
  await sendRendition(http, db, content, rendition);
  if (url.searchParams.get('v') === pictureStamp(content))
    http.set('Cache-Control', `${visitor ? 'private' : 'public'}, max-age=${renditionSeconds}`);
}

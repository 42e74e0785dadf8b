import { documentLimits, fitSize, type DocumentFile } from '@waystation/content';
import type { Context } from '../../platform/context';
import { invalidField, WaystationError } from '../../platform/errors';
import { streamBody } from '../../platform/http/requestBody';
import type { Http, Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { receiveFile, type ReceivedFile } from './files/receiveFile';
import { sendFile } from './files/sendFile';
import { svgType } from './images/openImage';
import { renditionNamed, renditionSecret, type Rendition } from './images/renditionNames';
import { sendRendition } from './images/renditions';
import { requireDocument, requireFileVersion, type DocumentSummary } from './readDocuments';
import { createDocument, replaceDocumentFile } from './uploadDocuments';

export const documentsPath = '/api/v1/documents';

/** The longest side of a picture in the portal. */
const portalSizes = { thumbnail: 400, editor: 1600 };

function param(http: Http, name: string): string | undefined {
  return new URLSearchParams(http.querystring).get(name) ?? undefined;
}

function requireKind(http: Http, { dimensions, mimeType }: DocumentFile): void {
  const kind = param(http, 'kind');
  if (kind === 'image' && !dimensions)
    throw invalidField('file', 'This is no picture. Use JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG.');
  if (kind === 'video' && !mimeType.startsWith('video/'))
    throw invalidField('file', 'This is no video. Use MP4 or WebM.');
}

/** The body is the file. `store` gives the id of the document that took it. */
async function takeUpload(
  http: Http,
  context: Context,
  store: (received: ReceivedFile) => Promise<string>,
): Promise<void> {
  // Before the body is read, since it may be large.
  requirePermission(context, 'documents.edit');
  if (http.is('multipart'))
    throw invalidField('file', 'Send the file itself as the body, and its name in "?fileName=".');
  const bytes = streamBody(http, documentLimits.bytes);
  const id = await receiveFile(bytes, param(http, 'fileName') ?? '', (received) => {
    requireKind(http, received.file);
    return store(received);
  });
  const { name, content } = await requireDocument(context, id);
  http.body = { id, name, title: content.title, alt: content.alt };
}

async function askedRendition(
  http: Http,
  { db }: Context,
  { id, content: { file } }: DocumentSummary,
): Promise<Rendition | undefined> {
  const name = param(http, 'rendition');
  if (!file.dimensions) return undefined;
  if (name) {
    const { secret } = await db.selectNoFrom(renditionSecret).executeTakeFirstOrThrow();
    return renditionNamed({ id, secret }, name);
  }
  const side = { max: portalSizes[param(http, 'size') === 'thumbnail' ? 'thumbnail' : 'editor'] };
  return { ...fitSize(file.dimensions, { width: side, height: side }), type: 'webp' };
}

async function upload(http: Http, context: Context): Promise<void> {
  const [title, alt, type] = ['title', 'alt', 'type'].map((name) => param(http, name));
  await takeUpload(http, context, (received) =>
    createDocument(context, { received, title, alt, type }),
  );
  http.status = 201;
}

async function replaceFile(http: Http, context: Context): Promise<void> {
  const { id = '' } = http.params;
  await takeUpload(http, context, (received) =>
    replaceDocumentFile(context, { id, received }).then(() => id),
  );
}

async function sendDraftFile(http: Http, context: Context): Promise<void> {
  const document = await requireDocument(context, http.params.id ?? '');
  const version = param(http, 'version');
  const file = version
    ? await requireFileVersion(context.db, document, Number(version))
    : document.content.file;
  const asDownload = param(http, 'download') !== undefined;
  http.set('Cache-Control', 'private, no-cache');
  sendFile(http, context.db, { name: document.name, file, asDownload });
}

async function sendDraftImage(http: Http, context: Context): Promise<void> {
  const document = await requireDocument(context, http.params.id ?? '');
  const { name, content } = document;
  const rendition = await askedRendition(http, context, document);
  if (!rendition) throw new WaystationError('NOT_FOUND', 'This document has no such picture.');
  http.set('Cache-Control', 'private, no-cache');
  const isDrawing = content.file.mimeType === svgType && !param(http, 'rendition');
  if (isDrawing) sendFile(http, context.db, { name, file: content.file });
  else await sendRendition(http, context.db, content, rendition);
}

export const documentRoutes: Route[] = [
  { method: 'POST', path: documentsPath, handle: upload },
  { method: 'POST', path: `${documentsPath}/:id/file`, handle: replaceFile },
  { method: 'GET', path: `${documentsPath}/:id/file`, handle: sendDraftFile },
  { method: 'GET', path: `${documentsPath}/:id/image`, handle: sendDraftImage },
];

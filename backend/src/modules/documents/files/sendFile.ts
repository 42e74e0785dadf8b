import type { DocumentFile } from '@waystation/content';
import type { ParameterizedContext } from 'koa';
import { readBlob } from '../../../platform/blobs';
import type { Database } from '../../../platform/database/connect';
import { sendRanges } from '../../../platform/http/sendRanges';
import { splitName } from '../documentNames';

const shownInBrowser =
  /^(image\/(jpeg|a?png|gif|webp|avif|svg\+xml)|(audio|video)\/.+|application\/pdf)$/;

/** Opened by itself, a file can run no script and fetch nothing, and belongs to no origin. */
const inertPolicy =
  "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** A browser's own viewer shows these, and does not work in a sandbox. They hold no web script. */
const needsViewer = /^((audio|video)\/.+|application\/pdf)$/;

/** Sends a stored file, on either port. */
export function sendFile(
  http: ParameterizedContext,
  db: Database,
  { name, file, asDownload }: { name: string; file: DocumentFile; asDownload?: boolean },
): void {
  const { hash, size, mimeType, extension } = file;
  const fileName = `${splitName(name).stem}.${extension}`;
  http.set('Content-Type', mimeType);
  http.attachment(fileName, {
    type: shownInBrowser.test(mimeType) && !asDownload ? 'inline' : 'attachment',
    fallback: fileName.replace(/\P{ASCII}/gu, '_'),
  });
  if (!needsViewer.test(mimeType)) http.set('Content-Security-Policy', inertPolicy);
  sendRanges(http, { size, etag: hash, read: (range) => readBlob(db, hash, range) });
}

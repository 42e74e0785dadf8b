import { Readable } from 'node:stream';
import type { ParameterizedContext } from 'koa';
import type { ByteRange } from '../blobs';

export interface Sendable {
  size: number;
  /** Changes whenever a byte does. */
  etag: string;
  read(range: ByteRange): AsyncIterable<Buffer>;
}

/** HTTP lets a server ignore a range. This one ignores a list of several, and a malformed one. */
function askedRange(http: ParameterizedContext, size: number): ByteRange | undefined {
  const condition = http.get('If-Range');
  if (http.method !== 'GET' || (condition && condition !== http.etag)) return undefined;
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(http.get('Range')) ?? [];
  if (!first) return last ? { start: Math.max(size - Number(last), 0), end: size } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size };
}

/** Answers with all of the bytes, the range that was asked for, or "not modified". */
export function sendRanges(http: ParameterizedContext, { size, etag, read }: Sendable): void {
  // A range counts bytes as they are stored.
  http.compress = false;
  http.status = 200;
  http.etag = etag;
  http.set('Accept-Ranges', 'bytes');
  if (http.fresh) {
    http.status = 304;
    return;
  }
  const range = askedRange(http, size);
  const { start, end } = range ?? { start: 0, end: size };
  if (range && start >= size) {
    http.status = 416;
    http.set('Content-Range', `bytes */${size}`);
    return;
  }
  if (range) {
    http.status = 206;
    http.set('Content-Range', `bytes ${start}-${end - 1}/${size}`);
  }
  http.body = Readable.from(read({ start, end }), { objectMode: false });
  http.length = end - start;
}

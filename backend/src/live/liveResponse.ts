import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import type { ParameterizedContext } from 'koa';
import { contentHash } from '../platform/contentHash';
import { brotliOptions } from '../platform/http/brotliOptions';
import type { Answer } from './liveRequest';
import { homeFor, rememberLanguage, type HomePaths } from './visitorLanguage';

/** The same for every anonymous visitor who asks for its URL in its encoding, and ready to send. */
export interface LiveResponse {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** At a site's front door: where visitors may be sent instead. */
  homes?: HomePaths;
}

const encoders = {
  br: (plain: Buffer) => promisify(brotliCompress)(plain, brotliOptions),
  gzip: promisify(gzip),
};

export type Encoding = keyof typeof encoders | 'identity';

/** Anything shorter fits into one packet as it is. */
const minCompressedBytes = 1024;

export function encodingFor(http: ParameterizedContext): Encoding {
  if (!http.get('Accept-Encoding')) return 'identity';
  const encodings = ['br', 'gzip'] as const;
  return encodings.find((encoding) => http.acceptsEncodings(encoding)) ?? 'identity';
}

export async function encodeAnswer(
  { status, body, type = 'text/html', location }: Answer,
  wanted: Encoding,
): Promise<LiveResponse> {
  const plain = Buffer.from(body);
  const hash = contentHash(plain).slice(0, 24);
  const headers = {
    'Cache-Control': 'no-cache',
    'Content-Type': `${type}; charset=utf-8`,
    ...(location && { Location: location }),
  };
  if (wanted === 'identity' || plain.length < minCompressedBytes)
    return { status, body: plain, headers: { ...headers, ETag: `"${hash}"` } };
  return {
    status,
    body: await encoders[wanted](plain),
    headers: { ...headers, 'Content-Encoding': wanted, ETag: `"${hash}-${wanted}"` },
  };
}

export function sendResponse(http: ParameterizedContext, response: LiveResponse): void {
  http.vary('Accept-Encoding');
  const home = response.homes && homeFor(http, response.homes);
  http.set(home ? { 'Cache-Control': 'no-cache', Location: home } : response.headers);
  rememberLanguage(http);
  http.status = home ? 302 : response.status;
  http.body = home ? `${home}\n` : response.body;
  if (http.fresh) http.status = 304;
}

/** As `sendResponse`. The usual request skips Koa's setters, for speed. */
export function sendCached(http: ParameterizedContext, response: LiveResponse): void {
  const { status, headers, body, homes } = response;
  if (homes || http.querystring || http.method !== 'GET' || http.get('If-None-Match'))
    return sendResponse(http, response);
  http.respond = false;
  http.res
    .writeHead(status, { ...headers, Vary: 'Accept-Encoding', 'Content-Length': body.length })
    .end(body);
}

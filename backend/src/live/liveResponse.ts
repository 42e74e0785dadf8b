import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import type { ParameterizedContext } from 'koa';
import { LRUCache } from 'lru-cache';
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

/** By `Accept-Encoding`, of which browsers send a handful. */
const negotiated = new LRUCache<string, Encoding>({ max: 100 });

/** Nothing for a header that `encodingFor` has yet to see. */
export function knownEncodingFor({ headers }: IncomingMessage): Encoding | undefined {
  const accepted = headers['accept-encoding'];
  return accepted ? negotiated.get(accepted) : 'identity';
}

export function encodingFor(http: ParameterizedContext): Encoding {
  const known = knownEncodingFor(http.req);
  if (known) return known;
  const found = (['br', 'gzip'] as const).find((one) => http.acceptsEncodings(one)) ?? 'identity';
  negotiated.set(http.get('Accept-Encoding'), found);
  return found;
}

export async function encodeAnswer(
  { status, body, type = 'text/html', location }: Answer,
  wanted: Encoding,
): Promise<LiveResponse> {
  const plain = Buffer.from(body);
  const hash = contentHash(plain).slice(0, 24);
  const headers = {
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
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

/** A request to which a response is sent just as it is kept, unless that has `homes`. */
export function isPlain({ method, url = '', headers }: IncomingMessage): boolean {
  return method === 'GET' && !headers['if-none-match'] && !/\?|\/_\//.test(url);
}

export function sendPlainly(to: ServerResponse, { status, headers, body }: LiveResponse): void {
  to.writeHead(status, { ...headers, Vary: 'Accept-Encoding', 'Content-Length': body.length });
  to.end(body);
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

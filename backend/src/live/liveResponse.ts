import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import type { ParameterizedContext } from 'koa';
import { contentHash } from '../platform/contentHash';
import type { Database } from '../platform/database/connect';
import { brotliOptions } from '../platform/http/brotliOptions';
import { answerUrl } from './answerUrl';
import type { Catalog } from './catalog';
import { crawlerFileAt } from './crawlerFiles';
import { homePathsAt, type HomePaths } from './visitorLanguage';

/** The same for every visitor who asks for its URL in its encoding, and ready to send. */
export interface LiveResponse {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** At a site's front door: where visitors may be sent instead. */
  homes?: HomePaths;
  isDynamic?: boolean;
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

async function encoded(
  plain: Buffer,
  wanted: Encoding,
  given: LiveResponse['headers'],
): Promise<Pick<LiveResponse, 'headers' | 'body'>> {
  const hash = contentHash(plain).slice(0, 24);
  const headers = { 'Cache-Control': 'no-cache', ...given };
  if (wanted === 'identity' || plain.length < minCompressedBytes)
    return { body: plain, headers: { ...headers, ETag: `"${hash}"` } };
  return {
    body: await encoders[wanted](plain),
    headers: { ...headers, 'Content-Encoding': wanted, ETag: `"${hash}-${wanted}"` },
  };
}

export async function makeResponse(
  db: Database,
  catalog: Catalog,
  url: URL,
  encoding: Encoding,
): Promise<LiveResponse> {
  const file = await crawlerFileAt(db, catalog, url);
  if (file) {
    const headers = { 'Content-Type': `${file.type}; charset=utf-8` };
    return { status: 200, ...(await encoded(Buffer.from(file.text), encoding, headers)) };
  }
  const { status, html, location, isDynamic } = await answerUrl(db, catalog, url);
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    ...(location && { Location: location }),
  };
  const homes = await homePathsAt(db, catalog, url);
  return { status, isDynamic, homes, ...(await encoded(Buffer.from(html), encoding, headers)) };
}

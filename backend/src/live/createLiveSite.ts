import Koa, { type ParameterizedContext } from 'koa';
import { LRUCache } from 'lru-cache';
import { contentHash } from '../platform/contentHash';
import type { Context } from '../platform/context';
import { describeFailure } from '../platform/describeFailure';
import { sendImmutable } from '../platform/http/sendImmutable';
import { answerUrl } from './answerUrl';
import type { Catalog } from './catalog';
import { assetAt, assetsPrefix } from './render/compileDesign';
import { mayBeDocument, serveDocument } from './serveDocument';

interface Response {
  status: number;
  location?: string;
  body: Buffer;
  etag: string;
}

/** A cache entry costs this much beside its key and body. */
const entryOverheadBytes = 300;

function sendText(http: ParameterizedContext, status: number, text: string): void {
  http.status = status;
  http.type = 'text';
  http.body = `${text}\n`;
}

/** Only the `Host` header counts, and a path that starts with two slashes is still a path. */
function requestUrl(http: ParameterizedContext): URL | null {
  const host = http.get('Host') || 'localhost';
  return /[\s/\\@?#]/.test(host)
    ? null
    : URL.parse(`${http.protocol}://${host}${http.path}${http.search}`);
}

/** What answers on the live port. It reads no cookie, and has no GraphQL. */
export function createLiveSite(
  context: Context,
  catalog: () => Promise<Catalog>,
  cacheBytes: number,
): Koa {
  const { db, log, changes } = context;
  const cache =
    cacheBytes > 0
      ? new LRUCache<string, Response>({
          maxSize: cacheBytes,
          sizeCalculation: ({ body }, key) => body.length + key.length + entryOverheadBytes,
        })
      : undefined;
  let generation = 0;
  changes.subscribe(() => {
    generation++;
    cache?.clear();
  });

  async function respond(key: string, url: URL): Promise<Response> {
    const startedIn = generation;
    const { html, isDynamic, ...answer } = await answerUrl(db, await catalog(), url);
    const body = Buffer.from(html);
    const response = { ...answer, body, etag: `"${contentHash(body).slice(0, 24)}"` };
    // Something that was published meanwhile may be missing from it.
    if (startedIn === generation && !isDynamic) cache?.set(key, response);
    return response;
  }

  async function serve(http: ParameterizedContext): Promise<void> {
    if (http.method !== 'GET' && http.method !== 'HEAD') {
      http.set('Allow', 'GET, HEAD');
      return sendText(http, 405, 'The live site only takes GET and HEAD.');
    }
    const asset =
      http.path.startsWith(assetsPrefix) && assetAt((await catalog()).design, http.path);
    if (asset) return sendImmutable(http, http.path, asset);

    const documentUrl = mayBeDocument(http.path) && requestUrl(http);
    if (documentUrl && (await serveDocument(http, context, await catalog(), documentUrl))) return;

    const key = `${http.get('Host')} ${http.url}`;
    let response = cache?.get(key);
    if (!response) {
      const url = requestUrl(http);
      if (!url) return sendText(http, 400, 'The Host header or the path is malformed.');
      response = await respond(key, url);
    }
    http.status = response.status;
    http.set({
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-cache',
      ETag: response.etag,
    });
    if (response.location) http.set('Location', response.location);
    http.body = response.body;
    if (http.fresh) http.status = 304;
  }

  const live = new Koa();
  live.on('error', (error) => log.debug({ err: error }, 'A response broke off'));
  live.use(async (http) => {
    http.set('X-Content-Type-Options', 'nosniff');
    await serve(http).catch((error: unknown) => {
      const isUnavailable = describeFailure(error, log).code === 'UNAVAILABLE';
      if (isUnavailable) http.set('Retry-After', '5');
      sendText(
        http,
        isUnavailable ? 503 : 500,
        'This page cannot be shown just now. Try again in a moment.',
      );
    });
  });
  return live;
}

import Koa, { type ParameterizedContext } from 'koa';
import compress from 'koa-compress';
import { LRUCache } from 'lru-cache';
import type { Context } from '../platform/context';
import { describeFailure } from '../platform/describeFailure';
import { brotliOptions } from '../platform/http/brotliOptions';
import { sendImmutable } from '../platform/http/sendImmutable';
import type { Catalog } from './catalog';
import { encodingFor, makeResponse, type LiveResponse } from './liveResponse';
import { assetAt, assetsPrefix } from './render/compileDesign';
import { mayBeDocument, serveDocument } from './serveDocument';
import { homeFor, rememberLanguage } from './visitorLanguage';

/** A cache entry costs this much beside its key and body. */
const entryOverheadBytes = 500;

const compressed = compress({ br: brotliOptions });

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

/** What answers on the live port. It knows nothing of the portal's cookie, and has no GraphQL. */
export function createLiveSite(
  context: Context,
  catalog: () => Promise<Catalog>,
  cacheBytes: number,
): Koa {
  const { db, log, changes } = context;
  const cache =
    cacheBytes > 0
      ? new LRUCache<string, LiveResponse>({
          maxSize: cacheBytes,
          sizeCalculation: ({ body }, key) => body.length + key.length + entryOverheadBytes,
        })
      : undefined;
  let generation = 0;
  changes.subscribe(() => {
    generation++;
    cache?.clear();
  });

  /** Nothing for a request that names no proper URL. */
  async function responseTo(http: ParameterizedContext): Promise<LiveResponse | undefined> {
    const encoding = encodingFor(http);
    const key = `${encoding} ${http.get('Host')} ${http.url}`;
    const known = cache?.get(key);
    const url = known ? undefined : requestUrl(http);
    if (!url) return known;

    const startedIn = generation;
    const response = await makeResponse(db, await catalog(), url, encoding);
    // Something that was published meanwhile may be missing from it.
    if (startedIn === generation && !response.isDynamic) cache?.set(key, response);
    return response;
  }

  async function serve(http: ParameterizedContext): Promise<void> {
    if (http.method !== 'GET' && http.method !== 'HEAD') {
      http.set('Allow', 'GET, HEAD');
      return sendText(http, 405, 'The live site only takes GET and HEAD.');
    }
    const asset =
      http.path.startsWith(assetsPrefix) && assetAt((await catalog()).design, http.path);
    if (asset) return compressed(http, async () => sendImmutable(http, http.path, asset));

    const documentUrl = mayBeDocument(http.path) && requestUrl(http);
    if (documentUrl && (await serveDocument(http, context, await catalog(), documentUrl))) return;

    const response = await responseTo(http);
    if (!response) return sendText(http, 400, 'The Host header or the path is malformed.');
    http.set('Vary', 'Accept-Encoding');
    const home = response.homes && homeFor(http, response.homes);
    http.set(home ? { 'Cache-Control': 'no-cache', Location: home } : response.headers);
    rememberLanguage(http);
    if (home) return sendText(http, 302, home);
    http.status = response.status;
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

import type { IncomingMessage, RequestListener } from 'node:http';
import Koa, { type ParameterizedContext } from 'koa';
import compress from 'koa-compress';
import type { Context } from '../platform/context';
import { brotliOptions } from '../platform/http/brotliOptions';
import { sendImmutable } from '../platform/http/sendImmutable';
import { trustProxies } from '../platform/http/trustProxies';
import { isSignInRoute, serveSignIn } from './access/signInRoutes';
import { audienceAt, findVisitor, readCookie, visitorCookie } from './access/visitorCookie';
import { searchPath } from './addresses';
import { answerFailure } from './answerFailure';
import { answerOutcome } from './answerUrl';
import { catalogFor, type Catalog } from './catalog';
import { crawlerFileAt } from './crawlerFiles';
import type { Answer, LiveRequest } from './liveRequest';
import {
  encodeAnswer,
  encodingFor,
  isPlain,
  knownEncodingFor,
  sendPlainly,
  sendResponse,
  type Encoding,
  type LiveResponse,
} from './liveResponse';
import { assetAt, assetsPrefix } from './render/compileDesign';
import { allowOrigin, answerResolveApi, resolveApiPath } from './resolveApi';
import { resolveUrl } from './resolveUrl';
import { ResponseCache } from './ResponseCache';
import { answerSearch } from './search/answerSearch';
import { serveDocument } from './serveDocument';
import { homePathsAt, languageWishes } from './visitorLanguage';

const compressed = compress({ br: brotliOptions });

function sendText(http: ParameterizedContext, status: number, text: string): void {
  http.status = status;
  http.type = 'text';
  http.body = `${text}\n`;
}

/** A path that starts with two slashes is still a path. */
function requestUrl(http: ParameterizedContext): URL | undefined {
  const host = (http.app.proxy && http.get('X-Forwarded-Host').split(',')[0]) || http.get('Host');
  const isSound = /^https?$/.test(http.protocol) && !/[\s/\\@?#]/.test(host);
  const written = `${http.protocol}://${host || 'localhost'}${http.path}${http.search}`;
  return (isSound && URL.parse(written)) || undefined;
}

function cacheKey({ headers, url }: IncomingMessage, encoding: Encoding): string {
  const {
    host = '',
    'x-forwarded-host': forwarded = '',
    'x-forwarded-proto': scheme = '',
  } = headers;
  return `${encoding}\n${scheme}\n${forwarded}\n${host}\n${url}`;
}

/** Nothing when it has sent a document, which is streamed and never kept in memory. */
async function answer(http: ParameterizedContext, request: LiveRequest): Promise<Answer | void> {
  const { context, catalog, url } = request;
  if (url.pathname === searchPath) return answerSearch(request, languageWishes(http));
  if (url.pathname === resolveApiPath) return answerResolveApi(request);
  const file = await crawlerFileAt(context.db, catalog, url);
  if (file) return file;

  const outcome = await resolveUrl(context.db, catalog, url);
  const { status, element } = outcome;
  return status === 200 && element?.kind === 'document'
    ? serveDocument(http, request, { ...outcome, element })
    : answerOutcome(request, outcome);
}

/** What answers on the live port. It knows nothing of the portal's cookie, and has no GraphQL. */
export function createLiveSite(
  context: Context,
  loadCatalog: () => Promise<Catalog>,
  cacheBytes: number,
): RequestListener {
  const cache = new ResponseCache(cacheBytes, context.changes);
  let lastCatalog: Catalog | undefined;

  async function readRequest(url: URL, secret: string): Promise<LiveRequest> {
    const open = (lastCatalog = await loadCatalog());
    const visitor = secret ? await findVisitor(context, audienceAt(open, url), secret) : undefined;
    return { context, url, visitor, catalog: await catalogFor(context.db, open, visitor) };
  }

  async function serve(http: ParameterizedContext): Promise<void> {
    const isSignIn = isSignInRoute(http);
    if (!isSignIn && http.method !== 'GET' && http.method !== 'HEAD') {
      http.set('Allow', 'GET, HEAD');
      return sendText(http, 405, 'This address only takes GET and HEAD.');
    }
    const asset =
      http.path.startsWith(assetsPrefix) && assetAt((await loadCatalog()).design, http.path);
    if (asset) return compressed(http, async () => sendImmutable(http, http.path, asset));
    if (http.path === resolveApiPath) allowOrigin(http, context.config);

    const secret = http.get('Cookie') && readCookie(http, visitorCookie);
    const encoding = encodingFor(http);
    const key = cacheKey(http.req, encoding);
    const known = !secret && !isSignIn && cache.get(key);
    if (known) return sendResponse(http, known);

    const url = requestUrl(http);
    if (!url) return sendText(http, 400, 'The Host header or the path is malformed.');
    const keep = cache.reserve(key);
    const request = await readRequest(url, secret);
    if (isSignIn) return serveSignIn(http, request);
    const answered = await answer(http, request);
    if (!answered) return;

    const response = await encodeAnswer(answered, encoding);
    response.homes = await homePathsAt(context.db, request.catalog, url);
    if (!request.visitor && !answered.isDynamic) keep(response);
    if (!request.visitor && !response.homes && isPlain(http.req)) {
      http.respond = false;
      return sendPlainly(http.res, response);
    }
    sendResponse(http, response);
    if (request.visitor) http.set('Cache-Control', 'private, no-store');
  }

  function keptFor(request: IncomingMessage): LiveResponse | undefined {
    const encoding = knownEncodingFor(request);
    const isAnonymous = !request.headers.cookie?.includes(visitorCookie);
    return encoding && isAnonymous && isPlain(request)
      ? cache.get(cacheKey(request, encoding))
      : undefined;
  }

  const live = new Koa();
  live.on('error', (error) => context.log.debug({ err: error }, 'A response broke off'));
  live.use((http) => {
    http.set('X-Content-Type-Options', 'nosniff');
    return serve(http).catch((error: unknown) =>
      answerFailure(http, { context, catalog: lastCatalog, url: requestUrl(http) }, error),
    );
  });
  const handle = live.callback();
  // Most requests are plain ones for a kept response, and need nothing of Koa.
  return trustProxies(live, context.config.trustedProxies, (request, response) => {
    const kept = keptFor(request);
    if (kept && !kept.homes) sendPlainly(response, kept);
    else void handle(request, response);
  });
}

import type { ParameterizedContext } from 'koa';
import { isFromAnotherOrigin } from '../../modules/identity/authenticate';
import { signInDays, signOut, type SignIn } from '../../modules/identity/signIn/signIns';
import { signInWithPassword } from '../../modules/identity/signIn/signInWithPassword';
import {
  beginProviderSignIn,
  finishProviderSignIn,
  flowMinutes,
} from '../../modules/identity/signIn/signInWithProvider';
import { nobody } from '../../platform/context';
import { WaystationError, type ErrorCode } from '../../platform/errors';
import { statusOf } from '../../platform/http/answerFailures';
import { readBody } from '../../platform/http/requestBody';
import { placeOn, readPath } from '../addresses';
import { siteOfHost } from '../detectSite';
import { renderSignIn } from '../errorPages';
import type { LiveRequest } from '../liveRequest';
import { safeReturnUrl, signInPath, signOutPath } from './returnUrl';
import { signInFormFor } from './signInForm';
import { audienceAt, readCookie, setCookie, visitorCookie } from './visitorCookie';

const callbackPath = '/_/signed-in';
const flowCookie = 'waystation_visitor_flow';
const maxFormBytes = 16 * 1024;

/** The design's words for each refusal, since the portal's own are in English. */
const refusals: Partial<Record<ErrorCode, string>> = {
  UNAUTHENTICATED: 'wrongPassword',
  TOO_MANY_REQUESTS: 'tooManyAttempts',
};

type Handler = (
  http: ParameterizedContext,
  request: LiveRequest,
  form: URLSearchParams,
) => Promise<void>;

function sendOn(http: ParameterizedContext, location: string): void {
  http.status = 303;
  http.set('Location', location);
}

function admit(http: ParameterizedContext, { secret }: SignIn, returnUrl: string): void {
  setCookie(http, visitorCookie, secret, signInDays * 24 * 60 * 60);
  sendOn(http, returnUrl);
}

function returnUrlIn({ catalog, url }: LiveRequest, form: URLSearchParams): string {
  const written = form.get('ReturnUrl') ?? url.searchParams.get('ReturnUrl');
  return safeReturnUrl(siteOfHost(catalog, url), url, written);
}

/** In the language of the address that it leads back to. */
async function showForm(
  http: ParameterizedContext,
  request: LiveRequest,
  form: URLSearchParams,
  refusal?: string,
): Promise<void> {
  const { catalog, url, visitor } = request;
  const returnUrl = returnUrlIn(request, form);
  const site = siteOfHost(catalog, url);
  const place =
    readPath({ catalog, site }, new URL(returnUrl, url).pathname)?.place ??
    placeOn(catalog, site, '');
  const scene = { place, url, visitor, returnUrl };
  const signIn = {
    ...signInFormFor(scene, returnUrl),
    username: form.get('username') ?? undefined,
    error: refusal && catalog.design.stringsFor(place.locale)[refusal],
  };
  http.set('Content-Security-Policy', "frame-ancestors 'self'");
  http.type = 'html';
  http.body = await renderSignIn(request.context, { ...scene, signIn });
}

const withPassword: Handler = async (http, request, form) => {
  const signIn = await signInWithPassword(request.context, {
    audience: audienceAt(request.catalog, request.url),
    address: http.ip,
    username: form.get('username') ?? '',
    password: form.get('password') ?? '',
  });
  admit(http, signIn, returnUrlIn(request, form));
};

const toProvider: Handler = async (http, request, form) => {
  const { context, catalog, url } = request;
  const { url: location, flowSecret } = await beginProviderSignIn(context, {
    audience: audienceAt(catalog, url),
    provider: url.pathname.slice(signInPath.length + 1),
    callbackUrl: url.origin + callbackPath,
    returnTo: returnUrlIn(request, form),
  });
  setCookie(http, flowCookie, flowSecret, flowMinutes * 60);
  sendOn(http, location);
};

const fromProvider: Handler = async (http, { context, catalog, url }) => {
  const flowSecret = readCookie(http, flowCookie);
  setCookie(http, flowCookie, '', 0);
  const signIn = await finishProviderSignIn(context, {
    audience: audienceAt(catalog, url),
    address: http.ip,
    flowSecret,
    query: http.querystring,
  });
  admit(http, signIn, signIn.returnTo);
};

const leave: Handler = async (http, request, form) => {
  const { context, catalog, url } = request;
  await signOut(context, audienceAt(catalog, url), readCookie(http, visitorCookie));
  setCookie(http, visitorCookie, '', 0);
  sendOn(http, returnUrlIn(request, form));
};

function handlerFor({ method, path }: ParameterizedContext): Handler | undefined {
  if (method === 'POST') return { [signInPath]: withPassword, [signOutPath]: leave }[path];
  if (method !== 'GET' && method !== 'HEAD') return undefined;
  if (path.startsWith(`${signInPath}/`)) return toProvider;
  return { [signInPath]: showForm, [callbackPath]: fromProvider }[path];
}

export function isSignInRoute(http: ParameterizedContext): boolean {
  return http.path.startsWith('/_/') && handlerFor(http) !== undefined;
}

async function readForm(http: ParameterizedContext): Promise<URLSearchParams> {
  if (http.method !== 'POST') return new URLSearchParams();
  if (isFromAnotherOrigin(http))
    throw new WaystationError('FORBIDDEN', 'A site takes no forms from other origins.');
  return new URLSearchParams((await readBody(http, maxFormBytes)).toString());
}

/** Any refusal shows the form again, with the reason. */
export async function serveSignIn(http: ParameterizedContext, given: LiveRequest): Promise<void> {
  const request = { ...given, context: { ...given.context, actor: nobody } };
  const handler = handlerFor(http);
  http.set('Cache-Control', 'private, no-store');
  let form = new URLSearchParams();
  try {
    form = await readForm(http);
    await handler?.(http, request, form);
  } catch (error) {
    if (!(error instanceof WaystationError)) throw error;
    const { code, details } = error;
    if (details.retryAfterSeconds) http.set('Retry-After', String(details.retryAfterSeconds));
    const refusal = handler === withPassword ? refusals[code] : undefined;
    await showForm(http, request, form, refusal ?? 'signInFailed');
    http.status = statusOf(code);
  }
}

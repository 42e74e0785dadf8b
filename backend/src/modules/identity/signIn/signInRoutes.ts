import { object, string } from 'yup';
import type { Context } from '../../../platform/context';
import { WaystationError } from '../../../platform/errors';
import { readJson } from '../../../platform/http/requestBody';
import type { Http, Route } from '../../../platform/http/routes';
import { viewerOf } from '../actors';
import type { Person } from '../people';
import { redeemPasswordLink, requestPasswordReset, requireLinkOwner } from '../users/passwordLinks';
import { readCookie, setCookie } from './portalCookies';
import { signInProvidersOf } from './providers';
import { findSignedIn, signInDays, signOut, startSignIn, type SignIn } from './signIns';
import { signInWithPassword } from './signInWithPassword';
import { beginProviderSignIn, finishProviderSignIn, flowMinutes } from './signInWithProvider';

const path = '/api/v1/sign-in';
const audience = 'portal';

function readTexts<Name extends string>(
  http: Http,
  ...names: Name[]
): Promise<Record<Name, string>> {
  const message = `Send ${names.map((name) => `a "${name}"`).join(' and ')}.`;
  const text = string().typeError(message).required(message);
  const shape = Object.fromEntries(names.map((name) => [name, text]));
  return readJson(http, 16 * 1024, object(shape).typeError(message).required(message));
}

export async function findCookieOwner(http: Http, context: Context): Promise<Person | undefined> {
  const secret = readCookie(http, 'signIn');
  return secret ? findSignedIn(context, audience, secret) : undefined;
}

function welcome(http: Http, context: Context, { person, secret }: SignIn): void {
  setCookie(http, context, 'signIn', secret, signInDays * 24 * 60 * 60);
  http.body = { viewer: viewerOf(context, person) };
}

async function answerViewer(http: Http, context: Context): Promise<void> {
  const person = await findCookieOwner(http, context);
  const failure = Buffer.from(readCookie(http, 'failure'), 'base64url').toString();
  if (failure) setCookie(http, context, 'failure');
  http.body = {
    viewer: person ? viewerOf(context, person) : null,
    providers: signInProvidersOf(context).map(({ key, title }) => ({ key, title })),
    canResetPassword: Boolean(context.config.mail),
    failure: failure || null,
  };
}

async function beginSignIn(http: Http, context: Context): Promise<void> {
  const { username, password } = await readTexts(http, 'username', 'password');
  welcome(
    http,
    context,
    await signInWithPassword(context, { audience, username, password, address: http.ip }),
  );
}

async function endSignIn(http: Http, context: Context): Promise<void> {
  await signOut(context, audience, readCookie(http, 'signIn'));
  setCookie(http, context, 'signIn');
  http.body = { viewer: null };
}

/** A failure goes back to the sign-in screen, in a cookie so that no link can put words there. */
function redirecting(findUrl: (http: Http, context: Context) => Promise<string>): Route['handle'] {
  return async (http, context) => {
    const url = await findUrl(http, context).catch((error) => {
      if (!(error instanceof WaystationError)) throw error;
      setCookie(http, context, 'failure', Buffer.from(error.message).toString('base64url'), 60);
      return '/';
    });
    http.redirect(url);
  };
}

const leaveForProvider = redirecting(async (http, context) => {
  const { url, flowSecret } = await beginProviderSignIn(context, {
    audience,
    provider: http.params.key ?? '',
    callbackUrl: `${context.config.portalUrl}${path}/callback`,
    returnTo: String(http.query.returnTo ?? '/'),
  });
  setCookie(http, context, 'flow', flowSecret, flowMinutes * 60);
  return url;
});

const returnFromProvider = redirecting(async (http, context) => {
  setCookie(http, context, 'flow');
  const signIn = await finishProviderSignIn(context, {
    audience,
    address: http.ip,
    flowSecret: readCookie(http, 'flow'),
    query: http.querystring,
  });
  welcome(http, context, signIn);
  return signIn.returnTo;
});

async function askForLink(http: Http, context: Context): Promise<void> {
  const { name } = await readTexts(http, 'name');
  await requestPasswordReset(context, { name, address: http.ip });
  http.body = {};
}

async function describeLink(http: Http, context: Context): Promise<void> {
  const { secret } = await readTexts(http, 'secret');
  const { username, displayName, status } = await requireLinkOwner(context, secret);
  http.body = { username, displayName, isInvitation: status === 'INVITED' };
}

async function choosePassword(http: Http, context: Context): Promise<void> {
  const userId = await redeemPasswordLink(context, await readTexts(http, 'secret', 'password'));
  welcome(
    http,
    context,
    await startSignIn(context, userId, { audience, address: http.ip, method: 'link' }),
  );
}

const routes: Route[] = [
  { method: 'GET', path, handle: answerViewer },
  { method: 'POST', path, handle: beginSignIn },
  { method: 'DELETE', path, handle: endSignIn },
  { method: 'GET', path: `${path}/providers/:key`, handle: leaveForProvider },
  { method: 'GET', path: `${path}/callback`, handle: returnFromProvider },
  { method: 'POST', path: `${path}/reset`, handle: askForLink },
  { method: 'POST', path: `${path}/link`, handle: describeLink },
  { method: 'POST', path: `${path}/password`, handle: choosePassword },
];

export const signInRoutes = routes.map((route) => ({ ...route, isPublic: true }));

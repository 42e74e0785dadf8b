import { object, string } from 'yup';
import type { Context } from '../../../platform/context';
import { readJson } from '../../../platform/http/requestBody';
import type { Http, Route } from '../../../platform/http/routes';
import { viewerOf } from '../actors';
import type { Person } from '../people';
import { findSignedIn, signInDays, signOut } from './signIns';
import { signInWithPassword } from './signInWithPassword';

const path = '/api/v1/sign-in';
const cookieName = 'waystation_sign_in';

const shapeMessage = 'Send a "username" and a "password".';
const credential = string().typeError(shapeMessage).required(shapeMessage);
const credentialsSchema = object({ username: credential, password: credential })
  .typeError(shapeMessage)
  .required(shapeMessage);

/** The browser's `Origin` tells whether it uses TLS, even when a proxy in front ends it. */
function setCookie(http: Http, secret: string, maxAgeSeconds: number): void {
  const secure = http.get('Origin').startsWith('https:') ? '; Secure' : '';
  http.set(
    'Set-Cookie',
    `${cookieName}=${secret}; Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Lax${secure}`,
  );
}

export async function findCookieOwner(http: Http, context: Context): Promise<Person | undefined> {
  const secret = http.cookies.get(cookieName);
  return secret ? findSignedIn(context, 'portal', secret) : undefined;
}

async function answerViewer(http: Http, context: Context): Promise<void> {
  const person = await findCookieOwner(http, context);
  http.body = { viewer: person ? viewerOf(context, person) : null };
}

async function beginSignIn(http: Http, context: Context): Promise<void> {
  const { username, password } = await readJson<{ username: string; password: string }>(
    http,
    16 * 1024,
    credentialsSchema,
  );
  const { person, secret } = await signInWithPassword(context, {
    audience: 'portal',
    username,
    password,
    address: http.ip,
  });
  setCookie(http, secret, signInDays * 24 * 60 * 60);
  http.body = { viewer: viewerOf(context, person) };
}

async function endSignIn(http: Http, context: Context): Promise<void> {
  await signOut(context, 'portal', http.cookies.get(cookieName) ?? '');
  setCookie(http, '', 0);
  http.body = { viewer: null };
}

export const signInRoutes: Route[] = [
  { method: 'GET', path, isPublic: true, handle: answerViewer },
  { method: 'POST', path, isPublic: true, handle: beginSignIn },
  { method: 'DELETE', path, isPublic: true, handle: endSignIn },
];

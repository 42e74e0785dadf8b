import type { ParameterizedContext } from 'koa';
import { contentHash } from '../../platform/contentHash';
import { nobody, systemActor, type Actor, type Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import type { Http } from '../../platform/http/routes';
import { actorOf } from './actors';
import { findTokenActor } from './apiTokens';
import { findCookieOwner } from './signIn/signInRoutes';
import { catchUpOnStoredParts } from './withStoredParts';

/**
 * SameSite cookies are not enough: to a browser, another port or a sibling host is the same site.
 * A request with neither header comes from a program, which has no cookie to be tricked out of.
 */
export function isFromAnotherOrigin(http: ParameterizedContext): boolean {
  const site = http.get('Sec-Fetch-Site');
  if (site) return site !== 'same-origin';
  const origin = http.get('Origin');
  return origin !== '' && URL.parse(origin)?.host !== http.host;
}

/**
 * Works out who is calling. `localToken` is the secret that this process keeps in its data folder
 * for commands on the same machine.
 */
export async function authenticate(
  http: Http,
  context: Context,
  localToken?: string,
): Promise<Actor> {
  await catchUpOnStoredParts(context);
  // The Piral CLI sends its key as it is after "Basic".
  const token = /^(?:Bearer|Basic)\s+(.+)$/i.exec(http.get('Authorization'))?.[1];
  if (token && localToken && contentHash(token) === contentHash(localToken))
    return systemActor('Command line');
  const owner = token && (await findTokenActor(context, token));
  if (owner) return owner;
  if (token) {
    throw new WaystationError('UNAUTHENTICATED', 'This API token is unknown, expired or revoked.');
  }

  if (!['GET', 'HEAD'].includes(http.method) && isFromAnotherOrigin(http)) {
    throw new WaystationError('FORBIDDEN', 'The portal takes no changes from other origins.');
  }
  const person = await findCookieOwner(http, context);
  return person ? actorOf(context, person) : nobody;
}

import type { ParameterizedContext } from 'koa';
import { findSignedIn, type Audience } from '../../modules/identity/signIn/signIns';
import type { Context } from '../../platform/context';
import type { Catalog } from '../catalog';
import { siteOfHost } from '../detectSite';

export const visitorCookie = 'waystation_visitor';

/** Someone who has signed in to a site. */
export interface Visitor {
  name: string;
  groupIds: readonly string[];
}

/** A cookie belongs to a host, so `ActiveID` has no say here. */
export function audienceAt(catalog: Catalog, url: URL): Audience {
  return `site:${siteOfHost(catalog, url)?.settings.id ?? 'none'}`;
}

export function readCookie(http: ParameterizedContext, name: string): string {
  return http.cookies.get(name, { signed: false }) ?? '';
}

/** The browser's `Origin` tells whether it uses TLS, even when an unlisted proxy ends it. */
export function setCookie(
  http: ParameterizedContext,
  name: string,
  value: string,
  maxAgeSeconds: number,
): void {
  const secure = http.secure || http.get('Origin').startsWith('https:') ? '; Secure' : '';
  const attributes = `Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Lax${secure}`;
  http.append('Set-Cookie', `${name}=${value}; ${attributes}`);
}

/** Read afresh for each request, so that disabling someone or changing a group holds at once. */
export async function findVisitor(
  context: Context,
  audience: Audience,
  secret: string,
): Promise<Visitor | undefined> {
  const person = await findSignedIn(context, audience, secret);
  return person && { name: person.displayName, groupIds: person.groupIds };
}

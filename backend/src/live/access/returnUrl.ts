import { answersAt } from '../addresses';
import type { LiveSite } from '../siteTree';

export const signInPath = '/_/login';
export const signOutPath = '/_/logout';

const maxLength = 2000;

/** What an error page is given, and where signing in leads back to. */
export function returnUrlOf({ pathname, search }: URL): string {
  return pathname.replace(/^\/+/, '/') + search;
}

export function withReturnUrl(path: string, returnUrl: string): string {
  return `${path}?ReturnUrl=${encodeURIComponent(returnUrl)}`;
}

/**
 * Where to go after signing in: `written` if it is a URL of the site, and otherwise its front door.
 * It is always a path, since the cookie holds for the request's host alone.
 */
export function safeReturnUrl(
  site: LiveSite | undefined,
  request: URL,
  written: string | null,
): string {
  const url = written && written.length <= maxLength && URL.parse(written, request.origin);
  if (!url || !/^https?:$/.test(url.protocol)) return '/';
  const isOwn = url.host === request.host || (site && answersAt(site, url));
  return isOwn && !url.pathname.startsWith(signInPath) ? returnUrlOf(url) + url.hash : '/';
}

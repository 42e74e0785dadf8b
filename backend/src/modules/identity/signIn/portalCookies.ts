import type { Context } from '../../../platform/context';
import type { Http } from '../../../platform/http/routes';

const cookieNames = {
  signIn: 'waystation_sign_in',
  flow: 'waystation_sign_in_flow',
  failure: 'waystation_sign_in_failure',
};

type Cookie = keyof typeof cookieNames;

/** The browser's `Origin` or `portalUrl` tells whether it uses TLS, even when a proxy in front ends it. */
export function setCookie(
  http: Http,
  { config }: Context,
  cookie: Cookie,
  value = '',
  maxAgeSeconds = 0,
): void {
  const secure = (http.get('Origin') || config.portalUrl).startsWith('https:') ? '; Secure' : '';
  http.append(
    'Set-Cookie',
    `${cookieNames[cookie]}=${value}; Path=/; Max-Age=${maxAgeSeconds}; HttpOnly; SameSite=Lax${secure}`,
  );
}

export function readCookie(http: Http, cookie: Cookie): string {
  return http.cookies.get(cookieNames[cookie]) ?? '';
}

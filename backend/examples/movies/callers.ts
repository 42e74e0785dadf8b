import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import type Koa from 'koa';
import { serviceId } from './definitions';

const writingRoles = ['administrator', 'editor'];

/** Lets in only what comes through the portal, whose token says who is calling. */
export function onlyFromPortal(portalUrl: string): Koa.Middleware {
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', portalUrl));
  const expected = { issuer: portalUrl, audience: serviceId, algorithms: ['ES256'] };

  return async (http, next) => {
    const token = http.get('Authorization').replace(/^Bearer /, '');
    const { payload } = await jwtVerify<{ roles: string[] }>(token, keys, expected).catch(
      (error: unknown) => {
        if (!(error instanceof errors.JOSEError)) throw error;
        return http.throw(401, 'Movies takes calls from the portal alone.');
      },
    );
    if (http.method !== 'GET' && !payload.roles.some((role) => writingRoles.includes(role)))
      http.throw(403, 'Only editors can change movies.');
    await next();
  };
}

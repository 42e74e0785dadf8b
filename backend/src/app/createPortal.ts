import type { RequestListener } from 'node:http';
import Router from '@koa/router';
import Koa from 'koa';
import compress from 'koa-compress';
import { sql } from 'kysely';
import { authenticate } from '../modules/identity/authenticate';
import { nobody, type Context } from '../platform/context';
import { buildSchema } from '../platform/graphql/buildSchema';
import { graphqlRoute } from '../platform/graphql/graphqlRoute';
import { answerFailures } from '../platform/http/answerFailures';
import { brotliOptions } from '../platform/http/brotliOptions';
import type { Route } from '../platform/http/routes';
import { trustProxies } from '../platform/http/trustProxies';
import { logFor, noteRoute } from '../platform/monitoring/observeRequests';
import { requireSignIn } from '../platform/operations';
import { productFiles } from '../platform/productFiles';
import { serveShell } from './serveShell';

export const health: Route = {
  method: 'GET',
  path: '/healthz',
  isPublic: true,
  async handle(http, { db }) {
    await sql`select 1`.execute(db);
    http.body = { status: 'ok' };
  },
};

/** What answers on the portal's port: the API, the feed and the shell. */
export async function createPortal(system: Context, localToken: string): Promise<RequestListener> {
  const anonymous: Context = { ...system, actor: nobody };
  const routes = [
    health,
    graphqlRoute(buildSchema(system.plugins)),
    ...system.plugins.flatMap((plugin) => plugin.routes ?? []),
  ];
  const router = new Router();
  for (const { method, path, isPublic, handle } of routes) {
    router.register(path, [method], async (http) => {
      noteRoute(http.res, path);
      const actor = await authenticate(http, anonymous, localToken);
      const context = { ...anonymous, actor, log: logFor(http.res, system.log) };
      if (!isPublic) requireSignIn(context);
      await handle(http, context);
    });
  }

  const portal = new Koa();
  portal.on('error', (error) => system.log.debug({ err: error }, 'A response broke off'));
  portal.use((http, next) => {
    http.set({
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'same-origin',
    });
    return next();
  });
  portal.use(compress({ threshold: 8192, br: brotliOptions }));
  portal.use(answerFailures(system.log));
  portal.use(router.routes());
  portal.use(await serveShell(productFiles.shell));
  return trustProxies(portal, system.config.trustedProxies);
}

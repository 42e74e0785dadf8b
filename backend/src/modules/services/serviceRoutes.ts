import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline } from 'node:stream/promises';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { streamBody } from '../../platform/http/requestBody';
import type { Http, Route } from '../../platform/http/routes';
import { quoted } from '../../platform/messages';
import { defineQuery, requirePermission } from '../../platform/operations';
import { callerToken } from './callerToken';
import { permissionToCall, type Service } from './services';

const servicesPath = '/api/v1/services';
const maxBodyBytes = 100 * 1024 * 1024;
const silenceSeconds = 60;

/** Only these cross. So no cookie goes either way, and a service sets no policy for the portal's origin. */
const crossing = {
  toService:
    'accept accept-language content-type content-length content-encoding if-match if-none-match if-modified-since range idempotency-key',
  toBrowser:
    'content-type content-length content-encoding content-language content-disposition content-range accept-ranges etag last-modified retry-after',
};

function pick(headers: IncomingHttpHeaders, names: string): Record<string, string> {
  const given = names.split(' ').filter((name) => headers[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, String(headers[name])]));
}

const openService = defineQuery({
  permission: 'portal.use',
  async run(context, key: string): Promise<Service> {
    const service = await context.db
      .selectFrom('services')
      .selectAll()
      .where('key', '=', key)
      .executeTakeFirst();
    if (!service) {
      const message = `There is no service ${quoted(key)}. An administrator registers it under Settings → Services.`;
      throw new WaystationError('NOT_FOUND', message);
    }
    requirePermission(context, permissionToCall(key));
    return service;
  },
});

function baseOf({ url }: Service): string {
  return new URL(url).href.replace(/\/+$/, '');
}

/** The path is passed on as it was encoded, but must not climb above the service's address. */
function targetOf({ path, search, params }: Http, service: Service): URL {
  if ((params.path ?? '').split(/[/\\;]/).includes('..'))
    throw new WaystationError('INVALID_INPUT', 'A path to a service cannot contain "..".');
  const rest = path.split('/').slice(servicesPath.split('/').length + 1);
  return new URL(`${baseOf(service)}/${rest.join('/')}${search}`);
}

async function ask(
  portal: Http,
  context: Context,
  service: Service,
  url: URL,
): Promise<IncomingMessage> {
  const isChunked = portal.get('Transfer-Encoding') !== '';
  const request = (url.protocol === 'https:' ? https : http).request(url, {
    method: portal.method,
    headers: {
      ...pick(portal.headers, crossing.toService),
      // Node would send the body of a GET or a DELETE unframed, and it would pass for a second request.
      ...(isChunked && { 'transfer-encoding': 'chunked' }),
      authorization: `Bearer ${await callerToken(context, service)}`,
    },
    // A connection that is kept may be closed just as it is used, and a write cannot be sent again.
    agent: false,
    timeout: silenceSeconds * 1000,
  });
  request.on('timeout', () => request.destroy(new Error(`Silent for ${silenceSeconds} seconds.`)));
  portal.res.once('close', () => request.destroy());
  const answered = once(request, 'response') as Promise<[IncomingMessage]>;
  // A service may answer before it has read all, and that answer counts.
  const sent = pipeline(streamBody(portal, maxBodyBytes), request).then(
    () => answered,
    (error: unknown) => (error instanceof WaystationError ? Promise.reject(error) : answered),
  );
  return (await Promise.race([sent, answered.catch(() => sent)]))[0];
}

async function forward(portal: Http, context: Context): Promise<void> {
  const service = await openService(context, portal.params.key ?? '');
  const url = targetOf(portal, service);
  const answer = await ask(portal, context, service, url).catch((error: unknown) => {
    if (error instanceof WaystationError) throw error;
    context.log.warn({ err: error, service: service.key }, 'A service did not answer');
    const message = `The service ${quoted(service.name)} does not answer. Try again in a moment.`;
    throw new WaystationError('UNAVAILABLE', message);
  });

  portal.set(pick(answer.headers, crossing.toBrowser));
  // Whatever it is, it runs no script as the portal when someone opens it.
  portal.set('Content-Security-Policy', "sandbox allow-downloads; default-src 'none'");
  const location = answer.headers.location && URL.parse(answer.headers.location, url)?.href;
  if (location) {
    const rest =
      location.startsWith(`${baseOf(service)}/`) && location.slice(baseOf(service).length);
    portal.set('Location', rest ? `${servicesPath}/${service.key}${rest}` : location);
  }
  // Koa would hold a stream back in order to compress it.
  portal.respond = false;
  portal.res.writeHead(answer.statusCode ?? 502).flushHeaders();
  await pipeline(answer, portal.res).catch((error: unknown) =>
    context.log.debug({ err: error }, "A service's answer broke off"),
  );
}

export const serviceRoutes: Route[] = (['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const).map(
  (method) => ({ method, path: `${servicesPath}/:key{/*path}`, handle: forward }),
);

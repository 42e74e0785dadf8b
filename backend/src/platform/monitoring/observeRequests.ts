import { randomBytes } from 'node:crypto';
import type { RequestListener, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import type { Metrics } from './Metrics';

export const requestIdHeader = 'X-Request-Id';

const idPrefix = `${randomBytes(6).toString('hex')}-`;
let requestCount = 0;

const routes = new WeakMap<ServerResponse, string>();

/** Paths may hold secrets, as those of shared previews do. So the log has the route's pattern. */
export function noteRoute(response: ServerResponse, pattern: string): void {
  routes.set(response, pattern);
}

/** The log for whatever happens while a request is answered. */
export function logFor(response: ServerResponse, log: Logger): Logger {
  return log.child({ requestId: response.getHeader(requestIdHeader) });
}

/** Gives each request an id, or keeps a proxy's. It is timed only if something will read the time. */
export function observeRequests(
  port: 'portal' | 'live',
  { log, metrics }: { log: Logger; metrics?: Metrics },
  handle: RequestListener,
): RequestListener {
  const isLogged = log.isLevelEnabled('debug');
  return (request, response) => {
    const given = request.headers['x-request-id'];
    const isUsable = typeof given === 'string' && /^[\w.=-]{1,100}$/.test(given);
    const requestId = isUsable ? given : idPrefix + (++requestCount).toString(36);
    response.setHeader(requestIdHeader, requestId);
    if (isLogged || metrics) {
      const start = performance.now();
      response.on('close', () => {
        const [ms, status] = [performance.now() - start, response.statusCode];
        metrics?.requests.observe({ port, status }, ms / 1000);
        if (!isLogged) return;
        const path = port === 'live' ? request.url?.split('?')[0] : routes.get(response);
        log.debug(
          { requestId, port, method: request.method, path, status, ms: Math.round(ms) },
          'Answered',
        );
      });
    }
    handle(request, response);
  };
}

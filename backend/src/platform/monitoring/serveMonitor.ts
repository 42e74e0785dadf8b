import type { RequestListener } from 'node:http';
import Koa from 'koa';
import type { Metrics } from './Metrics';

/** What answers on the monitor's port, from the first moment of a start to the last of a stop. */
export function serveMonitor(metrics: Metrics, isReady: () => Promise<boolean>): RequestListener {
  const monitor = new Koa();
  monitor.use(async (http) => {
    if (http.path === '/livez') {
      http.body = { status: 'ok' };
    } else if (http.path === '/healthz') {
      http.status = (await isReady()) ? 200 : 503;
      http.body = { status: http.status === 200 ? 'ok' : 'unavailable' };
    } else if (http.path === '/metrics') {
      http.set('Content-Type', metrics.registry.contentType);
      http.body = await metrics.registry.metrics();
    }
  });
  return monitor.callback();
}

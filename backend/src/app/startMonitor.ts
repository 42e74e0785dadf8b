import { listen, type Listener } from '../platform/http/listen';
import type { Metrics } from '../platform/monitoring/Metrics';
import { serveMonitor } from '../platform/monitoring/serveMonitor';

/** Nothing unless a port is given. */
export async function startMonitor(
  { host, monitorPort }: { host: string; monitorPort?: number },
  isReady: () => Promise<boolean>,
): Promise<(Listener & { metrics: Metrics }) | undefined> {
  if (monitorPort === undefined) return undefined;
  // Loaded here, so that a server without a monitor does not hold the library in memory.
  const { Metrics } = await import('../platform/monitoring/Metrics');
  const metrics = new Metrics();
  const listener = await listen({ host, port: monitorPort, flag: '--monitor-port' });
  listener.serve(serveMonitor(metrics, isReady));
  return { ...listener, metrics };
}

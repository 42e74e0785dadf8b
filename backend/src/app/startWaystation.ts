import type pg from 'pg';
import type { Logger } from 'pino';
import { createLiveSite } from '../live/createLiveSite';
import { createLiveAccess } from '../live/liveAccess';
import { grantLiveRole } from '../live/liveRole';
import {
  ensureAdministrator,
  type AdministratorSettings,
} from '../modules/identity/ensureAdministrator';
import { randomSecret } from '../modules/identity/passwords';
import { connectBroker } from '../modules/messages/connectBroker';
import type { Config } from '../platform/config';
import type { Context } from '../platform/context';
import { claimDataFolder } from '../platform/dataFolder/claimDataFolder';
import { startEmbeddedPostgres } from '../platform/dataFolder/startEmbeddedPostgres';
import { listen } from '../platform/http/listen';
import { startWorker } from '../platform/jobs';
import { observeRequests } from '../platform/monitoring/observeRequests';
import { answers } from '../platform/monitoring/probe';
import type { Plugin } from '../platform/plugin';
import { builtInPlugins } from './builtInPlugins';
import { createPortal } from './createPortal';
import { importDemo } from './importDemo';
import { advertiseServer } from './localServer';
import { openInstallation } from './openInstallation';
import { startMonitor } from './startMonitor';

export interface StartSettings {
  role: 'all' | 'portal' | 'live' | 'worker';
  host: string;
  port: number;
  livePort: number;
  /** For metrics and probes. Without it, nothing is measured. */
  monitorPort?: number;
  dataFolder: string;
  /** An external PostgreSQL. Without one, the embedded server starts from the data folder. */
  connection?: pg.ClientConfig;
  /** RabbitMQ, for other services' messages. Workers connect to it. */
  amqpUrl?: string;
  demo: boolean;
  plugins: readonly Plugin[];
  /** The rest of the config file. */
  config?: Omit<Config, 'plugins'>;
  administrator: AdministratorSettings;
  liveCacheBytes: number;
  log: Logger;
  /** Called as soon as a password has been made up, since it cannot be shown a second time. */
  onPassword(password: string): void;
}

export interface Waystation {
  context: Context;
  portalUrl?: string;
  liveUrl?: string;
  monitorUrl?: string;
  stop(): Promise<void>;
}

/** The address to print. Cookies ignore ports, so the portal keeps `localhost` to itself. */
function urlOf(host: string, port: number): string {
  if (['127.0.0.1', '0.0.0.0', '::'].includes(host)) return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export async function startWaystation(settings: StartSettings): Promise<Waystation> {
  const { role, host, log } = settings;
  const plays = (part: StartSettings['role']): boolean => role === 'all' || role === part;
  const undoSteps: (() => Promise<void>)[] = [];
  let isReady: (() => Promise<boolean>) | undefined;
  async function stop(): Promise<void> {
    isReady = undefined;
    for (const undo of undoSteps.splice(0).reverse()) {
      await undo().catch((error) => log.error({ err: error }, 'A part did not stop cleanly'));
    }
  }

  try {
    const monitor = await startMonitor(settings, async () => isReady?.() ?? false);
    if (monitor) undoSteps.push(monitor.close);
    const observers = { log, metrics: monitor?.metrics };

    // Several processes on an external database may share a folder, so only portals claim it then.
    const folder =
      !settings.connection || plays('portal')
        ? await claimDataFolder(settings.dataFolder)
        : undefined;
    if (folder) undoSteps.push(folder.release);

    const portal = plays('portal')
      ? await listen({ host, port: settings.port, flag: '--port' })
      : undefined;
    if (portal) undoSteps.push(portal.close);
    const live = plays('live')
      ? await listen({ host, port: settings.livePort, flag: '--live-port' })
      : undefined;
    if (live) undoSteps.push(live.close);

    let { connection } = settings;
    if (!connection) {
      const postgres = await startEmbeddedPostgres(folder?.path ?? settings.dataFolder, log);
      undoSteps.push(postgres.stop);
      connection = postgres.connection;
    }

    const liveUrl = urlOf(host, live?.port ?? settings.livePort);
    const liveAccess = createLiveAccess(liveUrl);
    const { context, pool, close } = await openInstallation({
      connection,
      log,
      plugins: [...builtInPlugins(liveAccess, settings.config), ...settings.plugins],
      config: {
        ...settings.config,
        portalUrl: settings.config?.portalUrl ?? urlOf(host, portal?.port ?? settings.port),
      },
      isLiveOnly: role === 'live',
      async setUp(context) {
        await grantLiveRole(context);
        if (settings.demo) await importDemo(context);
        if (!portal) return;
        const password = await ensureAdministrator(context, settings.administrator);
        if (password) settings.onPassword(password);
      },
    });
    undoSteps.push(close);
    monitor?.metrics.watchDatabase(context.db, pool);

    if (plays('worker')) {
      const worker = await startWorker(context, pool);
      undoSteps.push(() => worker.stop());
      monitor?.metrics.watchJobs(context.db);
      if (settings.amqpUrl && context.config.localization !== false)
        undoSteps.push(await connectBroker(context, settings.amqpUrl));
    }
    if (live) {
      const site = createLiveSite(
        context,
        () => liveAccess.catalog(context),
        settings.liveCacheBytes,
      );
      live.serve(observeRequests('live', observers, site));
    }
    const portalUrl = portal && urlOf(host, portal.port);
    if (portal && portalUrl && folder) {
      const token = randomSecret();
      const app = await createPortal(context, token);
      undoSteps.push(await advertiseServer(folder.path, { url: portalUrl, token }));
      portal.serve(observeRequests('portal', observers, app));
    }
    // Requests under way finish while the database is still there.
    undoSteps.push(async () => void (await Promise.all([portal?.close(), live?.close()])));
    undoSteps.push(async () => context.changes.stopWatchers());
    // Without its database, a live process still has its cache to serve.
    isReady = async () => role === 'live' || answers(context.db);
    const monitorUrl = monitor && urlOf(host, monitor.port);
    return { context, portalUrl, liveUrl: live && liveUrl, monitorUrl, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

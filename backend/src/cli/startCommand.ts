import { setFlagsFromString } from 'node:v8';
import { Command, Option } from 'commander';
import type { StartSettings } from '../app/startWaystation';
import { dataOption, parsePort } from './options';
import { readEnvironment } from './readEnvironment';

type Options = Pick<StartSettings, 'role' | 'host' | 'port' | 'livePort' | 'monitorPort'> & {
  data: string;
  demo?: boolean;
  config?: string;
};

function untilAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    // They stay in place: npm passes Ctrl-C on, so it arrives twice.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

async function start({ data, config, demo = false, ...options }: Options): Promise<void> {
  const { logLevel, ...environment } = readEnvironment(process.env);
  // On a machine with memory to spare, V8 would let garbage grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=40');
  // Loaded here, so that the other commands start without the server's code.
  const [{ createLog }, { loadConfig }, { startWaystation }] = await Promise.all([
    import('../platform/monitoring/createLog'),
    import('../app/loadConfig'),
    import('../app/startWaystation'),
  ]);
  const { plugins = [], ...settings } = await loadConfig(config);
  const askedToStop = untilAskedToStop();
  let password: string | undefined;

  const signInAdvice = (): string =>
    password
      ? `Sign in: as admin, with the password ${password} (shown this once)`
      : 'Sign in: as admin. "waystation reset-password admin" replaces a lost password.';

  const waystation = await startWaystation({
    ...options,
    ...environment,
    dataFolder: data,
    demo,
    plugins,
    config: settings,
    log: createLog(logLevel),
    onPassword: (madeUp) => (password = madeUp),
  }).catch((error: unknown) => {
    if (password) console.error(signInAdvice());
    throw error;
  });

  const { portalUrl, liveUrl, monitorUrl } = waystation;
  const lines = [
    portalUrl && `Portal:  ${portalUrl}`,
    liveUrl && `Live:  ${liveUrl}`,
    monitorUrl && `Monitor:  ${monitorUrl}`,
    `Database:  ${environment.connection ? 'the one in DATABASE_URL' : `embedded, in ${data}`}`,
    portalUrl && signInAdvice(),
  ];
  console.error(['Waystation is running.', ...lines.filter(Boolean)].join('\n  '));
  await askedToStop;
  await waystation.stop();
}

export const startCommand = new Command('start')
  .description('run the portal, the live sites and the background jobs')
  .addOption(dataOption())
  .option('--port <number>', "the portal's port", parsePort, 4000)
  .option('--live-port <number>', "the live sites' port", parsePort, 4001)
  .option('--monitor-port <number>', 'a port for metrics, liveness and readiness', parsePort)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--demo', 'fill an empty database with sample content')
  .addOption(
    new Option('--role <role>', 'the part to run')
      .choices(['all', 'portal', 'live', 'worker'])
      .default('all'),
  )
  .option('--config <file>', 'the config file (default: waystation.config.ts, if there is one)')
  .action(start);

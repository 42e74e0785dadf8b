import type { StartSettings } from '../app/startWaystation';
import { WaystationError } from '../platform/errors';

type Environment = Pick<
  StartSettings,
  'connection' | 'amqpUrl' | 'administrator' | 'liveCacheBytes'
> & { logLevel: string };

const logLevels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];
const minTokenLength = 32;
const defaultCacheMegabytes = 24;

function wrong(message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message);
}

/** A variable that is set but empty counts as unset, as it does in compose files. */
export function readEnvironment(env: NodeJS.ProcessEnv): Environment {
  const token = env.WAYSTATION_ADMIN_TOKEN || undefined;
  if (token && token.length < minTokenLength) {
    throw wrong(`WAYSTATION_ADMIN_TOKEN must have ${minTokenLength} characters or more.`);
  }
  const megabytes = Number(env.WAYSTATION_LIVE_CACHE_MB || defaultCacheMegabytes);
  if (!Number.isFinite(megabytes) || megabytes < 0) {
    throw wrong('WAYSTATION_LIVE_CACHE_MB must be a number of megabytes, or 0 for no cache.');
  }
  if (env.DATABASE_URL && !/^postgres(ql)?:\/\//.test(env.DATABASE_URL)) {
    throw wrong('DATABASE_URL must look like postgres://user:password@host:5432/database.');
  }
  if (env.AMQP_URL && !/^amqps?:$/.test(URL.parse(env.AMQP_URL)?.protocol ?? '')) {
    throw wrong('AMQP_URL must look like amqp://user:password@host:5672/vhost.');
  }
  const logLevel = env.WAYSTATION_LOG_LEVEL?.toLowerCase() || 'info';
  if (!logLevels.includes(logLevel)) {
    throw wrong(`WAYSTATION_LOG_LEVEL must be one of ${logLevels.join(', ')}.`);
  }
  return {
    logLevel,
    amqpUrl: env.AMQP_URL || undefined,
    connection: env.DATABASE_URL ? { connectionString: env.DATABASE_URL } : undefined,
    administrator: { password: env.WAYSTATION_ADMIN_PASSWORD || undefined, token },
    liveCacheBytes: Math.round(megabytes * 1024 * 1024),
  };
}

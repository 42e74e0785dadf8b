import { object, string, type ObjectShape } from 'yup';
import { WaystationError } from './errors';
import type { Plugin } from './plugin';
import { validate } from './validation';

/** Modules add the settings that they own to this interface, and check them in `configShape`. */
export interface Config {
  /** Backend plugins, which are set up in this order after the built-in ones. */
  plugins?: readonly Plugin[];
  /** Where people reach the portal, for links in e-mail. The default is where it listens. */
  portalUrl?: string;
}

/** The config of a running server. */
export type RunningConfig = Omit<Config, 'plugins'> & { portalUrl: string };

/**
 * The default export of `waystation.config.ts`.
 *
 * @example export default defineConfig({ plugins: [glossary] });
 */
export function defineConfig(config: Config): Config {
  return config;
}

export const portalUrlShape: ObjectShape = {
  portalUrl: string().matches(
    /^https?:\/\/[^\s/]+$/,
    'portalUrl must look like https://portal.example.com, with no path.',
  ),
};

/** Refuses a setting that is wrong, or that no plugin knows, as a misspelt one is. */
export function checkConfig(config: RunningConfig, plugins: readonly Plugin[]): void {
  const shape: ObjectShape = Object.assign({}, ...plugins.map(({ configShape }) => configShape));
  const known = Object.keys(shape).sort().join(', ');
  try {
    validate(config, object(shape).noUnknown(`There is no setting \${unknown}. Try ${known}.`));
  } catch (error) {
    throw new WaystationError('INVALID_INPUT', `The config is wrong. ${(error as Error).message}`);
  }
}

import type { Plugin } from './plugin';

export interface Config {
  /** Backend plugins, which are set up in this order after the built-in ones. */
  plugins?: readonly Plugin[];
}

/**
 * The default export of `waystation.config.ts`.
 *
 * @example export default defineConfig({ plugins: [glossary] });
 */
export function defineConfig(config: Config): Config {
  return config;
}

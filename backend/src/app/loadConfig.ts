import { existsSync } from 'node:fs';
import path from 'node:path';
import * as publicApi from '../index';
import type { Config } from '../platform/config';
import { WaystationError } from '../platform/errors';

const defaultFile = 'waystation.config.ts';

function badConfig(file: string, problem: string): WaystationError {
  return new WaystationError('INVALID_INPUT', `The config ${file} ${problem}`);
}

/** Loads the given file, or else `waystation.config.ts` when the working folder has one. */
export async function loadConfig(given?: string): Promise<Config> {
  const file = given ?? defaultFile;
  if (!existsSync(file)) {
    if (given) throw badConfig(file, 'does not exist.');
    return {};
  }
  const { createJiti } = await import('jiti');
  // Plugins get this very copy of the API, wherever their files are.
  const jiti = createJiti(import.meta.url, {
    virtualModules: { waystation: publicApi },
    fsCache: false,
  });
  const config = await jiti
    .import<Config>(path.resolve(file), { default: true })
    .catch((error: Error) => {
      throw badConfig(file, `failed to load: ${error.message}`);
    });
  const plugins: unknown = config?.plugins ?? [];
  if (!Array.isArray(plugins) || plugins.some((plugin) => typeof plugin?.name !== 'string')) {
    throw badConfig(file, 'must export defineConfig({ plugins: [definePlugin({ name, … })] }).');
  }
  return config ?? {};
}

import { mkdir, rm, writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { inCheckout, manifestOf, root } from './checkout.js';
import { quickenSpreads } from './quickenSpreads.js';
import { SetupError } from './runProgram.js';

/** Bundles the command line and the plugin API. They share chunks, and so the same module state. */
export async function buildBackend(output) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: { cli: 'backend/src/cli/main.ts', index: 'backend/src/index.ts' },
    outdir: output,
    // A build that fails leaves the last good one in place.
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    logLevel: 'warning',
    plugins: [onlyOurOwnPackages()],
  }).catch(() => {
    throw new SetupError('The backend could not be built. See above.');
  });
  await rm(inCheckout(output), { recursive: true, force: true });
  await mkdir(inCheckout(output), { recursive: true });
  await Promise.all(outputFiles.map(({ path, text }) => writeFile(path, quickenSpreads(text))));
}

/** An undeclared import works in the checkout and fails once installed, so it fails the build. */
function onlyOurOwnPackages() {
  const { dependencies } = manifestOf('.');
  const resolve = ({ path }) => {
    const [name] = /^(@[^/]+\/)?[^/]+/.exec(path);
    if (name === 'waystation' || name.startsWith('@waystation/')) return undefined;
    if (isBuiltin(path) || name in dependencies) return { external: true };
    return { errors: [{ text: `Add "${name}" to "dependencies" in the root package.json.` }] };
  };
  return {
    name: 'only-our-own-packages',
    setup: (build) => build.onResolve({ filter: /^[@a-z][^\\]*$/ }, resolve),
  };
}

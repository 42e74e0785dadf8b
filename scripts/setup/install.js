import { manifestOf, workspaces } from './checkout.js';
import { runNpm, SetupError } from './runProgram.js';
import { whenStale } from './whenStale.js';

/** Installs the locked dependencies, unless they are there already. */
export async function install() {
  requireSupportedNode();
  const manifests = ['.', ...workspaces()].map((folder) => `${folder}/package.json`);
  const step = {
    inputs: ['package-lock.json', ...manifests],
    output: 'node_modules/.package-lock.json',
    stamp: 'node_modules/.cache/waystation/installed',
  };
  await whenStale(step, async () => {
    console.error('Installing dependencies…');
    // Building needs the development ones even under NODE_ENV=production. None needs its script.
    const flags = ['--include=dev', '--include=optional', '--ignore-scripts'];
    const quiet = ['--no-save', '--no-audit', '--no-fund'];
    const { succeeded } = await runNpm(['install', ...flags, ...quiet], {
      stdio: ['ignore', 2, 2],
    });
    if (!succeeded) throw new SetupError('The dependencies could not be installed. See above.');
  });
}

function requireSupportedNode() {
  const least = manifestOf('.').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(least, 'en', { numeric: true }) < 0) {
    throw new SetupError(`Waystation needs Node ${least} or newer. This is ${process.version}.`);
  }
}

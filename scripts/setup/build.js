import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { buildBackend } from './buildBackend.js';
import { buildKit, kitInputs } from './buildKit.js';
import { buildTypes } from './buildTypes.js';
import { inCheckout, manifestOf, workspaces } from './checkout.js';
import { runNpm, SetupError } from './runProgram.js';
import { whenStale } from './whenStale.js';

const everyonesInputs = ['package.json', 'package-lock.json', 'tsconfig.json', 'packages'];
const atOnce = 2;

/** Builds what is missing or stale in `dist`. `only` narrows that to parts such as `backend`. */
export async function build(only = []) {
  const backend = {
    name: 'backend',
    inputs: ['backend/src', 'scripts/setup/buildBackend.js', 'scripts/setup/quickenSpreads.js'],
    make: buildBackend,
  };
  const types = {
    name: 'types',
    inputs: ['backend/src', 'scripts/setup/buildTypes.js', 'scripts/setup/declarations.js'],
    make: buildTypes,
  };
  const kit = { name: 'kit', inputs: kitInputs, make: buildKit };
  const shell = workspacePart('shell', 'piral-instance');
  const pilets = workspaces()
    .filter((folder) => folder.startsWith('pilets/') && manifestOf(folder).scripts?.build)
    .map((folder) => workspacePart(folder, folder));

  const names = [backend, types, kit, shell, ...pilets].map(({ name }) => name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown) throw new SetupError(`There is no part "${unknown}". Try ${names.join(', ')}.`);
  const isWanted = ({ name }) => only.length === 0 || only.includes(name);

  await removePiletsBesides(names);
  await buildAll([shell, backend, ...pilets, types, kit].filter(isWanted));
}

/** The shell decides which libraries a pilet shares, so it is an input of each. */
function workspacePart(name, folder) {
  const make = async (output) => {
    const { succeeded, output: log } = await runNpm(['run', 'build', '--workspace', folder]);
    if (!succeeded) throw new SetupError(`${log}\n${folder} could not be built. See above.`);
    if (!existsSync(inCheckout(output))) throw new SetupError(`${folder} wrote no ${output}.`);
  };
  return { name, inputs: [folder, 'piral-instance/package.json', 'scripts/viteConfig.js'], make };
}

/** A failure does not stop the other parts, so none is left half written. */
async function buildAll(parts) {
  const waiting = [...parts];
  const failures = [];
  const work = async () => {
    while (waiting.length > 0)
      await buildPart(waiting.shift()).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  if (failures.length > 0) throw failures[0];
}

function buildPart({ name, inputs, make }) {
  const output = `dist/${name}`;
  const step = { inputs: [...everyonesInputs, ...inputs], output, stamp: `dist/.built/${name}` };
  return whenStale(step, () => {
    console.error(`Building ${name}…`);
    return make(output);
  });
}

/** The server offers every pilet that it finds, also one whose source is gone. */
async function removePiletsBesides(names) {
  for (const built of await readdir(inCheckout('dist/pilets')).catch(() => [])) {
    if (names.includes(`pilets/${built}`)) continue;
    await rm(inCheckout('dist/pilets', built), { recursive: true });
  }
}

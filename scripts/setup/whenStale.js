import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { root } from './checkout.js';

const notAnInput = /^(\..*|node_modules|dist)$|\.(test|stories)\.tsx?$/;

/**
 * Runs `make` unless its `output` exists and was made from these very `inputs`. Contents decide,
 * not times, because switching branches changes those both ways. The `stamp` file remembers.
 */
export async function whenStale({ inputs, output, stamp }, make) {
  const stampFile = path.resolve(root, stamp);
  const wanted = fingerprintOf(inputs);
  const made = existsSync(stampFile) && readFileSync(stampFile, 'utf8');
  if (made === wanted && existsSync(path.resolve(root, output))) return;

  // An interrupted run must not pass for the one before it.
  rmSync(stampFile, { force: true });
  await make();
  mkdirSync(path.dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, wanted);
}

function fingerprintOf(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesAt)) {
    hash.update(`\0${file}\0`).update(readFileSync(path.resolve(root, file)));
  }
  return hash.digest('hex');
}

function filesAt(input) {
  const found = statSync(path.resolve(root, input), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [input] : [];
  return readdirSync(path.resolve(root, input))
    .filter((name) => !notAnInput.test(name))
    .sort()
    .flatMap((name) => filesAt(`${input}/${name}`));
}

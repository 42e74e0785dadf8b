import { createHash } from 'node:crypto';
import { WaystationError } from '../../platform/errors';
import { fingerprintOf, type Files } from '../../platform/readFolder';

export interface Pilet {
  name: string;
  version: string;
  /** Part of every file's URL, so that a rebuild is never served stale. */
  fingerprint: string;
  spec: 'v2' | 'v3';
  requireRef: string;
  integrity: string;
  /** Shared libraries that the pilet brings along, as paths among its files. */
  dependencies: Record<string, string>;
  files: Files;
}

export const rootScript = 'index.js';

const header = /^\/\/\s*@pilet\s+v:([23])\s*\(([\w.:-]+),\s*(\{.*\})\)/;

/** Describes a built pilet from the first line of its root script. */
export function readPilet(name: string, version: string, files: Files): Pilet {
  const script = files.get(rootScript);
  const [, spec, requireRef, dependencies] = header.exec(script?.toString() ?? '') ?? [];
  if (!script || !requireRef || !dependencies) {
    const message = `${name} has no ${rootScript} that starts with "//@pilet v:2" or "v:3".`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  return {
    name,
    version,
    fingerprint: fingerprintOf(files),
    spec: spec === '2' ? 'v2' : 'v3',
    requireRef,
    integrity: `sha384-${createHash('sha384').update(script).digest('base64')}`,
    dependencies: JSON.parse(dependencies),
    files,
  };
}

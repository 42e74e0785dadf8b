import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { fingerprintOf, type Files } from '../../../platform/readFolder';
import type { PackageJson, PiletManifest } from './packageJson';

/** What the feed says of a version, with paths among its files in place of URLs. */
export interface FeedEntry {
  spec: 'v2' | 'v3';
  rootScript: string;
  requireRef: string;
  integrity: string;
  /** Shared libraries that the pilet brings along. */
  dependencies: Record<string, string>;
  custom?: unknown;
}

export interface BuiltPilet {
  name: string;
  version: string;
  description: string;
  manifest: PiletManifest;
  /** Part of every file's URL, so that nothing is ever served stale. */
  fingerprint: string;
  entry: FeedEntry;
  /** The root script's folder. */
  files: Files;
}

const header = /^\ufeff?\/\/\s*@pilet\s+v:([23])\s*\(([\w.:-]+),\s*(\{.*\})\)/;
const maxHeaderBytes = 64 * 1024;

export function isUrl(reference: string): boolean {
  return /^[a-z][a-z0-9+.-]*:|^\/\//i.test(reference);
}

function findRootScript(files: Files, main = 'index.js'): string {
  const candidates = [main, `dist/${main}`, `${main}/index.js`, `dist/${main}/index.js`];
  const found = [...candidates, 'index.js', 'dist/index.js']
    .map((candidate) => posix.normalize(candidate))
    .find((candidate) => files.has(candidate));
  if (found) return found;
  const message = `The package has no root script: neither ${quoted(main)} nor dist/index.js is in it. Build it first.`;
  throw new WaystationError('INVALID_INPUT', message);
}

function filesIn(folder: string, files: Files): Files {
  const prefix = folder === '.' ? '' : `${folder}/`;
  const inside = [...files].filter(([name]) => name.startsWith(prefix));
  return new Map(inside.map(([name, content]) => [name.slice(prefix.length), content]));
}

function parseDependencies(json: string): Record<string, string> | undefined {
  try {
    const dependencies: Record<string, string> = JSON.parse(json);
    const isText = Object.values(dependencies).every((file) => typeof file === 'string');
    return isText ? dependencies : undefined;
  } catch {
    return undefined;
  }
}

/** Describes a built pilet from its package.json and the first line of its root script. */
export function readPilet(packageJson: PackageJson, packageFiles: Files): BuiltPilet {
  const { name, version, description = '', main, custom, waystation = {} } = packageJson;
  const path = findRootScript(packageFiles, main);
  const script = packageFiles.get(path) ?? Buffer.alloc(0);
  const [, spec, requireRef, json = ''] =
    header.exec(script.toString('utf8', 0, maxHeaderBytes)) ?? [];
  const dependencies = parseDependencies(json);
  if (!requireRef || !dependencies) {
    const message = `${path} does not start with a "//@pilet v:2" or "v:3" line. Build it with "pilet build --schema v2".`;
    throw new WaystationError('INVALID_INPUT', message);
  }

  const files = filesIn(posix.dirname(path), packageFiles);
  return {
    name,
    version,
    description,
    manifest: waystation,
    // No file has an empty name. Versions with the same code still get an address each.
    fingerprint: fingerprintOf(new Map(files).set('', Buffer.from(`${name}@${version}`))),
    entry: {
      spec: spec === '2' ? 'v2' : 'v3',
      rootScript: posix.basename(path),
      requireRef,
      integrity: `sha384-${createHash('sha384').update(script).digest('base64')}`,
      dependencies,
      custom,
    },
    files,
  };
}

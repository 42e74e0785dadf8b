import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { contentHash } from './contentHash';

/** Files by their path, which has forward slashes on every system. */
export type Files = ReadonlyMap<string, Buffer>;

/** Reads one of the product's own small folders into memory. */
export async function readFolder(folder: string): Promise<Files> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .map(async (file) => {
      const name = path.relative(folder, file).replaceAll(path.sep, '/');
      return [name, await readFile(file)] as const;
    });
  return new Map(await Promise.all(files));
}

/** A short name for a set of files, which changes when any of them does. */
export function fingerprintOf(files: Files): string {
  const hashes = [...files].map(([name, content]) => [name, contentHash(content)]);
  return fingerprintOfHashes(Object.fromEntries(hashes));
}

export function fingerprintOfHashes(hashes: Record<string, string>): string {
  const lines = Object.entries(hashes).map(([name, hash]) => `${hash} ${name}`);
  return contentHash(lines.sort().join('\n')).slice(0, 16);
}

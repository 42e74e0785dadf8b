import { cmsSiteFile, readCmsSite, type CmsSite } from '@waystation/content';
import { LRUCache } from 'lru-cache';
import { loadFiles, type FileHashes } from '../../platform/blobs';
import type { Database } from '../../platform/database/connect';
import { defineQuery } from '../../platform/operations';
import type { Files } from '../../platform/readFolder';

export interface Design {
  /** Changes whenever any file does. */
  fingerprint: string;
  cmsSite: CmsSite;
  files: Files;
}

const designs = new LRUCache<string, Design>({ max: 2 });

export function loadLiveHashes(db: Database): Promise<{ fingerprint: string; files: FileHashes }> {
  return db.selectFrom('liveDesigns').select(['fingerprint', 'files']).executeTakeFirstOrThrow();
}

/** `seen` is its fingerprint, from a caller that has just read it. */
export async function loadLiveDesign(db: Database, seen?: string): Promise<Design> {
  seen ??= (await db.selectFrom('liveDesigns').select('fingerprint').executeTakeFirstOrThrow())
    .fingerprint;
  const known = designs.get(seen);
  if (known) return known;
  const { fingerprint, files: hashes } = await loadLiveHashes(db);
  const files = await loadFiles(db, hashes);
  const cmsSite = readCmsSite(files.get(cmsSiteFile)?.toString() ?? '');
  const design = { fingerprint, files, cmsSite };
  designs.set(fingerprint, design);
  return design;
}

export const readLiveCmsSite = defineQuery({
  permission: 'design.read',
  run: async ({ db }) => (await loadLiveDesign(db)).cmsSite,
});

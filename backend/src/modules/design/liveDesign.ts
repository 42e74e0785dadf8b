import { readCmsSite, type CmsSite } from '@waystation/content';
import { LRUCache } from 'lru-cache';
import { loadFiles } from '../../platform/blobs';
import type { Database } from '../../platform/database/connect';
import { defineQuery } from '../../platform/operations';
import type { Files } from '../../platform/readFolder';

export interface Design {
  /** Changes whenever any file does. */
  fingerprint: string;
  cmsSite: CmsSite;
  files: Files;
}

const designs = new LRUCache<string, Design>({ max: 4 });

export async function loadLiveDesign(db: Database): Promise<Design> {
  const { fingerprint, files: hashes } = await db
    .selectFrom('liveDesigns')
    .selectAll()
    .executeTakeFirstOrThrow();
  const known = designs.get(fingerprint);
  if (known) return known;
  const files = await loadFiles(db, hashes);
  const design = {
    fingerprint,
    files,
    cmsSite: readCmsSite(files.get('CmsSite.xml')?.toString() ?? ''),
  };
  designs.set(fingerprint, design);
  return design;
}

export const readLiveCmsSite = defineQuery({
  permission: 'design.read',
  run: async ({ db }) => (await loadLiveDesign(db)).cmsSite,
});

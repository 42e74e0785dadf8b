import {
  cmsSiteFile,
  inspectCmsSite,
  isError,
  readCmsSite,
  type CmsSite,
} from '@waystation/content';
import type { Selectable } from 'kysely';
import { LRUCache } from 'lru-cache';
import { loadFiles, type FileHashes } from '../../platform/blobs';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { defineQuery } from '../../platform/operations';
import { fingerprintOfHashes, type Files } from '../../platform/readFolder';
import { loadLiveHashes, type Design } from './liveDesign';

export type Draft = Selectable<Tables['designs']>;

export const fileStatuses = ['LIVE', 'ADDED', 'CHANGED', 'REMOVED'] as const;

export interface FileChange {
  path: string;
  status: (typeof fileStatuses)[number];
}

export interface DraftFile extends FileChange {
  hash: string;
  size: number;
}

/** Every autosave has the whole draft checked, and changes one file of it. */
const contents = new LRUCache<string, Buffer>({
  maxSize: 64 * 1024 * 1024,
  sizeCalculation: ({ length }) => length + 1,
});

export function loadDraft(db: Database): Promise<Draft> {
  return db.selectFrom('designs').selectAll().executeTakeFirstOrThrow();
}

export function lockDraft(db: Database): Promise<Draft> {
  return db.selectFrom('designs').selectAll().forNoKeyUpdate().executeTakeFirstOrThrow();
}

export async function loadContents(db: Database, hashes: FileHashes): Promise<Files> {
  const entries = Object.entries(hashes).sort(([one], [other]) => (one < other ? -1 : 1));
  const known = new Map(entries.map(([, hash]) => [hash, contents.get(hash)]));
  const missing = [...known].filter(([, content]) => !content).map(([hash]) => [hash, hash]);
  for (const [hash, content] of await loadFiles(db, Object.fromEntries(missing))) {
    known.set(hash, content);
    contents.set(hash, content);
  }
  return new Map(entries.map(([path, hash]) => [path, known.get(hash) as Buffer]));
}

export async function loadSizes(db: Database, hashes: FileHashes): Promise<[string, number][]> {
  const blobs = await db
    .selectFrom('blobs')
    .select(['hash', 'size'])
    .where(isAnyOf('hash', Object.values(hashes)))
    .execute();
  const sizes = new Map(blobs.map(({ hash, size }) => [hash, size]));
  return Object.entries(hashes).map(([path, hash]) => [path, sizes.get(hash) ?? 0]);
}

/** The files that differ, by path. */
export function changesBetween(before: FileHashes, after: FileHashes): FileChange[] {
  const [old, next] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...next.keys()])]
    .filter((path) => old.get(path) !== next.get(path))
    .sort()
    .map((path) => ({
      path,
      status: !old.has(path) ? 'ADDED' : next.has(path) ? 'CHANGED' : 'REMOVED',
    }));
}

export async function unpublishedChanges(db: Database, { files }: Draft): Promise<FileChange[]> {
  return changesBetween((await loadLiveHashes(db)).files, files);
}

export async function listFiles(db: Database, draft: Draft): Promise<DraftFile[]> {
  const changes = await unpublishedChanges(db, draft);
  const statuses = new Map(changes.map(({ path, status }) => [path, status]));
  return (await loadSizes(db, draft.files))
    .sort(([one], [other]) => one.localeCompare(other, 'en'))
    .map(([path, size]) => ({
      path,
      size,
      hash: draft.files[path] ?? '',
      status: statuses.get(path) ?? 'LIVE',
    }));
}

/** Nothing while its `CmsSite.xml` has errors. */
export async function cmsSiteOf(db: Database, { files }: Draft): Promise<CmsSite | undefined> {
  const xml = (await loadContents(db, files)).get(cmsSiteFile);
  const { cmsSite, problems } = inspectCmsSite(xml?.toString() ?? '');
  return problems.some(isError) ? undefined : cmsSite;
}

export const readDraft = defineQuery({ permission: 'design.edit', run: ({ db }) => loadDraft(db) });

export const readDraftFiles = defineQuery({
  permission: 'design.edit',
  run: async ({ db }) => loadContents(db, (await loadDraft(db)).files),
});

/** @throws ContentError when its `CmsSite.xml` has errors. */
export const readDraftDesign = defineQuery({
  permission: 'design.edit',
  async run({ db }): Promise<Design> {
    const draft = await loadDraft(db);
    const files = await loadContents(db, draft.files);
    const cmsSite = readCmsSite(files.get(cmsSiteFile)?.toString() ?? '');
    return { fingerprint: fingerprintOfHashes(draft.files), files, cmsSite };
  },
});

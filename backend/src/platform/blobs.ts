import { open } from 'node:fs/promises';
import { contentHash } from './contentHash';
import type { Database } from './database/connect';
import { isAnyOf } from './database/expressions';
import { inTransaction } from './database/transactions';
import type { Files } from './readFolder';

/** The blob that holds each file, by the file's path. */
export type FileHashes = Record<string, string>;

const chunkBytes = 256 * 1024;

/** Bounds the memory that one download takes. */
const chunksPerQuery = 4;

/** The first byte, and the one after the last. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Keeps bytes under their hash. Bytes that are already there are not stored twice. */
function storeChunks(
  db: Database,
  { hash, size, isPinned = false }: { hash: string; size: number; isPinned?: boolean },
  read: (range: ByteRange) => Buffer | Promise<Buffer>,
): Promise<string> {
  return inTransaction({ db }, async ({ db }) => {
    if (isPinned)
      await db
        .updateTable('blobs')
        .set({ isPinned })
        .where((row) => row.and({ hash, isPinned: false }))
        .execute();
    const isNew = await db
      .insertInto('blobs')
      .values({ hash, size, isPinned })
      .onConflict((conflict) => conflict.doNothing())
      .returning('hash')
      .executeTakeFirst();
    for (let position = 0; isNew && position * chunkBytes < size; position++) {
      const start = position * chunkBytes;
      const data = await read({ start, end: Math.min(start + chunkBytes, size) });
      await db.insertInto('blobChunks').values({ hash, position, data }).execute();
    }
    return hash;
  });
}

function storeBlob(db: Database, content: Buffer): Promise<string> {
  const blob = { hash: contentHash(content), size: content.length, isPinned: true };
  return storeChunks(db, blob, ({ start, end }) => content.subarray(start, end));
}

/** Stores a file of any size, with one chunk of it in memory at a time. */
export async function storeBlobFrom(
  db: Database,
  path: string,
  blob: { hash: string; size: number },
): Promise<void> {
  const file = await open(path);
  try {
    await storeChunks(db, blob, async ({ start, end }) => {
      const { buffer } = await file.read({ buffer: Buffer.alloc(end - start), position: start });
      return buffer;
    });
  } finally {
    await file.close();
  }
}

/** Holds no connection between chunks, so a slow reader keeps nobody waiting. */
export async function* readBlob(
  db: Database,
  hash: string,
  { start, end }: ByteRange,
): AsyncGenerator<Buffer> {
  for (let next = Math.floor(start / chunkBytes); next * chunkBytes < end; next += chunksPerQuery) {
    const chunks = await db
      .selectFrom('blobChunks')
      .select(['position', 'data'])
      .where('hash', '=', hash)
      .where('position', '>=', next)
      .where('position', '<', Math.min(next + chunksPerQuery, Math.ceil(end / chunkBytes)))
      .orderBy('position')
      .execute();
    for (const { position, data } of chunks) {
      const offset = position * chunkBytes;
      yield data.subarray(Math.max(start - offset, 0), end - offset);
    }
  }
}

/** Of blobs that no row refers to any more, it keeps those that `storeFiles` has stored too. */
export async function dropBlobs(db: Database, hashes: readonly string[]): Promise<void> {
  await db
    .deleteFrom('blobs')
    .where(isAnyOf('hash', hashes))
    .where('isPinned', '=', false)
    .execute();
}

export async function storeFiles(db: Database, files: Files): Promise<FileHashes> {
  const hashes: [string, string][] = [];
  for (const [name, content] of files) hashes.push([name, await storeBlob(db, content)]);
  return Object.fromEntries(hashes);
}

export async function loadFiles(db: Database, hashes: FileHashes): Promise<Files> {
  const chunks = await db
    .selectFrom('blobChunks')
    .select(['hash', 'data'])
    .where(isAnyOf('hash', Object.values(hashes)))
    .orderBy('position')
    .execute();
  const contentOf = (hash: string): Buffer =>
    Buffer.concat(chunks.filter((chunk) => chunk.hash === hash).map((chunk) => chunk.data));
  return new Map(Object.entries(hashes).map(([name, hash]) => [name, contentOf(hash)]));
}

import { contentHash } from './contentHash';
import type { Database } from './database/connect';
import { isAnyOf } from './database/expressions';
import { inTransaction } from './database/transactions';
import type { Files } from './readFolder';

/** The blob that holds each file, by the file's path. */
export type FileHashes = Record<string, string>;

const chunkBytes = 256 * 1024;

/** Keeps bytes under their hash. Bytes that are already there are not stored twice. */
function storeBlob(db: Database, content: Buffer): Promise<string> {
  return inTransaction({ db }, async ({ db }) => {
    const hash = contentHash(content);
    const isNew = await db
      .insertInto('blobs')
      .values({ hash, size: content.length })
      .onConflict((conflict) => conflict.doNothing())
      .returning('hash')
      .executeTakeFirst();
    for (let position = 0; isNew && position * chunkBytes < content.length; position++) {
      const data = content.subarray(position * chunkBytes, (position + 1) * chunkBytes);
      await db.insertInto('blobChunks').values({ hash, position, data }).execute();
    }
    return hash;
  });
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

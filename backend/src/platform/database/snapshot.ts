import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Database } from './connect';

/** Streams what `read` finds in the database as it was at one instant, however long the reader takes. */
export function streamSnapshot(
  db: Database,
  read: (db: Database) => AsyncIterable<string>,
): Readable {
  const output = new PassThrough();
  db.transaction()
    .setIsolationLevel('repeatable read')
    .setAccessMode('read only')
    .execute((snapshot) => pipeline(read(snapshot), output))
    .catch((error: Error) => output.destroy(error));
  return output;
}

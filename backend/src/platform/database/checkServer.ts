import { sql } from 'kysely';
import { WaystationError } from '../errors';
import type { Database } from './connect';

const oldestMajorVersion = 15;

function unusable(reason: string): WaystationError {
  return new WaystationError('UNAVAILABLE', `The database cannot be used: ${reason}`);
}

/** Explains a wrong `DATABASE_URL` in one line, before anything is written. */
export async function checkServer(db: Database): Promise<void> {
  const { version, encoding } = await db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::integer / 10000`.as('version'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
    ])
    .executeTakeFirstOrThrow()
    .catch((error: NodeJS.ErrnoException) => {
      throw unusable(`${error.message || error.code}. Check DATABASE_URL.`);
    });
  if (version < oldestMajorVersion) {
    throw unusable(`it is PostgreSQL ${version}, and ${oldestMajorVersion} or newer is needed.`);
  }
  if (encoding !== 'UTF8') throw unusable(`its encoding is ${encoding}, and UTF8 is needed.`);
}

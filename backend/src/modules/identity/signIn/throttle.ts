import { sql } from 'kysely';
import { contentHash } from '../../../platform/contentHash';
import type { Database } from '../../../platform/database/connect';
import { WaystationError } from '../../../platform/errors';

export interface Attempt {
  username: string;
  address: string;
}

const windowMinutes = 15;
const failuresPerName = 10;
const failuresPerAddress = 100;

/** A name is counted for each address, so that a stranger cannot lock its owner out. */
function keysOf({ username, address }: Attempt): { name: string; address: string } {
  return {
    name: contentHash(`${address} ${username.toLowerCase()}`),
    address: contentHash(address),
  };
}

async function count(db: Database, key: string, limit: number): Promise<void> {
  const isOver = sql`sign_in_attempts.resets_at < now()`;
  const { count, resetsAt } = await db
    .insertInto('signInAttempts')
    .values({ key, count: 1, resetsAt: sql`now() + make_interval(mins => ${windowMinutes})` })
    .onConflict((conflict) =>
      conflict.column('key').doUpdateSet({
        count: sql`case when ${isOver} then 1 else sign_in_attempts.count + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else sign_in_attempts.resets_at end`,
      }),
    )
    .returningAll()
    .executeTakeFirstOrThrow();
  if (count <= limit) return;

  const retryAfterSeconds = Math.max(1, Math.ceil((resetsAt.getTime() - Date.now()) / 1000));
  const message = `Too many attempts. Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`;
  throw new WaystationError('TOO_MANY_REQUESTS', message, { retryAfterSeconds });
}

/** Counts an attempt before it is judged, so that parallel guesses cannot slip past the limit. */
export async function countAttempt(db: Database, attempt: Attempt): Promise<void> {
  const keys = keysOf(attempt);
  await count(db, keys.name, failuresPerName);
  await count(db, keys.address, failuresPerAddress);
}

export async function forgiveAttempt(db: Database, attempt: Attempt): Promise<void> {
  const keys = keysOf(attempt);
  await db.deleteFrom('signInAttempts').where('key', '=', keys.name).execute();
  await db
    .updateTable('signInAttempts')
    .set({ count: sql`count - 1` })
    .where('key', '=', keys.address)
    .execute();
}

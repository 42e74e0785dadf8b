import type { CompiledQuery } from 'kysely';
import type pg from 'pg';
import type { Database } from './connect';

const mark = '/* ahead */ ';

/** Anything longer goes out at once, so that PostgreSQL can work on it meanwhile. */
const maxHeldBytes = 16_000;

/**
 * Runs a statement whose result nobody needs. In a transaction this does not wait for it: it travels
 * with the next statement, and that one or the commit throws if it has failed.
 */
export async function sendAhead(db: Database, query: CompiledQuery): Promise<void> {
  await db.executeQuery(db.isTransaction ? { ...query, sql: mark + query.sql } : query);
}

type Query = (text: string, values: unknown[]) => Promise<Partial<pg.QueryResult>>;

/** The other end of `sendAhead`, for a client in pipeline mode. A transaction's `begin` goes ahead too. */
export function pipelined({ connection: { stream } }: pg.Client, query: Query): Query {
  let failure: unknown;
  return async (text, values) => {
    if (text === 'begin' || text.startsWith(mark)) {
      if (!stream.writableCorked) stream.cork();
      query(text, values).catch((error: unknown) => (failure ??= error));
      if (stream.writableLength > maxHeldBytes) stream.uncork();
      return { rows: [] };
    }
    const answer = query(text, values);
    stream.uncork();
    // Answers come in order, so whatever went ahead has had its own by then.
    const [outcome] = await Promise.allSettled([answer]);
    const earlier = failure;
    failure = undefined;
    if (earlier && !/^rollback/.test(text)) throw earlier;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  };
}

import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { pipelined } from './sendAhead';

/** Each takes some memory on every connection, until that closes. */
const maxStatements = 400;
const maxCandidates = 5000;
const runsBeforePreparing = 10;

/** PostgreSQL's code for a statement whose table another process has since altered. */
const planIsStale = '0A000';

/** A plan made for any values is as good as one for these. That is not so for batches and searches. */
function isSmall(text: string, values: readonly unknown[]): boolean {
  const isBulky = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 8 : typeof value === 'string' && value.length > 50_000;
  return (
    /^\W*(ahead\W+)?(select|insert|update|delete|with)\b/.test(text) &&
    values.length < 50 &&
    !values.some(isBulky) &&
    !/like\b|@@/.test(text)
  );
}

/** Gives statements that keep coming a name, so that PostgreSQL parses and plans them once for a connection. */
export function preparingPool(pool: pg.Pool): PostgresPool {
  const names = new Map<string, string>();
  const runs = new Map<string, number>();
  let nameCount = 0;

  function nameOf(text: string): string | undefined {
    const known = names.get(text);
    if (known || nameCount === maxStatements) return known;
    const count = (runs.get(text) ?? 0) + 1;
    if (runs.size === maxCandidates) runs.clear();
    runs.set(text, count);
    if (count >= runsBeforePreparing) names.set(text, `waystation_${++nameCount}`);
    return names.get(text);
  }

  function wrap(client: pg.PoolClient): PostgresPoolClient {
    async function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
      try {
        return await client.query({
          text,
          values,
          name: isSmall(text, values) ? nameOf(text) : undefined,
        });
      } catch (error) {
        if (error instanceof pg.DatabaseError && error.code === planIsStale) names.delete(text);
        throw error;
      }
    }
    // Nothing here streams, so `query` is never given a cursor.
    const wrapped = {
      query: pipelined(client as unknown as pg.Client, query),
      release: () => client.release(),
    };
    return wrapped as unknown as PostgresPoolClient;
  }

  return { connect: async () => wrap(await pool.connect()), end: () => pool.end() };
}

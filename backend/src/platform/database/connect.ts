import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import { preparingPool } from './preparingPool';
import type { DB } from './tables.generated';

/**
 * The tables that queries know, in camel case. A plugin adds its own.
 *
 * @example
 * declare module 'waystation' {
 *   interface Tables { terms: { id: string; text: string } }
 * }
 */
export interface Tables extends DB {}

export type Database = Kysely<Tables>;

const poolSize = 16;

export function createPool(connection: pg.PoolConfig, log: Logger): pg.Pool {
  const types = new pg.TypeOverrides();
  // Ids and counts stay far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    max: poolSize,
    connectionTimeoutMillis: 30_000,
    ...connection,
    pipeline: true,
    types,
  });
  // Without listeners, a connection that breaks would end the process.
  // The pool hangs its client on the error, with the connection's keys, so only words are logged.
  const report = ({ message }: Error): void => {
    // `end` answers before the sockets have closed, so a server that stops next breaks them.
    if (!pool.ending) log.warn({ reason: message }, 'A database connection broke');
  };
  pool.on('error', report);
  pool.on('connect', (client) => client.on('error', report));
  return pool;
}

export function createDatabase(pool: pg.Pool): Database {
  return new Kysely<Tables>({
    dialect: new PostgresDialect({ pool: preparingPool(pool) }),
    // Keys inside JSON columns are users' data, and stay as they are.
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  });
}

/** Whether an error means that the database is out of reach, rather than that a query is wrong. */
export function isDatabaseDown(error: unknown): boolean {
  const { code = '', message = '', syscall } = error as NodeJS.ErrnoException;
  return (
    syscall === 'connect' ||
    /^(08|53300|57P0|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN)/.test(String(code)) ||
    /^(Connection terminated|timeout exceeded when trying to connect)/.test(message) ||
    /is not (currently accepting connections|queryable)$/.test(message)
  );
}

export function violatesUnique(error: unknown, constraint: string): boolean {
  return (
    error instanceof pg.DatabaseError && error.code === '23505' && error.constraint === constraint
  );
}

export function violatesForeignKey(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.code === '23503';
}

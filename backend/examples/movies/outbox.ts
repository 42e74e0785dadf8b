import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';

export type Command = 'declare' | 'upsert' | 'delete';

export interface Entry {
  /** Stays the same when an entry is sent again. */
  id: string;
  command: Command;
  input: Record<string, unknown>;
}

/** A way to Waystation. */
export interface Transport {
  /** Resolves only when every entry is safe on the other side. */
  send(entries: readonly Entry[]): Promise<void>;
  close(): Promise<void>;
}

/**
 * Call it in the transaction that makes the change, after the row has been written. The row's lock
 * then makes positions grow for each entity.
 */
export async function addToOutbox(
  db: pg.Pool | pg.PoolClient,
  command: Command,
  input: object,
): Promise<void> {
  await db.query('insert into outbox (command, input) values ($1, $2)', [command, input]);
}

async function sendOldest(pool: pg.Pool, transport: Transport): Promise<number> {
  const { rows } = await pool.query<Entry & { position: string }>(
    'select * from outbox order by position limit 50',
  );
  if (rows.length === 0) return 0;
  await transport.send(
    rows.map(({ id, command, input, position }) => ({
      id,
      command,
      input: command === 'declare' ? input : { ...input, sourceVersion: Number(position) },
    })),
  );
  // A crash before this line sends them twice, which does no harm.
  await pool.query('delete from outbox where id = any($1)', [rows.map(({ id }) => id)]);
  return rows.length;
}

/** Sends the outbox until `signal` stops it. */
export async function relay(
  pool: pg.Pool,
  transport: Transport,
  { signal, onError }: { signal: AbortSignal; onError: (error: Error) => void },
): Promise<void> {
  let failures = 0;
  while (!signal.aborted) {
    try {
      const count = await sendOldest(pool, transport);
      failures = 0;
      if (count > 0) continue;
    } catch (error) {
      failures++;
      onError(error as Error);
    }
    const pauseMs = Math.min(100 * 1.5 ** failures, 15_000);
    await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
  }
}

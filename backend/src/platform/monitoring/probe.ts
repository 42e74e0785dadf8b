import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Database } from '../database/connect';

const patienceMs = 2000;

/** Gives `otherwise` for work that fails, or takes longer than a monitor waits. */
export function inTime<Value>(work: Promise<Value>, otherwise: Value): Promise<Value> {
  return Promise.race([work.catch(() => otherwise), sleep(patienceMs, otherwise, { ref: false })]);
}

export function answers(db: Database): Promise<boolean> {
  return inTime(
    sql`select`.execute(db).then(() => true),
    false,
  );
}

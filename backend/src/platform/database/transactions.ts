import { sql } from 'kysely';
import pg from 'pg';
import type { Database } from './connect';

const deadlockDetected = '40P01';
const maxAttempts = 3;

const lastSteps = new WeakMap<Database, (() => Promise<void>)[]>();
const commitListeners = new WeakMap<Database, (() => void)[]>();

/** Runs `listener` once the transaction has committed, or at once outside of one. */
export function afterCommit(db: Database, listener: () => void): void {
  const listeners = commitListeners.get(db);
  if (listeners) listeners.push(listener);
  else listener();
}

/** Runs `step` as the transaction's last work, when it can see all the rest. */
export async function beforeCommit(db: Database, step: () => Promise<void>): Promise<void> {
  const steps = lastSteps.get(db);
  if (steps) steps.push(step);
  else await step();
}

/**
 * Runs `work` in a transaction, or in the one that is already open. When PostgreSQL ends it to
 * break a deadlock it is run again, so it must have no effect outside the database.
 */
export async function inTransaction<Scope extends { db: Database }, Result>(
  scope: Scope,
  work: (scope: Scope) => Promise<Result>,
): Promise<Result> {
  if (scope.db.isTransaction) return work(scope);

  for (let attempt = 1; ; attempt++) {
    const listeners: (() => void)[] = [];
    try {
      const result = await scope.db.transaction().execute(async (db) => {
        const steps: (() => Promise<void>)[] = [];
        lastSteps.set(db, steps);
        commitListeners.set(db, listeners);
        try {
          const value = await work({ ...scope, db });
          for (const step of steps) await step();
          return value;
        } finally {
          lastSteps.delete(db);
          commitListeners.delete(db);
        }
      });
      for (const listener of listeners) listener();
      return result;
    } catch (error) {
      const isDeadlock = error instanceof pg.DatabaseError && error.code === deadlockDetected;
      if (!isDeadlock || attempt === maxAttempts) throw error;
    }
  }
}

/** Runs `work` in the open transaction. If it throws, only its own writes are taken back. */
export async function withSavepoint<Result>(
  db: Database,
  work: () => Promise<Result>,
): Promise<Result> {
  await sql`savepoint attempt`.execute(db);
  try {
    return await work();
  } catch (error) {
    await sql`rollback to savepoint attempt`.execute(db);
    throw error;
  } finally {
    await sql`release savepoint attempt`.execute(db);
  }
}

/** Waits for a lock by name, and holds it until the transaction ends. */
export async function takeLock(db: Database, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext(${`waystation ${name}`}))`.execute(db);
}

/** As `takeLock`, if the lock is free. Says whether it was. */
export async function tryLock(db: Database, name: string): Promise<boolean> {
  const { rows } = await sql<{
    isOurs: boolean;
  }>`select pg_try_advisory_xact_lock(hashtext(${`waystation ${name}`})) as is_ours`.execute(db);
  return rows[0]?.isOurs ?? false;
}

class RehearsalEnd<Result> {
  constructor(readonly result: Result) {}
}

/** Runs `work` in a transaction of its own, gives its result, and rolls back all that it wrote. */
export function rehearse<Scope extends { db: Database }, Result>(
  scope: Scope,
  work: (scope: Scope) => Promise<Result>,
): Promise<Result> {
  if (scope.db.isTransaction) throw new Error('A rehearsal cannot be part of a transaction.');
  return inTransaction<Scope, never>(scope, async (inner) => {
    throw new RehearsalEnd(await work(inner));
  }).catch((error: unknown) => {
    if (error instanceof RehearsalEnd) return error.result as Result;
    throw error;
  });
}

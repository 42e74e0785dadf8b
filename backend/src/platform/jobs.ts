import { Logger as WorkerLogger, parseCronItems, run, runMigrations } from 'graphile-worker';
import { sql } from 'kysely';
import type pg from 'pg';
import type { Logger } from 'pino';
import type { Context } from './context';
import type { Database } from './database/connect';

export interface Job<Payload = unknown> {
  /** A cron pattern in UTC, for a job that also runs by itself. */
  schedule?: string;
  /** A job that throws is tried again later, so it must be safe to repeat. */
  run(context: Context, payload: Payload): Promise<void>;
}

interface Queuing {
  /** Stored as JSON. */
  payload?: object;
  runAt?: Date;
  /** Replaces a waiting job that has the same key. */
  key?: string;
  maxAttempts?: number;
}

/**
 * Has a worker run a job once the transaction has committed.
 *
 * @example await queueJob(db, 'glossary.reindex', { payload: { termId } });
 */
export async function queueJob(
  db: Database,
  name: string,
  { payload = {}, runAt, key, maxAttempts }: Queuing = {},
): Promise<void> {
  await sql`select graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json,
    run_at => ${runAt ?? null}, job_key => ${key ?? null}, max_attempts => ${maxAttempts ?? null})`.execute(
    db,
  );
}

export interface Worker {
  stop(): Promise<void>;
}

function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    if (level === 'error') log.error(message);
    else log.debug(message);
  });
}

/** Creates or upgrades the queue's own schema, `graphile_worker`. */
export function migrateJobQueue(pgPool: pg.Pool, log: Logger): Promise<void> {
  return runMigrations({ pgPool, logger: workerLogger(log) });
}

export function startWorker(context: Context, pgPool: pg.Pool): Promise<Worker> {
  const jobs = context.plugins.flatMap(({ name: plugin, jobs = {} }) =>
    Object.entries(jobs).map(([name, job]) => ({ ...job, task: `${plugin}.${name}` })),
  );
  return run({
    pgPool,
    logger: workerLogger(context.log),
    concurrency: 2,
    noHandleSignals: true,
    taskList: Object.fromEntries(
      jobs.map((job) => [job.task, (payload) => job.run(context, payload)]),
    ),
    parsedCronItems: parseCronItems(
      jobs.flatMap(({ task, schedule }) => (schedule ? [{ task, match: schedule }] : [])),
    ),
  });
}

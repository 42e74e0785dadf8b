import {
  Logger as WorkerLogger,
  parseCronItems,
  run,
  runMigrations,
  type RunnerOptions,
} from 'graphile-worker';
import { sql } from 'kysely';
import type pg from 'pg';
import type { Logger } from 'pino';
import type { Context } from './context';
import type { Database } from './database/connect';
import { JobLeases } from './JobLeases';
import { keepRunning, type Running } from './keepRunning';
import { oneAtATime } from './oneAtATime';
import { wakeJobs } from './wakeJobs';

export interface Job<Payload = unknown> {
  /** A cron pattern in UTC, for a job that also runs by itself. */
  schedule?: string;
  /**
   * `select wake_job('<plugin>.<job>')` runs it once the transaction has ended, and so does a worker's start.
   * Such a job takes no payload, and a worker runs it once at a time.
   */
  isWakeable?: boolean;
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

/** Every write may wake a job. A second at once would only wait for the first's locks, and keep others from their turn. */
function workOf(context: Context, job: Job): (payload: unknown) => Promise<void> {
  return job.isWakeable
    ? oneAtATime(() => job.run(context, {}))
    : (payload) => job.run(context, payload);
}

/** Creates or upgrades the queue's own schema, `graphile_worker`. */
export function migrateJobQueue(pgPool: pg.Pool, log: Logger): Promise<void> {
  return runMigrations({ pgPool, logger: workerLogger(log) });
}

export async function startWorker(context: Context, pgPool: pg.Pool): Promise<Worker> {
  const jobs = context.plugins.flatMap(({ name: plugin, jobs = {} }) =>
    Object.entries(jobs).map(([name, job]) => ({ ...job, task: `${plugin}.${name}` })),
  );
  const leases = new JobLeases(context);
  const options: RunnerOptions = {
    pgPool,
    logger: workerLogger(context.log),
    concurrency: 2,
    noHandleSignals: true,
    // When a job's result cannot be stored, this ends the runner. Without it, that ends the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    taskList: Object.fromEntries(
      jobs.map((job) => {
        const work = workOf(context, job);
        return [job.task, (payload, { job: { id } }) => leases.holding(id, () => work(payload))];
      }),
    ),
    parsedCronItems: parseCronItems(
      jobs.flatMap(({ task, schedule }) => (schedule ? [{ task, match: schedule }] : [])),
    ),
  };
  const start = async (): Promise<Running> => {
    const { promise: exited, stop } = await run(options);
    return { exited, stop };
  };
  const runner = await keepRunning('The worker', start, context.log);
  leases.start();
  const wakeable = jobs.flatMap(({ task, isWakeable }) => (isWakeable ? task : []));
  const stopWaking = wakeJobs(context, wakeable, (task) =>
    queueJob(context.db, task, { key: task }),
  );
  return {
    stop() {
      stopWaking();
      return runner.stop().finally(() => leases.stop());
    },
  };
}

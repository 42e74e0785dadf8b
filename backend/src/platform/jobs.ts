import { Logger as WorkerLogger, parseCronItems, run, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import type { Logger } from 'pino';
import type { Context } from './context';

export interface Job {
  /** A cron pattern in UTC, for a job that also runs by itself. */
  schedule?: string;
  /** A job that throws is tried again later, so it must be safe to repeat. */
  run: (context: Context) => Promise<void>;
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
    taskList: Object.fromEntries(jobs.map((job) => [job.task, () => job.run(context)])),
    parsedCronItems: parseCronItems(
      jobs.flatMap(({ task, schedule }) => (schedule ? [{ task, match: schedule }] : [])),
    ),
  });
}

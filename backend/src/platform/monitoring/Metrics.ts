import { sql } from 'kysely';
import type pg from 'pg';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from '../database/connect';
import { answers, inTime } from './probe';

/** What Prometheus reads of one process. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'waystation_http_request_duration_seconds',
    help: 'Time from the start of a request to the end of its answer.',
    labelNames: ['port', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  watchDatabase(db: Database, pool: pg.Pool): void {
    this.#gauge('database_connections', 'Connections in the pool.', () => pool.totalCount);
    this.#gauge('database_waiting', 'Queries that wait for a connection.', () => pool.waitingCount);
    // Gauges are read in this order, and the probe must not count as a query that waits.
    this.#gauge('database_up', 'Whether the database answers.', () => answers(db).then(Number));
  }

  watchJobs(db: Database): void {
    const count = (condition: string) => async (): Promise<number> => {
      const query = sql<{
        count: number;
      }>`select count(*) from graphile_worker.jobs where ${sql.raw(condition)}`;
      return (await query.execute(db)).rows[0]?.count ?? 0;
    };
    this.#gauge(
      'jobs_due',
      'Jobs that wait for a worker.',
      count('locked_at is null and run_at <= now() and attempts < max_attempts'),
    );
    this.#gauge('jobs_failing', 'Jobs whose last attempt failed.', count('last_error is not null'));
  }

  /** A value that cannot be read is NaN, so that the others still get through. */
  #gauge(name: string, help: string, read: () => number | Promise<number>): void {
    new Gauge({
      name: `waystation_${name}`,
      help,
      registers: [this.registry],
      async collect() {
        this.set(await inTime(Promise.resolve(read()), NaN));
      },
    });
  }
}

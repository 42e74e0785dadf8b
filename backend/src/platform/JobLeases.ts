import { sql } from 'kysely';
import type { Context } from './context';

const renewalMs = 10_000;

/**
 * The queue would leave the job of a killed worker locked for four hours. So each worker renews the
 * locks of the jobs that it is running, and frees those that nobody has renewed for a minute.
 */
export class JobLeases {
  readonly #running = new Set<string>();
  #timer?: NodeJS.Timeout;

  constructor(private readonly context: Pick<Context, 'db' | 'log'>) {}

  async holding(jobId: string, work: () => Promise<void>): Promise<void> {
    this.#running.add(jobId);
    await work().finally(() => this.#running.delete(jobId));
  }

  start(): void {
    this.#timer = setInterval(() => void this.renew(), renewalMs);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  async renew(): Promise<void> {
    const isOurs = sql`id = any(${[...this.#running]}::bigint[])`;
    await sql`
      update graphile_worker._private_jobs
      set locked_at = case when ${isOurs} then now() end, locked_by = case when ${isOurs} then locked_by end
      where locked_at is not null and (${isOurs} or locked_at < now() - interval '1 minute')`
      .execute(this.context.db)
      .catch((error) => this.context.log.debug({ err: error }, 'Job leases were not renewed'));
  }
}

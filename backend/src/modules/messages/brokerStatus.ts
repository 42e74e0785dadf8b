// The portal may be another process than the one that holds the connection, so this is in the database.
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { reportActivity } from '../../platform/activity';
import type { Context } from '../../platform/context';
import { defineQuery } from '../../platform/operations';
import { manageMessages } from './parkedMessages';

const beatMs = 30_000;
const isRecent = sql<boolean>`seen_at > now() - interval '100 seconds'`;

export interface BrokerStatus {
  state: 'CONNECTED' | 'DISCONNECTED' | 'NONE';
  problem: string | null;
}

export const readBrokerStatus = defineQuery({
  permission: manageMessages,
  async run({ db }): Promise<BrokerStatus> {
    const best = await db
      .selectFrom('brokerConnections')
      .select('problem')
      .where(isRecent)
      .orderBy(sql`problem is not null`)
      .executeTakeFirst();
    if (!best) return { state: 'NONE', problem: null };
    return { state: best.problem === null ? 'CONNECTED' : 'DISCONNECTED', ...best };
  },
});

/** Keeps this process's row up to date until it is stopped. */
export class StatusReporter {
  readonly #id = randomUUID();
  readonly #timer = setInterval(() => this.#queue(() => this.#store()), beatMs);
  #problem: string | null = 'It has not answered yet.';
  #writing = Promise.resolve();
  #isStopped = false;

  constructor(private readonly context: Context) {
    this.#queue(() => this.#store());
  }

  /** An outage is logged once, and not at each attempt. */
  report(error?: NodeJS.ErrnoException): void {
    const problem = error ? error.message || (error.code ?? 'The connection failed.') : null;
    if (problem === this.#problem || this.#isStopped) return;
    this.#problem = problem;
    if (problem) this.context.log.warn({ reason: problem }, 'RabbitMQ is out of reach');
    else this.context.log.info('Connected to RabbitMQ');
    this.#queue(() =>
      this.#store().then(() => reportActivity(this.context, { topic: 'messages' })),
    );
  }

  stop(): Promise<void> {
    this.#isStopped = true;
    clearInterval(this.#timer);
    this.#queue(() =>
      this.context.db
        .deleteFrom('brokerConnections')
        .where((row) => row.or([row('id', '=', this.#id), row.not(isRecent)]))
        .execute(),
    );
    return this.#writing;
  }

  #queue(write: () => Promise<unknown>): void {
    this.#writing = this.#writing.then(write).then(
      () => undefined,
      (error) => this.context.log.debug({ err: error }, "The broker's status was not stored"),
    );
  }

  async #store(): Promise<void> {
    const status = { problem: this.#problem, seenAt: sql<Date>`now()` };
    await this.context.db
      .insertInto('brokerConnections')
      .values({ id: this.#id, ...status })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(status))
      .execute();
  }
}

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { CompiledQuery } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';
import type { Activity } from './activity';
import type { Database } from './database/connect';
import { wakingChannel, type Notifier } from './database/Notifier';
import { sendAhead } from './database/sendAhead';
import { afterCommit } from './database/transactions';

/**
 * `pages` is what one page shows. `sites` is anything that every page of a site may show. `plugins`
 * is the parts of plugins that are stored in the database.
 */
export type ChangeTopic = 'pages' | 'sites' | 'plugins';

type Listener = (topic: ChangeTopic) => void;

interface Watcher {
  /** It is given nothing when anything may have been missed. */
  hear(activity?: Activity): void;
  stop(): void;
}

const channel = 'waystation_changes';
const activityChannel = 'waystation_activity';
const reconnectDelayMs = 500;

/** A firewall may drop a connection without a word, and listening alone would never show it. */
const pulseMs = 5000;

/**
 * Tells every process on the database that something has changed: what it may hold in memory through
 * `announce`, and what its browsers may show through `broadcast`.
 */
export class ChangeFeed {
  readonly #origin = randomUUID();
  readonly #listeners = new Set<Listener>();
  readonly #watchers = new Set<Watcher>();
  readonly #wakers = new Set<(task: string) => void>();
  #client: pg.Client | undefined;
  #isClosed = false;
  #isStopping = false;

  constructor(
    private readonly connection: pg.ClientConfig,
    private readonly notifier: Notifier,
    private readonly log: Logger,
  ) {}

  subscribe(listener: Listener): void {
    this.#listeners.add(listener);
  }

  /** This process hears of it before the operation returns, so that it reads its own writes. */
  async announce(db: Database, topic: ChangeTopic): Promise<void> {
    // In the transaction, since a cache that missed it would stay stale.
    const payload = `${topic} ${this.#origin}`;
    await sendAhead(db, CompiledQuery.raw('select pg_notify($1, $2)', [channel, payload]));
    afterCommit(db, () => this.#deliver(topic));
  }

  /** Hears `wake_job(task)` in SQL. Returns a function that stops watching. */
  watchWaking(waker: (task: string) => void): () => void {
    this.#wakers.add(waker);
    return () => this.#wakers.delete(waker);
  }

  /** Returns a function that stops watching. */
  watchActivity(watcher: Watcher): () => void {
    if (this.#isStopping) watcher.stop();
    else this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** A server that stops waits for its responses, and a stream would never end by itself. */
  stopWatchers(): void {
    this.#isStopping = true;
    for (const watcher of this.#watchers) watcher.stop();
  }

  /** Operations use `reportActivity`, which gathers what a transaction does. */
  broadcast(activity: Activity): void {
    this.notifier.send(activityChannel, JSON.stringify(activity));
  }

  async listen(): Promise<void> {
    const client = new pg.Client({
      ...this.connection,
      application_name: 'waystation changes',
      connectionTimeoutMillis: 30_000,
      query_timeout: 2 * pulseMs,
    });
    client.on('error', (error) => this.log.warn({ err: error }, 'Lost the change feed'));
    client.on('notification', ({ channel: heardOn, payload = '' }) => {
      if (heardOn === activityChannel) return this.#deliverActivity(JSON.parse(payload));
      if (heardOn === wakingChannel) return this.#wake(payload);
      const [topic, origin] = payload.split(' ');
      if (origin !== this.#origin) this.#deliver(topic as ChangeTopic);
    });
    await client.connect();
    await client
      .query(`listen ${channel}; listen ${activityChannel}; listen ${wakingChannel}`)
      .catch(async (error) => {
        await client.end();
        throw error;
      });
    if (this.#isClosed) return client.end();
    this.#client = client;
    const pulse = setInterval(() => client.query('select').catch(() => client.end()), pulseMs);
    client.once('end', () => {
      clearInterval(pulse);
      void this.#reconnect();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.notifier.flush();
    await this.#client?.end();
  }

  async #reconnect(): Promise<void> {
    while (!this.#isClosed) {
      await sleep(reconnectDelayMs);
      try {
        if (!this.#isClosed) await this.listen();
        // Anything may have been announced while nobody listened.
        this.#deliverActivity();
        return this.#deliver('sites');
      } catch (error) {
        this.log.debug({ err: error }, 'The database is still out of reach');
      }
    }
  }

  #deliverActivity(activity?: Activity): void {
    for (const watcher of this.#watchers) watcher.hear(activity);
  }

  #wake(task: string): void {
    for (const waker of this.#wakers) waker(task);
  }

  #deliver(topic: ChangeTopic): void {
    for (const listener of this.#listeners) listener(topic);
  }
}

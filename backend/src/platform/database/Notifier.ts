import type pg from 'pg';
import type { Logger } from 'pino';

export const wakingChannel = 'waystation_jobs';

const relaySetting = 'waystation.relays_waking';
const wakingCode = 'WSJOB';

/** Anyone else's connection has only `NOTIFY` to say it with. */
export const createWakeJob = `
  create function wake_job(task text) returns void language plpgsql as $$
  begin
    if current_setting('${relaySetting}', true) = 'on' then
      raise info using errcode = '${wakingCode}', message = task;
    else
      perform pg_notify('${wakingChannel}', task);
    end if;
  end $$;`;

const gatheringMs = 20;

/**
 * Sends notifications for transactions that have ended. Those that notify by themselves commit one at a
 * time, each with its own wait for the disk. The price is that a crash may lose one, so this is for hints.
 */
export class Notifier {
  /** By channel. */
  #waiting = new Map<string, Set<string>>();
  #timer?: NodeJS.Timeout;

  /** The pool must have no connection yet. */
  constructor(
    private readonly pool: pg.Pool,
    private readonly log: Logger,
  ) {
    const woken = new WeakMap<pg.PoolClient, Set<string>>();
    pool.on('connect', (client) => {
      const tasks = new Set<string>();
      woken.set(client, tasks);
      client.on('notice', ({ code, message }) => {
        if (code === wakingCode && message) tasks.add(message);
      });
      // If this fails, so does the query that the connection was made for.
      client.query(`set ${relaySetting} = 'on'`).catch(() => undefined);
    });
    pool.on('release', (_error, client) => {
      for (const task of woken.get(client) ?? []) this.send(wakingChannel, task);
      woken.get(client)?.clear();
    });
  }

  send(channel: string, payload: string): void {
    this.#waiting.set(channel, (this.#waiting.get(channel) ?? new Set<string>()).add(payload));
    this.#timer ??= setTimeout(() => void this.flush(), gatheringMs);
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    const waiting = [...this.#waiting];
    [this.#waiting, this.#timer] = [new Map(), undefined];
    const text = 'select pg_notify($1, payload) from unnest($2::text[]) as payload';
    const sent = waiting.map(([channel, payloads]) =>
      this.pool.query(text, [channel, [...payloads]]),
    );
    await Promise.all(sent).catch((error) =>
      this.log.debug({ err: error }, 'Notifications were lost'),
    );
  }
}

import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Activity } from '../../platform/activity';
import type { Actor, Context } from '../../platform/context';
import { trimActivities } from './topics';

/** Below the minute after which proxies drop a silent connection. An expiry is noticed this late. */
const heartbeatMs = 25_000;

/** What happens within this time of a message goes into the next one. */
const restMs = 200;

/** Sends one browser the activity that its person may know of, for as long as they are signed in. */
export class ActivityStream {
  #context: Context;
  readonly #waiting: Activity[] = [];
  #mustReload = true;
  #mustAuthenticate = false;
  #isSending = false;

  constructor(
    context: Context,
    private readonly response: ServerResponse,
    private readonly authenticate: () => Promise<Actor>,
  ) {
    this.#context = context;
  }

  open(): void {
    const { response } = this;
    const { changes } = this.#context;
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      // These keep proxies from compressing or buffering it.
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    const unwatch = changes.watchActivity({
      hear: (activity) => this.#hear(activity),
      stop: () => response.end(),
    });
    const heartbeat = setInterval(() => {
      this.#mustAuthenticate = true;
      this.#write(':');
      void this.#send();
    }, heartbeatMs);
    response.once('close', () => {
      unwatch();
      clearInterval(heartbeat);
    });
    void this.#send();
  }

  #hear(activity?: Activity): void {
    const changesAll = !activity || activity.topic === 'permissions';
    if (changesAll) this.#mustReload = true;
    if (changesAll || ['identity', 'access'].includes(activity.topic))
      this.#mustAuthenticate = true;
    const isForCaller = activity?.userIds?.some((id) => id === this.#context.actor.id) ?? true;
    if (activity && isForCaller) this.#waiting.push(activity);
    void this.#send();
  }

  async #send(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    try {
      while (
        this.#isOpen &&
        (this.#waiting.length > 0 || this.#mustReload || this.#mustAuthenticate)
      ) {
        await this.#sendWaiting();
        await sleep(restMs);
      }
    } catch (error) {
      // The browser connects again, and is then told why or reads everything anew.
      this.#context.log.debug({ err: error }, 'An activity stream ended');
      this.response.end();
    }
    this.#isSending = false;
  }

  async #sendWaiting(): Promise<void> {
    const waiting = this.#waiting.splice(0);
    if (this.#mustAuthenticate) await this.#checkCaller();
    if (this.#mustReload) {
      this.#mustReload = false;
      return this.#write('event: reload\ndata: {}');
    }
    const activities = await trimActivities(this.#context, waiting);
    if (activities.length > 0) this.#write(`event: activity\ndata: ${JSON.stringify(activities)}`);
  }

  async #checkCaller(): Promise<void> {
    this.#mustAuthenticate = false;
    const before = this.#context.actor;
    const actor = await this.authenticate();
    if (!actor.can('portal.use')) this.response.end();
    if (!isDeepStrictEqual(actor.rights?.person, before.rights?.person)) this.#mustReload = true;
    this.#context = { ...this.#context, actor };
  }

  get #isOpen(): boolean {
    return !this.response.writableEnded && !this.response.destroyed;
  }

  #write(message: string): void {
    // A browser that has stopped reading would fill the server's memory.
    if (this.response.writableNeedDrain) this.response.destroy();
    if (this.#isOpen) this.response.write(`${message}\n\n`);
  }
}

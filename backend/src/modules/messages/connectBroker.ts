import { setTimeout as sleep } from 'node:timers/promises';
import type { ConfirmChannel, ConsumeMessage } from 'amqplib';
import type { Context } from '../../platform/context';
import { StatusReporter } from './brokerStatus';
import { routingKeys } from './commands';
import { receiveMessage, retryDue } from './inbox';
import { keepChannel } from './keepChannel';
import { tamed, type Message } from './message';
import { exchange, sendAnswers } from './outbox';

export const queue = 'waystation.localization';

/** Times the size limit, this bounds the memory that waiting messages take. */
const prefetch = 16;
const outboxPollMs = 1000;
const maxPauseMs = 15_000;
/** A broker that is short of memory or disk reads nothing, not even a goodbye. */
const closeTimeoutMs = 3000;

function messageOf({ fields, properties, content }: ConsumeMessage): Message {
  const idOf = (id: unknown): string | null => (id ? tamed(String(id)) : null);
  return {
    routingKey: tamed(fields.routingKey),
    messageId: idOf(properties.messageId),
    correlationId: idOf(properties.correlationId),
    body: content,
    size: content.length,
  };
}

/** Takes commands from the broker one at a time, and sends it the outbox. */
class Courier {
  readonly #stopping = new AbortController();
  #receiving = Promise.resolve();
  #wakeSender = new AbortController();

  constructor(private readonly context: Context) {}

  async receiveOn(channel: ConfirmChannel, isOpen: () => boolean): Promise<void> {
    await channel.assertExchange(exchange, 'topic');
    // Of several workers one consumes and the others stand by, so messages keep their order.
    await channel.assertQueue(queue, { arguments: { 'x-single-active-consumer': true } });
    for (const key of Object.values(routingKeys)) await channel.bindQueue(queue, exchange, key);
    await channel.prefetch(prefetch);
    await channel.consume(queue, (delivery) => {
      // The queue has been deleted. Connecting again makes it anew.
      if (!delivery) return void channel.close().catch(() => undefined);
      this.#receiving = this.#receiving.then(() =>
        this.#untilDone(isOpen, async () => {
          await receiveMessage(this.context, messageOf(delivery));
          // Before the next message, so that those which waited for this one keep their order.
          await retryDue(this.context);
          if (isOpen()) channel.ack(delivery);
          this.#wakeSender.abort();
        }),
      );
    });
  }

  async sendOn(channel: ConfirmChannel, isOpen: () => boolean): Promise<void> {
    await channel.assertExchange(exchange, 'topic');
    void this.#untilDone(isOpen, async () => {
      while (isOpen() && !this.#stopping.signal.aborted) {
        const { signal } = (this.#wakeSender = new AbortController());
        // Other processes fill the outbox too, when they retry a message.
        if ((await sendAnswers(this.context.db, channel)) === 0) await pause(outboxPollMs, signal);
      }
    });
  }

  /** Lets the message in hand finish. The broker keeps the others. */
  stop(): Promise<void> {
    this.#stopping.abort();
    this.#wakeSender.abort();
    return this.#receiving;
  }

  /** Waits out a lost database. It gives up with the channel, whose messages then come again. */
  async #untilDone(isOpen: () => boolean, work: () => Promise<void>): Promise<void> {
    const { signal } = this.#stopping;
    for (let pauseMs = 200; isOpen() && !signal.aborted; pauseMs *= 2) {
      try {
        return await work();
      } catch (error) {
        this.context.log.warn({ reason: (error as Error).message }, 'Messages have to wait');
        await pause(Math.min(pauseMs, maxPauseMs), signal);
      }
    }
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** Gives a function that disconnects. */
export async function connectBroker(context: Context, url: string): Promise<() => Promise<void>> {
  const courier = new Courier(context);
  const status = new StatusReporter(context);
  // A broker under pressure holds publishers up. Apart from them, we can go on emptying it.
  const connections = await Promise.all([
    keepChannel(url, {
      name: 'Waystation: commands',
      setUp: (channel, isOpen) => courier.receiveOn(channel, isOpen),
      report: (problem) => status.report(problem),
    }),
    keepChannel(url, {
      name: 'Waystation: answers',
      setUp: (channel, isOpen) => courier.sendOn(channel, isOpen),
      report: (problem) => context.log.debug({ err: problem }, 'The channel for answers changed'),
    }),
  ]);
  return async () => {
    await Promise.all([status.stop(), courier.stop()]);
    await Promise.race([
      Promise.all(connections.map((connection) => connection.close())),
      sleep(closeTimeoutMs, undefined, { ref: false }),
    ]);
  };
}

import { connect, type ChannelModel, type ConfirmChannel } from 'amqplib';
import type { Entry, Transport } from './outbox';

const exchange = 'waystation';

const routingKeys = {
  declare: 'localization.entity_definition.declare',
  upsert: 'localization.localization_source_entity.upsert',
  delete: 'localization.localization_source_entity.delete',
};

/** The keys of `fields` are our own field names, and stay as they are. */
function snakeCased(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snakeCased);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
      name === 'fields' ? inner : snakeCased(inner),
    ]),
  );
}

async function publish(channel: ConfirmChannel, entries: readonly Entry[]): Promise<void> {
  // The broker also confirms a message that no queue took, but first hands it back.
  let isReturned = false;
  channel.removeAllListeners('return').on('return', () => (isReturned = true));
  for (const { id, command, input } of entries) {
    const body = Buffer.from(JSON.stringify(snakeCased(input)));
    channel.publish(exchange, routingKeys[command], body, {
      messageId: id,
      contentType: 'application/json',
      persistent: true,
      mandatory: true,
    });
  }
  await channel.waitForConfirms();
  if (isReturned) throw new Error('Waystation has not yet made its queue on this broker.');
}

/** After any failure it connects anew, when the relay next tries. */
export function overRabbit(url: string): Transport {
  let connection: ChannelModel | undefined;
  let channel: ConfirmChannel | undefined;
  // A failure also rejects the next call, which is where it is dealt with.
  const ignore = (): undefined => undefined;

  async function open(): Promise<ConfirmChannel> {
    connection = (await connect(url, { timeout: 10_000 })).on('error', ignore);
    const opened = (await connection.createConfirmChannel()).on('error', ignore);
    await opened.assertExchange(exchange, 'topic');
    return opened;
  }

  async function close(): Promise<void> {
    await connection?.close().catch(ignore);
    connection = channel = undefined;
  }

  return {
    async send(entries) {
      try {
        await publish((channel ??= await open()), entries);
      } catch (error) {
        await close();
        throw error;
      }
    },
    close,
  };
}

import { connect, type ChannelModel, type ConfirmChannel } from 'amqplib';

interface Keeping {
  /** Shown in the broker's list of connections. */
  name: string;
  /** Runs with each new channel. */
  setUp(channel: ConfirmChannel, isOpen: () => boolean): Promise<void>;
  /** Is given nothing once the channel is set up. */
  report(problem?: Error): void;
}

const connectTimeoutMs = 10_000;

/**
 * Keeps one channel open on a connection of its own, and does not wait for the broker to be there.
 * After a loss it connects again, with pauses that grow from 0.2 to 15 seconds.
 */
export async function keepChannel(
  url: string,
  { name, setUp, report }: Keeping,
): Promise<{ close(): Promise<void> }> {
  const connection = await connect(url, {
    timeout: connectTimeoutMs,
    noDelay: true,
    clientProperties: { connection_name: name },
    recovery: {
      waitForConnect: false,
      initialDelay: 200,
      maxDelay: 15_000,
      async setup(model: ChannelModel) {
        const channel = await model.createConfirmChannel();
        let isOpen = true;
        channel.on('error', report);
        // The library recovers connections only, so a channel that is lost takes its connection along.
        channel.on('close', () => {
          isOpen = false;
          setImmediate(() => void model.close().catch(() => undefined));
        });
        await setUp(channel, () => isOpen);
      },
    },
  });
  connection.on('connect', () => report());
  for (const event of ['error', 'disconnect', 'connect-failed']) connection.on(event, report);
  return connection;
}

import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback, which keeps what it is sent. */
export class TestMailbox {
  readonly mails: { to: string[]; subject: string; text: string }[] = [];

  readonly #server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: async (stream, { envelope }, done) => {
      const { subject = '', text = '' } = await simpleParser(stream);
      this.mails.push({ to: envelope.rcptTo.map(({ address }) => address), subject, text });
      done();
    },
  });

  /** Gives the config's `mail` setting. */
  async start(): Promise<{ url: string; from: string }> {
    const socket = this.#server.listen(0, '127.0.0.1');
    await once(socket, 'listening');
    return {
      url: `smtp://127.0.0.1:${(socket.address() as AddressInfo).port}`,
      from: 'portal@example.test',
    };
  }

  stop(): Promise<void> {
    return new Promise((resolve) => this.#server.close(resolve));
  }
}

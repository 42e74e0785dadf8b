import { expect, onTestFinished, test, vi } from 'vitest';
import { inTransaction } from '../platform/database/transactions';
import { queueMail } from '../platform/mail';
import { TestMailbox } from '../testing/TestMailbox';
import { TestServer } from '../testing/TestServer';

test.each([
  [{ trustedProxy: ['loopback'] }, 'There is no setting trustedProxy. Try '],
  [{ trustedProxies: ['proxy.example.test'] }, 'trustedProxies[0] must be an address'],
  [{ trustedProxies: 'loopback' }, 'trustedProxies must be a list.'],
  [{ portalUrl: 'portal.example.test' }, 'portalUrl must look like https://'],
  [{ mail: { url: 'mail.example.test', from: 'a@example.test' } }, 'must start with smtp://'],
])('the config %j stops the start, and names the cause', async (config, message) => {
  const server = new TestServer({ config, connection: {} });
  onTestFinished(() => server.stop());
  await expect(server.start()).rejects.toThrow(message);
});

test('a mail goes out if its transaction commits, and its subject stays one header', async () => {
  const mailbox = new TestMailbox();
  const server = new TestServer({ config: { mail: await mailbox.start() } });
  onTestFinished(() => server.stop().then(() => mailbox.stop()));
  await server.start();
  const { context } = server.waystation;
  const mail = { to: 'ida@example.test', subject: 'Grüße\r\nBcc: x@example.test', text: 'Hallo' };

  const undone = inTransaction(context, async (scope) => {
    await queueMail(scope, { ...mail, text: 'Never sent' });
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');
  await queueMail(context, mail);

  await vi.waitFor(() => expect(mailbox.mails).not.toEqual([]), 20_000);
  expect(mailbox.mails).toEqual([
    { to: ['ida@example.test'], subject: 'Grüße Bcc: x@example.test', text: 'Hallo\n' },
  ]);
});

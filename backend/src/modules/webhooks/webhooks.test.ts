import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { checkConfig } from '../../platform/config';
import { useTestServer } from '../../testing/TestServer';
import { queueSending } from './deliver';
import { post } from './post';
import { signedHeaders } from './signature';

const server = useTestServer([{ kind: 'locale', tag: 'en', default: true }], {
  config: { webhooks: { allowedAddresses: ['127.0.0.1'] } },
});

const received = [];
let status = 200;
let url;
const receiver = createServer(async (request, response) => {
  received.push({ path: request.url, headers: request.headers, body: await text(request) });
  response.writeHead(status, { Location: '/elsewhere' }).end(`Answer \0${'x'.repeat(5000)}`);
});

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${receiver.address().port}/hook`;
});
afterAll(() => receiver.close());
afterEach(async () => {
  await server.sql('delete from webhooks');
  received.length = 0;
  status = 200;
});

const soon = (read) => expect.poll(read, { timeout: 10_000 });
const page = (name) => ({ kind: 'page', name, title: name, publish: true });
const mutate = (name, id) => server.graphql(`mutation { ${name}(id: "${id}") }`);

async function create(input = {}) {
  const { id, secret } = await server.graphql(
    'mutation ($input: CreateWebhookInput!) { createWebhook(input: $input) { id secret } }',
    { input: { name: 'Hook', url, events: ['content.published'], ...input } },
  );
  const read = () =>
    server.graphql(`{ webhook(id: "${id}") {
      isActive lastDelivery { id state attempts { status text } } deliveries { totalCount } } }`);
  return { id, secret, read, last: async () => (await read()).lastDelivery };
}

function signatureOf({ headers, body }, secret) {
  const sentAt = new Date(headers['webhook-timestamp'] * 1000);
  return signedHeaders({ id: headers['webhook-id'], body }, [secret], sentAt)['webhook-signature'];
}

test("the signature matches the Standard Webhooks libraries' test vector", () => {
  const message = { id: 'msg_p5jXN8AQM9LWM0D4loKWxJek', body: '{"test": 2432232314}' };
  const secret = 'whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw';
  expect(signedHeaders(message, [secret], new Date(1614265330_999))).toEqual({
    'webhook-id': message.id,
    'webhook-timestamp': '1614265330',
    'webhook-signature': 'v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=',
  });
});

test('what goes live together is one signed delivery, to the webhooks that ask for it', async () => {
  const hook = await create();
  const offline = await create({ url: `${url}/offline`, events: ['content.unpublished'] });
  await server.import([page('dry')], 'dryRun=true');
  await server.import([page('fähre'), page('two')]);
  await soon(hook.last).toMatchObject({ state: 'DELIVERED' });
  expect(await offline.last()).toBeNull();
  expect(received).toHaveLength(1);
  expect(received[0].headers['webhook-signature']).toBe(signatureOf(received[0], hook.secret));
  const { type, data } = JSON.parse(received[0].body);
  expect([type, data.items.length]).toEqual(['content.published', 2]);
  const item = data.items.find(({ title }) => title === 'fähre');
  expect(item).toMatchObject({ type: 'page', locale: 'en', version: 1 });

  await server.graphql(`mutation { deletePages(selection: { ids: ["${item.id}"] }) }`);
  await soon(offline.last).toMatchObject({ state: 'DELIVERED' });
  expect(JSON.parse(received[1].body)).toMatchObject({
    type: 'content.unpublished',
    data: { items: [{ id: item.id, version: null }] },
  });
});

test('a failure is tried eight times with one id, no redirect is followed, and it can be resent', async () => {
  const hook = await create();
  status = 307;
  await server.import([page('retried')]);
  for (let attempts = 1; attempts <= 8; attempts++) {
    await soon(async () => (await hook.last()).attempts.length).toBe(attempts);
    await server.sql(`update webhook_deliveries set due_at = now() where due_at is not null`);
    await queueSending(server.waystation.context);
  }
  const { id, state, attempts } = await hook.last();
  expect([state, attempts[0].status, attempts[0].text.length]).toEqual(['FAILED', 307, 499]);

  status = 204;
  await mutate('resendWebhookDelivery', id);
  await soon(hook.last).toMatchObject({ id, state: 'DELIVERED' });
  expect(received.map(({ path, headers }) => path + headers['webhook-id'])).toEqual(
    Array(9).fill(`/hook${id}`),
  );
});

test('a receiver that answers 410 gets no more, and administrators are told', async () => {
  const hook = await create();
  status = 410;
  await server.import([page('gone')]);
  await soon(hook.read).toMatchObject({ isActive: false, lastDelivery: { state: 'FAILED' } });
  await server.import([page('later')]);
  expect((await hook.read()).deliveries.totalCount).toBe(1);
  expect((await server.graphql('{ notices { items { text } } }')).items[0].text).toContain('410');
});

test('after a secret is replaced, a test delivery is signed with both', async () => {
  const hook = await create();
  const { secret } = await server.graphql(
    `mutation { replaceWebhookSecret(id: "${hook.id}") { secret } }`,
  );
  await mutate('testWebhook', hook.id);
  await soon(() => received).toHaveLength(1);
  expect(received[0].headers['webhook-signature'].split(' ')).toEqual(
    [secret, hook.secret].map((one) => signatureOf(received[0], one)),
  );
});

test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
  'unless the config allows it, %s is refused when connecting',
  async (host) => {
    const reply = await post({}, new URL(url.replace('127.0.0.1', host)), {}, '{}');
    expect(reply).toEqual({ status: null, text: expect.stringContaining('address is private') });
    expect(received).toEqual([]);
  },
);

test('wrong settings are refused by name', async () => {
  await expect(create({ url: 'ftp://example.test' })).rejects.toThrow('starts with https://');
  await expect(create({ events: ['page.saved'] })).rejects.toThrow('The events are');
  const { plugins } = server.waystation.context;
  expect(() => checkConfig({ webhooks: { allowedAddresses: ['intranet'] } }, plugins)).toThrow(
    'webhooks.allowedAddresses[0] must look like',
  );
});

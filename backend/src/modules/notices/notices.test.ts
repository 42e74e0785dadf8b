import { afterAll, beforeAll, expect, test } from 'vitest';
import { inTransaction } from '../../platform/database/transactions';
import { TestMailbox } from '../../testing/TestMailbox';
import { TestServer } from '../../testing/TestServer';
import { notify } from './notify';

const link = { station: 'review-details', segments: { reviewId: '7' } };
const workList = (title, permission, items) => ({
  title,
  permission,
  read: async () => ({ items, totalCount: items.length }),
});
const chores = {
  name: 'chores',
  workLists: [
    workList('To write', 'reviews.edit', [{ title: 'Stool', link }]),
    workList('Nothing', 'reviews.edit', []),
    workList('To manage', 'users.manage', [{ title: 'Ada', link }]),
  ],
};

const mailbox = new TestMailbox();
const server = new TestServer({ plugins: [chores] });

beforeAll(async () => {
  await server.start({ config: { mail: await mailbox.start(), portalUrl: 'https://cms.test' } });
});
afterAll(() => server.stop().then(() => mailbox.stop()));

async function person(email) {
  const client = await server.as('editor');
  const [{ id }] = await server.sql('select id from users order by created_at desc limit 1');
  if (email) await server.sql(`update users set email = '${email}' where id = '${id}'`);
  const mails = () => mailbox.mails.filter(({ to }) => to.includes(email));
  const unread = () => client.graphql('{ notices(isRead: false) { items { id text } } }');
  return { client, id, mails, unread: async () => (await unread()).items };
}

const soon = (read) => expect.poll(read, { timeout: 10_000 });

test('a notice is for its people alone, never for whoever acted, and can be marked as read', async () => {
  const [ada, ben, cy] = [await person(), await person(), await person()];
  const context = {
    ...server.waystation.context,
    actor: { id: cy.id, name: 'Cy', can: () => true },
  };
  await notify(context, { userIds: [ada.id, ben.id, cy.id], text: 'First' });
  await notify(context, { userIds: [ada.id], text: 'Second', link });
  const [second, first] = await ada.unread();
  expect([second.text, first.text]).toEqual(['Second', 'First']);
  expect(await cy.unread()).toEqual([]);

  const mark = (client, ids) =>
    client.graphql('mutation ($ids: [ID!]) { markNoticesRead(ids: $ids) }', { ids });
  expect(await mark(ben.client, [second.id, 'x'])).toBe(0);
  expect(await mark(ada.client, [second.id])).toBe(1);
  expect(await mark(ben.client)).toBe(1);
  expect(await ada.unread()).toEqual([first]);
});

test('a notice comes by e-mail with a link, unless the person has turned that off', async () => {
  const [ada, ben] = [await person('ada@example.test'), await person('ben@example.test')];
  await ben.client.graphql('mutation { setNoticeMail(isWanted: false) { isWanted } }');
  const text = 'Cy rejected “Fähre <b>”.';
  await notify(server.waystation.context, { userIds: [ben.id, ada.id], text, detail: 'Too long' });

  await soon(ada.mails).toHaveLength(1);
  await soon(() => server.sql('select from graphile_worker.jobs')).toHaveLength(0);
  const [{ id }] = await ada.unread();
  expect(ada.mails()[0].subject).toBe(text);
  expect(ada.mails()[0].text).toContain(`${text}\nToo long\nhttps://cms.test/notices/${id}\n`);
  expect(ben.mails()).toEqual([]);
  expect(await ben.unread()).toHaveLength(1);
});

test('a bulk action sends one e-mail', async () => {
  const dee = await person('dee@example.test');
  await inTransaction(server.waystation.context, async (context) => {
    for (let n = 1; n <= 25; n++) await notify(context, { userIds: [dee.id], text: `Page ${n}` });
  });
  await soon(dee.mails).toMatchObject([{ subject: '25 new notices in Waystation' }]);
  expect(dee.mails()[0].text).toContain('And 5 more.');
});

test('My work has the lists that the person may see and that are not empty', async () => {
  const { client } = await person();
  expect(await client.graphql('{ myWork { title items { link { station segments } } } }')).toEqual([
    { title: 'To write', items: [{ link }] },
  ]);
});

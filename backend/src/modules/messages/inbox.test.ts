import { randomUUID } from 'node:crypto';
import { beforeEach, expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields } from '../../testing/translate';
import { routingKeys } from './commands';
import { receiveMessage, retryDue } from './inbox';
import { maxMessageBytes } from './message';
import { trimTables } from './trimTables';

const server = useTestServer([{ kind: 'locale', tag: 'de' }], { role: 'portal' });

let type;
let count = 0;

beforeEach(async () => {
  type = { service_id: 'media', entity_type: `type-${++count}` };
  await server.sql('truncate message_outbox, parked_messages');
});

/** As the consumer does with a delivery. */
async function receive(command, payload, ids = {}) {
  const body = Buffer.isBuffer(payload)
    ? payload
    : Buffer.from(JSON.stringify({ ...type, entity_id: '1', ...payload }));
  const { context } = server.waystation;
  await receiveMessage(context, {
    ...{ routingKey: routingKeys[command], body, size: body.length },
    ...{ messageId: randomUUID(), correlationId: null, ...ids },
  });
  await retryDue(context);
}

const field = (field_name, more) => ({
  ...{ field_name, title: field_name, sort_index: 1 },
  ...{ field_type: 'STRING', ui_field_type: 'TEXTBOX', ...more },
});
const declare = (...fields) =>
  receive('declare', { title: 'Movie', entity_id: undefined, entity_field_definitions: fields });
const inGerman = (field_value, state) => ({
  localizations: [{ language_tag: 'DE', fields: [{ field_name: 'my_title', field_value, state }] }],
});
const key = () => ({ serviceId: 'media', entityType: type.entity_type, entityId: '1' });
const stored = async () => (await readFields(server, key(), 'de'))?.[0];
const answers = async () =>
  (await server.sql('select * from message_outbox order by position')).map((answer) => ({
    key: answer.routingKey.split('.').pop(),
    correlationId: answer.correlationId,
    ...JSON.parse(answer.body),
  }));
const parked = async () =>
  (await server.graphql('{ parkedMessages { items { id errorCode errorMessage attempts } } }'))
    .items;
async function onAll(mutation) {
  await server.graphql(`mutation { ${mutation}(selection: { filter: {} }) }`);
  await retryDue(server.waystation.context);
}

test('each command does what its mutation does, and is answered', async () => {
  const rule = { type: 'LENGTH', settings: { max_length: 3 }, message: 'Long.', severity: 'ERROR' };
  await declare(field('my_title', { field_validation_rules: [rule] }));
  await receive('upsert', { fields: { my_title: 'Up' }, more: 1 }, { correlationId: 'c' });
  await receive('localize', inGerman('Oben', 'APPROVED'), { messageId: 'm' });
  await receive('localize', inGerman('Auf', 'APPROVED'));
  expect(await stored()).toMatchObject({ sourceValue: 'Up', fieldValue: 'Auf', state: 'APPROVED' });
  await receive('delete', {});
  expect(await stored()).toBeUndefined();
  expect(await answers()).toMatchObject([
    { key: 'declare_finished', ...type },
    { key: 'upsert_finished', ...type, entity_id: '1', correlationId: 'c' },
    { key: 'localize_failed', correlationId: 'm', message: '"my_title" cannot be approved. Long.' },
    { key: 'localize_finished' },
    { key: 'delete_finished' },
  ]);
});

test('a repeat does nothing, though another service may use its id', async () => {
  await declare(field('my_title'));
  await receive('upsert', { fields: { my_title: 'First' } }, { messageId: '7' });
  await receive('upsert', { fields: { my_title: 'Second' } }, { messageId: null });
  await receive('upsert', { fields: { my_title: 'First' } }, { messageId: '7' });
  expect((await stored()).sourceValue).toBe('Second');
  const other = () => receive('delete', { service_id: 'other' }, { messageId: '7' });
  await other().then(other);
  expect(await answers()).toHaveLength(4);
  expect(await parked()).toHaveLength(1);
});

test('what comes before its definition or its entity runs when that is there, in its order', async () => {
  await receive('localize', inGerman('Zwei'));
  await receive('upsert', { fields: { my_title: 'One', year: '2001' } });
  await receive('upsert', { fields: { my_title: 'Two' } });
  expect(await parked()).toHaveLength(3);
  await declare(field('my_title'), field('year'));
  expect(await readFields(server, key(), 'de')).toMatchObject([
    { sourceValue: 'Two', fieldValue: 'Zwei' },
    { sourceValue: '2001' },
  ]);
  expect(await parked()).toEqual([]);
});

test('a parked change without a version does not overwrite one that came after it', async () => {
  await declare(field('my_title'));
  await receive('upsert', { fields: { my_title: 'Older', year: '2001' } });
  await receive('upsert', { fields: { my_title: 'Newer' } });
  await declare(field('my_title'), field('year'));
  expect((await stored()).sourceValue).toBe('Newer');
  expect(await parked()).toEqual([]);
});

test.each([
  ['upsert', Buffer.from('{"a":\0'), 'The message is not JSON in UTF-8.'],
  ['upsert', Buffer.from('{"a":"é"}', 'latin1'), 'The message is not JSON in UTF-8.'],
  ['upsert', Buffer.from('[]'), 'The message must be a JSON object.'],
  ['upsert', { entity_id: 7 }, 'entity_id must be text. fields is missing.'],
  ['upsert', { fields: {}, source_version: '2' }, 'source_version must be a number.'],
  ['upsert', { fields: {}, entity_id: 'a\0' }, 'entity_id holds a NUL character'],
  ['upsert', Buffer.from(`{"a":${'['.repeat(9999)}${']'.repeat(9999)}}`), 'nested 32 levels'],
  ['upsert', Buffer.alloc(maxMessageBytes + 1, ' '), 'A message can have 4 MB at most.'],
  [
    'declare',
    { title: 'A', entity_field_definitions: [field('a', { ui_field_type: 'textbox' })] },
    'entity_field_definitions[0].ui_field_type must be one of TEXTBOX, TEXTAREA, RICHTEXT.',
  ],
])('bad message %# is parked, and answered with its cause', async (command, payload, cause) => {
  await receive(command, payload);
  const message = expect.stringContaining(cause);
  expect(await parked()).toMatchObject([{ errorMessage: message }]);
  expect(await answers()).toMatchObject([{ key: `${command}_failed`, message }]);
  const [{ size }] = await server.sql('select octet_length(body) as size from parked_messages');
  expect(size).toBeLessThan(50_000);
});

test('no message reaches the entities of this installation', async () => {
  const [{ id }] = await server.sql(
    "insert into reviews (title, description) values ('A', 'B') returning id",
  );
  const fields = [{ field_name: 'title', field_value: 'Mine' }];
  await receive('localize', {
    ...{ service_id: 'waystation', entity_type: 'review', entity_id: id },
    localizations: [{ language_tag: 'de', fields }],
  });
  expect((await parked())[0].errorMessage).toContain('"waystation" is kept');
  expect((await readFields(server, ownEntity('review', id), 'de'))[0].fieldValue).toBeNull();
});

test('an administrator reads a parked message, retries it until it works, and discards another', async () => {
  await declare(field('my_title'));
  await receive('upsert', { fields: { my_title: 'Up' } });
  const fields = [{ field_name: 'my_title', field_value: 'Su' }];
  await receive('localize', { localizations: [{ language_tag: 'it', fields }] });
  await onAll('retryParkedMessages');
  const [{ id, attempts }] = await parked();
  expect(attempts).toBe(2);
  expect(await server.graphql(`{ parkedMessageBody(id: "${id}") }`)).toContain('"Su"');

  await server.import([{ kind: 'locale', tag: 'it' }]);
  await receive('upsert', Buffer.from('nonsense'));
  await onAll('retryParkedMessages');
  expect((await readFields(server, key(), 'it'))[0].fieldValue).toBe('Su');
  expect((await answers()).map(({ key }) => key).slice(2)).toEqual([
    'localize_failed',
    'upsert_failed',
    'localize_finished',
  ]);
  expect(await parked()).toHaveLength(1);
  expect(await server.graphql('{ myWork { title totalCount } }')).toEqual([
    { title: 'Parked messages', totalCount: 1 },
  ]);
  await onAll('discardParkedMessages');
  expect(await parked()).toEqual([]);
});

test('the tables are trimmed by age, count and size, oldest first', async () => {
  for (const text of ['aaaa', 'bbbb', 'cccc', 'dddd', 'eeee'])
    await receive('upsert', Buffer.from(text), { messageId: text });
  await server.sql(`
    update parked_messages set received_at = now() - interval '91 days' where message_id = 'aaaa';
    update message_inbox set received_at = now() - interval '15 days' where message_id <> 'eeee';
    update message_outbox set created_at = now() - interval '15 days' where correlation_id <> 'eeee'`);
  async function leftBy(limits) {
    await trimTables(server.waystation.context, limits);
    const rows = await server.sql('select message_id from parked_messages order by position');
    return rows.map(({ messageId }) => messageId[0]).join('');
  }
  const wide = { days: 14, parkedDays: 90, parkedCount: 99, parkedBytes: 99 };

  expect(await leftBy()).toBe('bcde');
  expect(await leftBy({ ...wide, parkedCount: 3 })).toBe('cde');
  expect(await leftBy({ ...wide, parkedBytes: 9 })).toBe('de');
  expect(await server.sql('table message_inbox')).toMatchObject([{ messageId: 'eeee' }]);
  expect(await answers()).toMatchObject([{ correlationId: 'eeee' }]);
});

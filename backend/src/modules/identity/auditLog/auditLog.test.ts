import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { TestPage } from '../../../testing/TestPage';
import { TestPerson } from '../../../testing/TestPerson';
import { adminPassword, useTestServer } from '../../../testing/TestServer';

const server = useTestServer();

async function actionsOf(filter) {
  const { items } = await server.graphql(
    'query ($filter: AuditEntryFilter) { auditEntries(filter: $filter) { items { action } } }',
    { filter },
  );
  return items.map(({ action }) => action);
}

async function exported(filter) {
  const { body } = await server.request(`/api/v1/audit-log.csv?${new URLSearchParams(filter)}`);
  return parse(body, { bom: true, columns: true });
}

test('changes and sign-ins are found by person, item, action and time', async () => {
  const person = await TestPerson.create(server, { roles: ['editor'] });
  await server.nobody.request('/api/v1/sign-in', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ username: person.username, password: adminPassword }),
  });
  const page = await TestPage.create(person, { title: 'Fares' });
  await page.publish();

  const onPage = ['workflow.publish', 'pages.save', 'pages.create'];
  expect(await actionsOf({ subjectId: page.id })).toEqual(onPage);
  const actorId = person.id;
  expect(await actionsOf({ actorId })).toEqual([
    ...onPage,
    'identity.sign-in',
    'identity.create-token',
  ]);
  expect(await actionsOf({ actorId, action: 'pages.save' })).toEqual(['pages.save']);
  expect(await actionsOf({ actorId, until: '2020-01-01' })).toEqual([]);
  await expect(actionsOf({ from: '1/2/2020' })).rejects.toThrow('must look like');
});

test('the export holds every entry once, however many there are', async () => {
  await server.sql(`insert into audit_entries (actor_name, action, details)
    select 'Person ' || number, 'test.count', '{}' from generate_series(1, 2001) as number`);
  const rows = await exported({ action: 'test.count' });
  expect([rows.length, new Set(rows.map(({ Person }) => Person)).size]).toEqual([2001, 2001]);
});

test.each([
  [
    { dueAt: '2027-01-02T15:04:00.000Z', step: 'PUBLISH_DIRECTLY' },
    /^step: publish directly · due at: Jan 2, 2027, 3:04\sPM UTC$/,
  ],
  [{ format: 'xliff12', serviceId: 'waystation', fieldName: 'b1/p2' }, /^format: XLIFF 1\.2$/],
  [{ serviceId: 'shop', fieldName: 'shortTitle' }, /^service: shop · field: short title$/],
  [
    { states: { 'b/1': 'REVIEW_PENDING', 'b/2': 'APPROVED', 'b/3': 'APPROVED' } },
    /^1 in review, 2 approved$/,
  ],
  [
    { method: 'password', address: '192.0.2.7', audience: 'portal' },
    /^at the portal · with a password · from 192\.0\.2\.7$/,
  ],
  [
    { isActive: true, isDefault: false, fallback: 'de' },
    /^fallback: German · active · not default$/,
  ],
  [{ kind: 'PERMANENT', count: 1, locale: 'de' }, /^kind: permanent · 1 item · in German$/],
  [{ counts: { page: 2, locale: 1 } }, /^2 pages, 1 locale$/],
  [{ weekday: 7, updateMode: 'SCHEDULED' }, /^weekday: Sunday · update mode: scheduled$/],
  [
    { config: { tabs: ['a', 'b'], address: { isShown: true }, pageSize: 20 } },
    /^settings: tabs \(a, b\), address \(is shown yes\), page size 20$/,
  ],
])('the details %j are put in words', async (details, expected) => {
  await server.sql(
    `insert into audit_entries (actor_name, action, details) values ('Ada', 'test.words', '${JSON.stringify(details)}')`,
  );
  const { items } = await server.graphql(
    '{ auditEntries(filter: { action: "test.words" }) { items { summary } } }',
  );
  expect(items[0].summary).toMatch(expected);
});

test('a subject is named by whoever knows it, and left out where nobody does', async () => {
  const ship = `serviceId: "fleet", entityType: "ship"`;
  await server.graphql(`mutation {
    declareEntityDefinition(input: { ${ship}, title: "Ship", entityFieldDefinitions: [] })
    upsertLocalizationSourceEntity(input: { ${ship}, entityId: "7", entityTitle: "Puffin", fields: {} })
  }`);
  await server.sql(`insert into audit_entries (actor_name, action, subject_id, details)
    select 'Ada', 'design.push', id::text, '{}'::jsonb from designs
    union all select 'Ada', 'bulk-runs.start', gen_random_uuid()::text, '{}'`);
  const actions = ['localization.upsert-source', 'design.push', 'bulk-runs.start'];
  const rows = await Promise.all(actions.map((action) => exported({ action })));
  expect(rows.flat().map(({ Did, Item }) => `${Did} ${Item}`.trim())).toEqual([
    'sent the entity Puffin',
    'pushed files to the design',
    'started a bulk action',
  ]);
});

test('what looks like a formula stays text in a spreadsheet', async () => {
  const { id } = await TestPage.create(server, { title: '=1+1;@A1, "Café"' });
  expect(await exported({ subjectId: id, action: 'pages.create' })).toMatchObject([
    { Item: `'=1+1;'@A1, "Café"` },
  ]);
});

test.each([
  "update audit_entries set action = ''",
  'delete from audit_entries',
  'truncate audit_entries',
])('the database refuses to %s', async (statement) => {
  await expect(server.sql(statement)).rejects.toThrow('can only be added to');
});

import { beforeAll, describe, expect, test } from 'vitest';
import { createGroup, createRole, setRule, TestPerson } from '../../../testing/TestPerson';
import { useTestServer } from '../../../testing/TestServer';

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'site', key: 'main', name: 'Main', locales: ['en'] },
  { kind: 'page', name: 'fares', title: 'Fares' },
  { kind: 'node', site: 'main', key: 'travel', label: 'Travel', slug: 'travel', page: 'fares' },
]);

const ids = {};
const forbidden = { code: 'FORBIDDEN' };
const mutate = (client, field) => client.graphql(`mutation { ${field} }`);
const permissionsOf = (client) => client.graphql(`{ permissionsOn(itemId: "${ids.fares}") }`);

beforeAll(async () => {
  const rows = await server.sql(
    'select name, id from pages union all select key, id from nodes union all select key, id from sites',
  );
  for (const { name, id } of rows) ids[name] = id;
});

test('the nearest rule decides, and the explanation names it', async () => {
  const groupId = await createGroup(server, { name: 'Desk', roles: ['editor'] });
  const person = await TestPerson.create(server, { groupIds: [groupId] });
  async function explain() {
    const { isAllowed, steps } = await server.graphql(`{
      explainAccess(userId: "${person.id}", permission: "pages.edit", itemId: "${ids.fares}") {
        isAllowed steps { text item { name } } } }`);
    expect((await permissionsOf(person)).includes('pages.edit')).toBe(isAllowed);
    return [isAllowed, steps.at(-1).item?.name, steps.at(-1).text];
  }

  expect(await explain()).toEqual([
    true,
    undefined,
    'The group “Desk” gives the role Editor, which has this permission.',
  ]);
  await setRule(server, { itemId: ids.main, groupId, roles: ['reader'] });
  expect(await explain()).toEqual([
    false,
    'Main',
    'The rule for the group “Desk” gives the role Reader, which lacks this permission.',
  ]);
  await setRule(server, { itemId: ids.travel, groupId, roles: ['editor'] });
  expect((await explain()).slice(0, 2)).toEqual([true, 'Travel']);
  await setRule(server, { itemId: ids.travel, userId: person.id, roles: ['reader'] });
  expect((await explain()).slice(0, 2)).toEqual([false, 'Travel']);
  await setRule(server, { itemId: ids.fares, groupId, roles: ['editor'] });
  expect((await explain()).slice(0, 2)).toEqual([true, 'Fares']);
});

test('a role of your own brings what its permissions need, and stays while it is in use', async () => {
  const key = await createRole(server, ['pages.edit']);
  const person = await TestPerson.create(server, { roles: [key] });
  const permissions = await permissionsOf(person);
  expect(permissions).toEqual(expect.arrayContaining(['pages.edit', 'pages.read']));
  expect(permissions).not.toContain('pages.publish');
  await expect(mutate(server, `deleteRole(key: "${key}")`)).rejects.toThrow(
    'still in use, by 1 user',
  );
});

test("a token has no more than its scope, nor than its owner's present rights", async () => {
  const owner = await TestPerson.create(server, { roles: ['editor'] });
  const create = (client, args) =>
    mutate(client, `createApiToken(name: "Script" ${args}) { secret }`);
  const token = server.withToken((await create(owner, 'permissions: ["pages.edit"]')).secret);
  expect(await permissionsOf(token)).toContain('pages.edit');
  expect(await permissionsOf(token)).not.toContain('pages.publish');
  await expect(create(token, '')).rejects.toMatchObject(forbidden);
  await expect(create(owner, 'permissions: ["users.manage"]')).rejects.toThrow('You do not have');

  await owner.update({ roles: ['reader'] });
  expect(await permissionsOf(token)).not.toContain('pages.edit');
});

describe('someone who manages people, roles and rules, and only reads', () => {
  let manager;
  let ownRole;
  let editor;
  let editors;

  beforeAll(async () => {
    ownRole = await createRole(server, ['users.manage', 'roles.manage', 'access.manage']);
    manager = await TestPerson.create(server, { roles: ['reader', ownRole] });
    editor = await TestPerson.create(server, { roles: ['editor'] });
    editors = await createGroup(server, { name: 'Editors', roles: ['editor'] });
  });

  const invite = (role) =>
    mutate(
      manager,
      `inviteUser(input: { username: "new-${role}", displayName: "New", roles: ["${role}"] }) { url }`,
    );

  test('invites a reader', async () => {
    expect((await invite('reader')).url).toContain('/set-password#');
  });

  test.each([
    ['invite an editor', () => invite('editor')],
    ['make themselves one', () => manager.update({ roles: ['editor', ownRole] }, manager)],
    [
      "join the editors' group",
      () =>
        mutate(
          manager,
          `addGroupMembers(groupId: "${editors}", userIds: ["${manager.id}"]) { id }`,
        ),
    ],
    [
      'add to their own role',
      () =>
        mutate(
          manager,
          `updateRole(input: { key: "${ownRole}", baseRevision: 1, permissions: ["pages.edit"] }) { key }`,
        ),
    ],
    [
      'give themselves a rule',
      () => setRule(manager, { itemId: ids.main, userId: manager.id, roles: ['editor'] }),
    ],
    [
      "get an editor's link",
      () => mutate(manager, `createPasswordLink(userId: "${editor.id}") { url }`),
    ],
    ["change an editor's address", () => editor.update({ email: 'mine@example.test' }, manager)],
    [
      "reset the administrator's password",
      () => mutate(manager, 'resetPassword(username: "admin")'),
    ],
  ])('cannot %s', async (_what, attempt) => {
    await expect(attempt()).rejects.toMatchObject(forbidden);
  });
});

import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/testWithContent';

test.beforeEach(async ({ importLines, key, signIn }) => {
  await importLines(
    { kind: 'site', key, name: key, locales: ['en'] },
    { kind: 'page', name: `${key}-rota`, title: `Rota ${key}`, publish: true },
    { kind: 'node', site: key, key: 'rota', label: 'Rota', page: `${key}-rota` },
  );
  await signIn();
});

test('an editor protects a page, and a member signs in, finds it and signs out', async ({
  page,
  graphql,
  server,
  key,
}) => {
  const { createGroup } = await graphql(
    `mutation { createGroup(input: { name: "Crew ${key}" }) { id } }`,
  );
  const { createUser } = await graphql(
    `mutation { createUser(input: { username: "${key}", displayName: "Deckhand", password: "a long password", roles: [] }) { id } }`,
  );
  await graphql(
    `mutation { addGroupMembers(groupId: "${createGroup.id}", userIds: ["${createUser.id}"]) { id } }`,
  );
  const { pageByName } = await graphql(`{ pageByName(name: "${key}-rota") { id } }`);

  await page.goto(`/pages/${pageByName.id}`);
  await page.getByRole('button', { name: 'Limit to groups…' }).click();
  await page.getByRole('combobox', { name: 'Add a group' }).fill(key);
  await page.getByRole('option', { name: `Crew ${key}` }).click();
  await expect(page.getByRole('listbox')).toBeHidden();
  await page.getByRole('button', { name: 'Apply now' }).click();
  await expect(page.getByText(`Members of Crew ${key}`)).toBeVisible();

  const address = `http://${key}.localhost:${new URL(server.liveUrl).port}/rota`;
  await page.goto(address);
  await page.getByLabel('Username').fill(key);
  await page.getByLabel('Password').fill('a long password');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(address);
  await page.getByRole('searchbox').fill('rota');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('link', { name: `Rota ${key}` })).toBeVisible();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('link', { name: 'Sign in' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Rota' })).toBeHidden();
});

test('redirects are imported after a trial, and changed', async ({ page, key, visit }) => {
  await page.goto(`/navigation/redirects?site=${key}`);
  await page.getByRole('button', { name: 'Import…' }).first().click();
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a file…' }).click();
  const buffer = Buffer.from(`from;to\n/shifts;${key}-rota\n/lost;nobody`);
  await (await choosing).setFiles({ name: 'links.csv', mimeType: 'text/csv', buffer });
  await expect(page.getByText('Line 3: There is no page or document "nobody"')).toBeVisible();
  await page.getByRole('button', { name: 'Import 1 row' }).click();

  await page.getByRole('row', { name: '/shifts' }).getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Change…' }).click();
  await page.getByRole('textbox', { name: 'Path' }).fill('/watches');
  await page.getByRole('button', { name: 'Apply now' }).click();
  await expect(page.getByRole('row', { name: '/watches' })).toBeVisible();
  expect(await visit(key, '/watches')).toMatchObject({ status: 200, path: '/rota' });
});

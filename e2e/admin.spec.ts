import { accessibilityProblems } from './harness/accessibilityProblems';
import { press } from './harness/controls';
import { expect, test } from './harness/testWithContent';

async function pick(page, label, name) {
  await page.getByRole('combobox', { name: label }).fill(name);
  await page.getByRole('option', { name }).click();
}

test('someone is invited, shut out of a page by a rule, and the portal says why', async ({
  page,
  browser,
  server,
  signIn,
  graphql,
  importLines,
  key,
}) => {
  await importLines({ kind: 'page', name: key, title: `Salaries ${key}` });
  const { id } = (await graphql(`{ pageByName(name: "${key}") { id } }`)).pageByName;
  const name = `Ada ${key}`;
  const ada = await browser.newPage({ baseURL: server.portalUrl });
  await signIn();

  await test.step('the invitation link leads to a password, and into the portal', async () => {
    await page.goto('/settings/users/invite');
    await page.getByRole('textbox', { name: /^Name/ }).fill(name);
    await page.getByRole('textbox', { name: 'Username' }).fill(key);
    await page.getByText('Writes and publishes pages').click();
    await press(page, 'Invite');
    const link = new URL(await page.getByRole('textbox', { name: 'Link' }).inputValue());
    expect(await accessibilityProblems(page)).toEqual([]);
    await press(page, 'Done');

    await ada.goto(link.pathname + link.hash);
    await ada.getByLabel('New password', { exact: true }).fill('a password of her own');
    await ada.getByLabel('New password again').fill('a password of her own');
    await press(ada, 'Set password');
    await ada.getByRole('link', { name: 'Pages' }).first().click();
    await ada.getByRole('searchbox').fill(key);
    await expect(ada.getByText('1 page', { exact: true })).toBeVisible();
  });

  await test.step('a rule takes the page from her open Explorer', async () => {
    await page.goto(`/pages/${id}`);
    await press(page, 'Add an access rule');
    await pick(page, 'For', name);
    await press(page, 'Add rule');
    await expect(page.getByRole('list', { name: 'Access rules' })).toContainText(name);
    await expect(ada.getByText('No pages match')).toBeVisible();
    await ada.close();
  });

  await page.getByRole('link', { name: 'Check access' }).click();
  await pick(page, 'Person', name);
  await expect(page.getByText('No, they cannot.')).toBeVisible();
  await expect(page.getByText('The rule for them gives no access.')).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.goBack();
  await page.getByRole('link', { name: 'Audit log' }).click();
  await expect(page.getByRole('row').filter({ hasText: name })).toContainText('rule');
});

test('someone makes a token, uses it and revokes it', async ({ page, signIn, request }) => {
  await signIn('editor');
  await page.goto('/settings/account');
  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Nightly import');
  await page.getByRole('button', { name: 'Create token' }).click();
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  await press(page, 'Done');
  await expect(page.getByRole('list', { name: 'API tokens' })).toContainText('Nightly import');
  expect(await page.content()).not.toContain(token);
  expect(await accessibilityProblems(page)).toEqual([]);

  const statusWithToken = async () =>
    (
      await request.get('/api/v1/pilet', { headers: { Authorization: `Bearer ${token}` } })
    ).status();
  expect(await statusWithToken()).toBe(200);
  await page.getByRole('button', { name: 'Revoke' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByText('Token revoked')).toBeVisible();
  expect(await statusWithToken()).toBe(401);
});

test('changing a password takes the current one', async ({ page, signIn, request }) => {
  const { username, password } = await signIn('translator');
  await page.goto('/settings/account');
  await page.getByRole('button', { name: 'Change password' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Current password').fill('not the one');
  await dialog.getByLabel('New password', { exact: true }).fill('a better password');
  await dialog.getByLabel('New password again').fill('a better password');
  await dialog.getByRole('button', { name: 'Change password' }).click();
  await expect(dialog.getByText('This is not your current password.')).toBeVisible();

  await dialog.getByLabel('Current password').fill(password);
  await dialog.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Password changed')).toBeVisible();
  await expect(
    await request.post('/api/v1/sign-in', { data: { username, password: 'a better password' } }),
  ).toBeOK();
});

import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/test';

test('an administrator adds a translator, changes their roles and resets their password', async ({
  page,
  signIn,
  request,
}) => {
  await signIn();
  await page.goto('/settings');
  await page.getByRole('link', { name: 'Users' }).click();
  await expect(
    page.getByRole('grid').getByRole('link', { name: 'Administrator', exact: true }),
  ).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByRole('link', { name: 'New user' }).click();
  await page.getByRole('textbox', { name: /^Name/ }).fill('German desk');
  await page.getByRole('textbox', { name: 'User name' }).fill('german-desk');
  await page.getByLabel('First password').fill('short');
  await page.getByText('Writes translations for review.').click();
  await page.getByRole('button', { name: 'Create user' }).click();
  await expect(page.getByText('A password has at least 10 characters.')).toBeVisible();
  await page.getByLabel('First password').fill('long enough by now');
  await page.getByRole('button', { name: 'Create user' }).click();

  await expect(page.getByRole('heading', { name: 'German desk' })).toBeVisible();
  await page.getByText('Reads and publishes what others wrote.').click();
  await page.getByRole('button', { name: 'Reset password' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Reset password' }).click();
  const password = await page.getByRole('textbox', { name: 'New password' }).inputValue();
  expect(await accessibilityProblems(page)).toEqual([]);

  const answer = await request.post('/api/v1/sign-in', {
    data: { username: 'german-desk', password },
  });
  expect((await answer.json()).viewer.roles.sort()).toEqual(['approver', 'translator']);
});

test('someone makes a token, uses it and revokes it', async ({ page, signIn, request }) => {
  await signIn('editor');
  await page.goto('/settings/account');
  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Nightly import');
  await page.getByRole('button', { name: 'Create token' }).click();
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  await page.getByRole('button', { name: 'Done' }).click();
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

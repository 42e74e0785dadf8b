import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './localizationFixtures';

interface Locale {
  tag: string;
  isDefault: boolean;
  isActive: boolean;
}

const update = 'mutation ($input: LocaleInput!) { updateLocale(input: $input) { tag } }';
const localeRow = (page: Page, name: string) => page.getByRole('row', { name });

async function choose(page: Page, name: string, action: string) {
  await localeRow(page, name).getByRole('button').click();
  await page.getByRole('menuitem', { name: action }).click();
}

// Other files share the server, and count on its locales.
let before: Locale[];
test.beforeEach(async ({ graphql }) => {
  before = (await graphql('{ locales { tag isDefault isActive } }')).locales;
});
test.afterEach(async ({ graphql }) => {
  for (const input of before) await graphql(update, { input });
});

test('a lone locale leads to adding one, which can be edited and deleted', async ({
  page,
  signIn,
  graphql,
}) => {
  for (const { tag } of before.slice(1)) await graphql(update, { input: { tag, isActive: false } });
  await signIn();
  await page.goto('/localizations');
  await page.getByRole('link', { name: 'Add a locale' }).click();
  await page.getByRole('button', { name: 'Add locale' }).click();
  await page.getByRole('combobox', { name: 'Language' }).pressSequentially('persi');
  await page.getByRole('option', { name: 'Persian', exact: true }).click();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('dialog').getByRole('button', { name: 'Add locale' }).click();
  await expect(localeRow(page, 'Persian')).toHaveText(/فارسی\s*fa\s*Right to left\s*None\s*Active/);

  await choose(page, 'Persian', 'Edit');
  await page.getByRole('button', { name: 'Fallback' }).click();
  await page.getByRole('option', { name: 'English', exact: true }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await choose(page, 'Persian', 'Deactivate');
  await expect(localeRow(page, 'Persian')).toHaveText(/English\s*Inactive/);

  await choose(page, 'Persian', 'Delete');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('Persian deleted')).toBeVisible();
  await expect(localeRow(page, 'Persian')).toHaveCount(0);
});

test('a locale with text cannot be deleted, but can become the default', async ({
  page,
  signIn,
  boat,
}) => {
  await boat.translate({ name: 'Möwe' });
  await signIn();
  await page.goto('/settings');
  await page.getByRole('link', { name: /^Locales/ }).click();
  await choose(page, 'German', 'Delete');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('Sites or texts use German. Deactivate it instead.')).toBeVisible();

  await choose(page, 'German', 'Make default');
  await page.getByRole('button', { name: 'Make default' }).click();
  await expect(localeRow(page, 'Default')).toHaveText([/^German/]);
});

test('a translator may not manage locales', async ({ page, signIn }) => {
  await signIn('translator');
  await page.goto('/settings/locales');
  await expect(page.getByText('You do not have access to this')).toBeVisible();
});

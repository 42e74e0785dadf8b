import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { choose } from './harness/controls';
import { holdActivity } from './harness/holdActivity';
import { expect, test as base } from './harness/testWithContent';

/** A live English page at `/fares`, with a detached Arabic draft and no German text. */
const test = base.extend<{ fares: { id: string; path: string; revision: number } }>({
  async fares({ importLines, graphql, key }, use) {
    await importLines(
      { kind: 'site', key, name: 'Ferry', locales: ['en', 'de', 'ar'], untranslated: 'notFound' },
      {
        kind: 'page',
        name: key,
        title: 'Fares',
        body: '<p>Nine euros.</p>',
        publish: true,
        translations: { ar: { title: 'الأسعار', body: '<p>تسعة يورو.</p>' } },
      },
      { kind: 'node', site: key, key: 'fares', label: 'Tickets', slug: 'fares', page: key },
    );
    const { id, variation } = (
      await graphql(
        'query ($key: String!) { pageByName(name: $key) { id variation { draft { revision } } } }',
        { key },
      )
    ).pageByName;
    await use({ id, path: `/pages/${id}`, revision: variation.draft.revision });
  },
});

const button = (page: Page, name: string) => page.getByRole('button', { name });
const locale = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Locale' }).getByRole('button', { name });

async function typeInBody(page: Page, text: string) {
  await page.locator('[contenteditable=true]').focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.type(text);
}

test('an edit shows in the preview at once, and live only when confirmed', async ({
  page,
  signIn,
  fares,
  visit,
  key,
}) => {
  await signIn('editor');
  await page.goto(fares.path);
  await expect(button(page, 'Publish English')).toBeDisabled();
  await expect(page.getByRole('link', { name: 'View live' })).toHaveAttribute(
    'href',
    new RegExp(`//${key}.localhost:\\d+/fares$`),
  );
  await expect(page.getByRole('link', { name: 'Ferry › Tickets' })).toBeVisible();

  await typeInBody(page, ' Dogs are free.');
  await button(page, 'Preview').click();
  const preview = page.frameLocator('iframe[sandbox="allow-same-origin"]');
  await expect(preview.getByText('Nine euros. Dogs are free.')).toBeVisible();
  await preview.getByRole('link', { name: 'Ferry' }).click();
  await button(page, 'Phone').click();
  await expect(page.locator('iframe')).toHaveCSS('width', '390px');
  await expect(preview.getByText('Nine euros. Dogs are free.')).toBeVisible();
  await button(page, 'Close preview').click();
  await expect(locale(page, 'English')).toContainText('Unpublished changes');

  await button(page, 'Publish English').press('Enter');
  await expect(button(page, 'Cancel')).toBeFocused();
  await page.keyboard.press('Enter');
  expect((await visit(key, '/fares')).text).not.toContain('Dogs');

  await typeInBody(page, ' Cats too.');
  await button(page, 'Publish English').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Publish English' }).click();
  await expect(locale(page, 'English')).toContainText('Live');
  expect((await visit(key, '/fares')).text).toContain('Nine euros. Dogs are free. Cats too.');
  expect((await visit(key, '/ar/fares')).status).toBe(404);
});

test('a change that the publisher has not seen does not go live', async ({
  page,
  signIn,
  fares,
  graphql,
  visit,
  key,
}) => {
  const edit = (changes: object) =>
    graphql(
      'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { revision } }',
      {
        input: { id: fares.id, baseRevision: fares.revision, ...changes },
      },
    );
  await edit({ description: 'Seen.' });
  await holdActivity(page);
  await signIn('approver');
  await page.goto(fares.path);
  await expect(page.getByLabel('Description', { exact: true })).toHaveValue('Seen.');
  await expect(page.getByLabel('Description', { exact: true })).not.toBeEditable();

  await edit({ title: 'Unseen' });
  await button(page, 'Publish English').click();
  const dialog = page.getByRole('alertdialog');
  await dialog.getByRole('button', { name: 'Publish English' }).click();
  await expect(dialog.getByRole('alert')).toContainText('has changed this draft since you saw it');
  expect((await visit(key, '/fares')).text).not.toMatch(/Unseen|Seen\./);
});

test('a locale that is not ready is published only by choice, and unpublished alone', async ({
  page,
  signIn,
  fares,
  visit,
  key,
}) => {
  await signIn('editor');
  await page.goto(fares.path);
  await locale(page, 'German').click();
  await expect(page).toHaveURL(`${fares.path}?locale=de`);
  await expect(page.getByRole('progressbar', { name: 'Approved' })).toContainText('0 of 2');

  await button(page, 'Publish German').click();
  const dialog = page.getByRole('alertdialog');
  await expect(dialog.getByRole('listitem')).toHaveText([
    'Title Untranslated',
    'Paragraph 1 Untranslated',
  ]);
  await expect(dialog.getByRole('link', { name: 'Open translation' })).toHaveAttribute(
    'href',
    `${fares.path}/localizations/de`,
  );
  await expect(dialog.getByRole('button', { name: 'Publish German' })).toBeDisabled();
  expect(await accessibilityProblems(page)).toEqual([]);
  await dialog.getByText('Publish anyway, and show the English text there').click();
  await dialog.getByRole('button', { name: 'Publish German' }).click();
  await expect(locale(page, 'German')).toContainText('Live');
  expect((await visit(key, '/de/fares')).text).toContain('Nine euros.');
  expect(await accessibilityProblems(page)).toEqual([]);

  await locale(page, 'English').click();
  await expect(button(page, 'Publish English')).toBeVisible();
  await choose(page, 'Unpublish English');
  await button(page, 'Unpublish English').click();
  await expect(locale(page, 'English')).toContainText('Draft');
  expect((await visit(key, '/fares')).status).toBe(404);
  expect((await visit(key, '/de/fares')).status).toBe(200);

  await locale(page, 'German').click();
  await expect(page.getByText('Publish English first')).toBeVisible();
  await expect(button(page, 'Publish German')).toBeDisabled();
});

test('switching locale keeps each text with its own locale', async ({ page, signIn, fares }) => {
  await signIn('editor');
  await page.goto(`${fares.path}?locale=AR`);
  const title = page.getByLabel('Title');
  await title.fill('أسعار الشتاء');
  await locale(page, 'English').click();
  await expect(title).toHaveValue('Fares');

  await title.clear();
  await locale(page, 'Arabic').click();
  await button(page, 'Stay').click();
  await expect(page.getByText('Enter a title.')).toBeVisible();
  await title.fill('Winter fares');
  await locale(page, 'Arabic').click();
  await expect(title).toHaveValue('أسعار الشتاء');
  await page.reload();
  await expect(title).toHaveValue('أسعار الشتاء');
  await locale(page, 'English').click();
  await expect(title).toHaveValue('Winter fares');

  await page.goto(`${fares.path}?locale=fr`);
  await expect(page.getByText('This page has no locale “fr”')).toBeVisible();
});

test('two edits of one field are a conflict in which neither is lost', async ({
  page,
  signIn,
  fares,
  importLines,
  key,
}) => {
  await signIn('editor');
  await holdActivity(page);
  await page.goto(fares.path);
  await expect(page.getByLabel('Title')).toHaveValue('Fares');
  await importLines({ kind: 'page', name: key, title: 'Their fares' });
  await page.getByLabel('Title').fill('My fares');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('Their fares');
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('My fares');
  await button(page, 'Publish English').click();
  await expect(page.getByText('Some changes are not saved yet.')).toBeVisible();
});

test('a page is renamed and deleted, each with a word on what is live', async ({
  page,
  signIn,
  fares,
  visit,
  key,
}) => {
  await signIn('editor');
  await page.goto(fares.path);
  await choose(page, 'Rename');
  await expect(page.getByRole('dialog', { name: 'Rename page' })).toContainText(
    'This page is live',
  );
  await page.getByRole('textbox', { name: 'Name' }).fill(`new-${key}`);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('complementary')).toContainText(`new-${key}`);
  expect((await visit(key, `/new-${key}`)).text).toContain('Nine euros.');

  await choose(page, 'Delete');
  await expect(page.getByRole('alertdialog')).toContainText('It is live in English');
  await button(page, 'Delete').click();
  await expect(page).toHaveURL('/pages');
  expect((await visit(key, '/fares')).status).toBe(404);
});

test('a translator reads a protected page, and can neither change nor publish it', async ({
  page,
  signIn,
  fares,
  importLines,
  key,
}) => {
  await importLines({ kind: 'page', name: key, readers: ['crew'] });
  await signIn('translator');
  await page.goto(fares.path);
  await expect(page.getByLabel('Title')).not.toBeEditable();
  await expect(page.getByRole('complementary')).toContainText('Members of crew');
  await expect(page.getByRole('complementary').getByRole('button')).toHaveText([
    'Preview',
    'History',
    'More actions',
  ]);
  await page.getByRole('button', { name: 'More actions' }).click();
  await expect(page.getByRole('menuitem')).toHaveText([/XML/]);
  await page.keyboard.press('Escape');
  await page.goto('/pages/create');
  await expect(page.getByText('You do not have access to this')).toBeVisible();
});

import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/testWithContent';

test('pages are found by text, status and live locale, and deleted in bulk', async ({
  page,
  signIn,
  importLines,
  key,
  visit,
}) => {
  const translations = { de: { title: 'Preise', publish: true } };
  await importLines(
    { kind: 'site', key, name: 'Ferry', locales: ['en'], home: `${key}-fares` },
    { kind: 'page', name: `${key}-fares`, title: 'Fares', publish: true, translations },
    { kind: 'page', name: `${key}-hours`, title: 'Hours', publish: true },
    { kind: 'page', name: `${key}-plans`, title: 'Plans' },
  );
  await importLines({ kind: 'page', name: `${key}-hours`, title: 'Hours in winter' });
  await signIn('editor');
  await page.goto(`/pages?search=${key}`);
  const rows = page.getByRole('row').filter({ hasText: key });
  await page.getByRole('columnheader', { name: 'Title' }).getByRole('button').click();
  await expect(rows).toHaveText([
    /^Fares.*LiveEnglish, German/,
    /^Hours in winter.*Unpublished changesEnglish/,
    /^Plans.*DraftNone/,
  ]);

  await page.getByRole('button', { name: 'Status Any' }).click();
  await page.getByRole('option', { name: 'Draft' }).click();
  await expect(rows).toHaveText([/^Plans/]);
  await page.goto(`/pages?search=${key}&liveIn=de`);
  await expect(rows).toHaveText([/^Fares/]);

  expect((await visit(key, '/')).text).toContain('Fares');
  await page.getByRole('grid').press('Control+a');
  await page.getByRole('button', { name: 'Delete' }).click();
  const dialog = page.getByRole('alertdialog', { name: 'Delete 1 page?' });
  await expect(dialog).toContainText('Live pages go offline');
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No pages match')).toBeVisible();
  expect((await visit(key, '/')).text).not.toContain('Fares');

  await page.keyboard.press('Control+k');
  await page.keyboard.type(key);
  await expect(page.getByRole('group', { name: 'Pages' }).getByRole('option')).toHaveCount(2);
});

test('a new page’s name follows its title until edited, and a taken one is refused', async ({
  page,
  signIn,
  importLines,
  key,
}) => {
  await importLines({ kind: 'page', name: `über-${key}`, title: 'Taken' });
  await signIn('editor');
  await page.goto('/pages/create');
  const name = page.getByRole('textbox', { name: 'Name' });
  await page.getByLabel('Title').fill(`Über ${key}`);
  await expect(name).toHaveValue(`über-${key}-2`);
  await name.fill('mine');
  await page.getByLabel('Title').fill(`Über ${key}!`);
  await expect(name).toHaveValue('mine');

  await name.fill(`über-${key}`);
  await name.press('Enter');
  await expect(page.getByText(`Another page has the name "über-${key}".`)).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);

  await name.clear();
  await page.getByRole('button', { name: 'Source locale' }).click();
  await page.getByRole('option', { name: 'Arabic' }).click();
  await page.getByRole('button', { name: 'Create page' }).click();
  await expect(page.getByRole('complementary')).toContainText(`Nameüber-${key}-2`);
  for (const field of ['Title', 'Description', 'Body']) {
    await expect(page.getByRole('textbox', { name: field })).toHaveAttribute('dir', 'rtl');
    await expect(page.getByRole('textbox', { name: field })).toHaveAttribute('lang', 'ar');
  }
});

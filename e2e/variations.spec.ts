import { accessibilityProblems } from './harness/accessibilityProblems';
import { press, choose } from './harness/controls';
import { expect, test } from './harness/testWithContent';

test('a new locale gets its variations, which are updated on request, detached and linked again', async ({
  page,
  signIn,
  graphql,
  importLines,
  key,
}) => {
  const fares = { kind: 'page', name: key, title: 'Fares', body: '<p>Adults</p>', publish: true };
  await importLines(
    fares,
    { kind: 'page', name: `${key}-jobs`, title: 'Jobs' },
    { kind: 'site', key, name: key, locales: ['en'], home: key },
    { kind: 'node', site: key, key: 'jobs', label: 'Jobs', page: `${key}-jobs` },
  );
  const { id } = (await graphql('{ sites { id key } }')).sites.find((site) => site.key === key);
  await signIn();
  const dialog = page.getByRole('dialog');
  const question = page.getByRole('alertdialog');
  const german = page.getByRole('row', { name: /^German/ }).getByRole('cell');

  await test.step('adding the locale offers hierarchies', async () => {
    await page.goto(`/settings/sites/${id}`);
    await page.getByRole('group', { name: 'Locales' }).getByText('German').click();
    await press(page, 'Save');
    await expect(dialog).toContainText('2 pages get a draft.');
    await press(dialog, 'Create hierarchies');
    await expect(page.getByText('Created German variations of 2 pages')).toBeVisible();
    await expect(german).toHaveText(['2', '0', '0', '0', '0']);
  });

  await test.step('a source that is published waits for "Update variations"', async () => {
    await press(page, 'Change settings');
    await dialog.getByText('When someone presses').click();
    await press(dialog, 'Save');
    await expect(page.getByText('On request')).toBeVisible();
    await importLines({ ...fares, body: '<p>Adults</p><p>Children</p>' });
    await expect(german.last()).toHaveText('1');
    await page.getByRole('link', { name: 'Fares' }).click();
    await expect(page.getByText('German is built on version 1.0')).toBeVisible();
    await page.goBack();
    await press(page, 'Update variations');
    await expect(german.last()).toHaveText('0');
    await page.goForward();
  });

  await choose(page, 'Detach from English');
  await press(question, 'Detach');
  const body = page.locator('[data-part^="block:"] [contenteditable=true]');
  await body.getByText('Children').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nHunde');

  await choose(page, 'Link to English again');
  await expect(question.getByRole('deletion')).toContainText('Hunde');
  expect(await accessibilityProblems(page)).toEqual([]);
  await press(question, 'Link again');
  await expect(page.getByRole('region', { name: 'Translation from English' })).toContainText(
    '0 of 3',
  );
});

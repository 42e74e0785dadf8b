import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/testWithContent';

test.beforeEach(async ({ page, signIn, importLines, key }) => {
  await importLines(
    { kind: 'site', key, name: `Ferry ${key}`, locales: ['en'] },
    { kind: 'page', name: key, title: `Welcome ${key}`, body: '<p>All aboard.</p>', publish: true },
  );
  await signIn();
  await page.goto('/settings');
  await page.getByRole('link', { name: /^Sites/ }).click();
  await page.getByRole('link', { name: `Ferry ${key}` }).click();
  await expect(page.getByLabel('Name')).toHaveValue(`Ferry ${key}`);
});

test('settings wait for Save, and then apply at once', async ({ page, key, visit, graphql }) => {
  await page.getByRole('combobox', { name: 'Home page' }).fill(key);
  await page.getByRole('option', { name: `Welcome ${key}` }).click();
  await page.getByRole('group', { name: 'Locales' }).getByText('German').click();
  await page.getByRole('button', { name: 'Default locale' }).click();
  await page.getByRole('option', { name: 'German' }).click();
  await page.getByLabel('Hosts').fill('not/a?host');
  await page.getByRole('link', { name: 'Home' }).first().click();
  await page.getByRole('button', { name: 'Stay' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('is no host name')).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);
  expect((await visit(key, '/')).text).not.toContain('All aboard.');

  await page.getByLabel('Hosts').fill(`${key}.example.test\n\n WWW.${key}.example.test `);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Site settings saved')).toBeVisible();
  expect((await visit(key, '/en/')).text).toContain('All aboard.');
  expect((await graphql('{ sites { key locales hosts } }')).sites).toContainEqual({
    key,
    locales: ['de', 'en'],
    hosts: [`${key}.example.test`, `www.${key}.example.test`],
  });

  await page
    .getByRole('navigation', { name: 'Breadcrumbs' })
    .getByRole('link', { name: 'Sites' })
    .click();
  await expect(page.getByRole('row', { name: `Ferry ${key}` })).toContainText('German, English');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('another person’s settings are kept, or replaced only knowingly', async ({
  page,
  key,
  importLines,
}) => {
  await importLines({ kind: 'site', key, name: 'Theirs', hosts: [`${key}.example.test`] });
  await page.getByLabel('Name').fill('Mine');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('main').getByRole('alert')).toContainText(
    'Save again to replace their change',
  );
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page).toHaveTitle('Mine · Waystation');
  await expect(page.getByLabel('Hosts')).toHaveValue(`${key}.example.test`);
});

test('deleting a site takes its key, and leaves its pages', async ({ page, key, graphql }) => {
  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('button', { name: 'Delete site' }).click();
  await expect(page.getByText('This is not the site’s key.')).toBeVisible();
  await page.getByLabel('to confirm').fill(key);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/settings/sites');
  const left = await graphql(
    'query ($key: String!) { sites { key } pageByName(name: $key) { name } }',
    { key },
  );
  expect(left.sites).not.toContainEqual({ key });
  expect(left.pageByName).toEqual({ name: key });
});

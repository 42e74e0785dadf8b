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
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toHaveValue(
    `Ferry ${key}`,
  );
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
    .getByRole('dialog', { name: /^Create hierarchies/ })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await page
    .getByRole('navigation', { name: 'Breadcrumbs' })
    .getByRole('link', { name: 'Sites' })
    .click();
  await expect(page.getByRole('row', { name: `Ferry ${key}` })).toContainText('German, English');
});

test('another person’s settings are kept, or replaced only knowingly', async ({
  page,
  key,
  importLines,
}) => {
  await importLines({ kind: 'site', key, name: 'Theirs', hosts: [`${key}.example.test`] });
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Mine');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('region', { name: 'Their version' })).toContainText('Theirs');
  await page.getByRole('button', { name: 'Keep mine' }).click();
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

test('a site chooses its answer to a missing page, and Explain says why', async ({
  page,
  key,
  visit,
  importLines,
}) => {
  await importLines(
    { kind: 'page', name: `${key}-lost`, title: `Lost at sea ${key}`, publish: true },
    { kind: 'page', name: `${key}-loose`, title: 'Loose', publish: true },
  );
  await page.getByText('Show it anyway').click();
  await page.getByRole('combobox', { name: '“Not found” page' }).fill(`lost ${key}`);
  await page.getByRole('option', { name: `Lost at sea ${key}` }).click();
  await expect(page.getByRole('combobox', { name: '“Not found” page' })).toHaveValue(
    `Lost at sea ${key}`,
  );
  await expect(page.getByRole('listbox')).toBeHidden();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Site settings saved')).toBeVisible();
  expect(await visit(key, '/nothing')).toMatchObject({
    status: 404,
    text: expect.stringContaining('Lost at sea'),
  });

  await page.getByRole('link', { name: 'Explain', exact: true }).click();
  await page.getByRole('textbox', { name: 'Address' }).fill(`${key}.localhost/${key}-loose`);
  await page.keyboard.press('Enter');
  await expect(page.getByText('200 Shown')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Why' })).toContainText('The name resolver found');
  expect(await accessibilityProblems(page)).toEqual([]);
});

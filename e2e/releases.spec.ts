import { accessibilityProblems } from './harness/accessibilityProblems';
import { press, choose } from './harness/controls';
import { expect, test } from './harness/testWithContent';

async function takeStep(page, label) {
  await press(page, label);
  await press(page.getByRole('dialog'), label);
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a release is put together, previewed, published and rolled back', async ({
  page,
  signIn,
  graphql,
  importLines,
  visit,
  key,
}) => {
  const home = { kind: 'page', name: `${key}-home`, title: `Winter ${key}`, publish: true };
  await importLines(home, { kind: 'site', key, name: key, locales: ['en'], home: home.name });
  await importLines(
    { ...home, title: `Spring ${key}`, publish: false },
    { kind: 'page', name: `${key}-fares`, title: `Fares ${key}` },
  );
  const { sites, pageByName } = await graphql(
    `{ sites { id key } pageByName(name: "${key}-fares") { id } }`,
  );
  const siteId = sites.find((site) => site.key === key).id;
  await graphql(
    `mutation { createNode(input: { siteId: "${siteId}", label: "Tickets", pageId: "${pageByName.id}" }) { id } }`,
  );
  await signIn('editor');
  const dialog = page.getByRole('dialog');

  await test.step('from an Explorer, and from the tree', async () => {
    await page.goto(`/pages?search=${key}`);
    await expect(page.getByText('2 pages')).toBeVisible();
    await page.getByRole('grid').press('Control+a');
    await press(page, 'Add to release');
    await dialog.getByLabel('Name of the new release').fill(key);
    await press(dialog, 'Add');
    await expect(dialog).toBeHidden();
    await page.goto(`/navigation/sites/${siteId}`);
    await press(page, 'Add to release');
    await press(dialog, 'Add');
    await press(page, 'Open release');
    await expect(page.getByText('Ready', { exact: true })).toHaveCount(3);
    await press(page, `Changes to Spring ${key} (English)`);
    await expect(page.getByRole('deletion')).toHaveText('Winter');
    expect(await accessibilityProblems(page)).toEqual([]);
  });

  await test.step('the preview can be walked through, and visitors see none of it', async () => {
    await page.getByRole('link', { name: 'Preview' }).click();
    const frame = page.frameLocator('iframe');
    await expect(page.getByLabel('Address')).toContainText('/tickets');
    await frame.getByRole('link', { name: key, exact: true }).first().click();
    await expect(frame.getByRole('heading', { level: 1 })).toHaveText(`Spring ${key}`);
    await expect(frame.getByRole('link', { name: 'Tickets' }).first()).toBeVisible();
    await page.getByRole('link', { name: 'Back to the release' }).click();
    expect((await visit(key, '/tickets')).status).toBe(404);
  });

  await takeStep(page, 'Publish release');
  expect((await visit(key, '/tickets')).text).toContain(`Fares ${key}`);
  expect((await visit(key, '/')).text).toContain(`Spring ${key}`);

  await takeStep(page, 'Roll back');
  expect((await visit(key, '/tickets')).status).toBe(404);
  const { text } = await visit(key, '/');
  expect(text).toContain(`Winter ${key}`);
  expect(text).not.toContain('Tickets');
});

test("a share link shows a draft until it is revoked, and runs no script of the design's", async ({
  page,
  context,
  signIn,
  graphql,
  importLines,
  key,
  expectedErrors,
}) => {
  expectedErrors.push(/404|sandboxed|script-src/);
  await importLines({ kind: 'page', name: key, title: 'Under wraps' });
  const { id } = (await graphql(`{ pageByName(name: "${key}") { id } }`)).pageByName;
  await signIn('editor');
  await page.goto(`/pages/${id}`);
  await choose(page, 'Share a preview');
  await press(page, 'Create link');
  const url = await page.getByRole('textbox', { name: /^By Test editor/ }).inputValue();
  expect(await accessibilityProblems(page)).toEqual([]);

  // The editor opens it, with their cookie. The answer keeps its headers, and gains what a design could write.
  const tab = await context.newPage();
  await tab.route(url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: `${await response.text()}<script>document.title = 'It ran'</script>`,
    });
  });
  await tab.goto(url);
  await expect(tab.getByRole('heading', { level: 1 })).toHaveText('Under wraps');
  await expect(tab).toHaveTitle(/Under wraps/);

  await press(page, 'Revoke');
  await expect(page.getByRole('list', { name: 'Links' })).toBeHidden();
  await tab.reload();
  await expect(tab.getByRole('heading', { level: 1 })).toHaveText('This link no longer works');
});

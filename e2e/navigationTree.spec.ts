import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { button, choose } from './harness/controls';
import { holdActivity } from './harness/holdActivity';
import { expect, test as base } from './harness/testWithContent';

/** A live site whose tree is Islands (Holm), Fares, Contact, and a draft page that is in no node. */
const test = base.extend<{ site: { id: string; path: string } }>({
  async site({ importLines, graphql, key }, use) {
    const node = (label: string, more = {}) => {
      const slug = label.toLowerCase();
      return { kind: 'node', site: key, key: slug, slug, label, ...more };
    };
    await importLines(
      { kind: 'site', key, name: `Ferry ${key}`, locales: ['en', 'de'] },
      { kind: 'page', name: `${key}-fares`, title: 'What it costs', publish: true },
      { kind: 'page', name: `${key}-night`, title: `Night boats ${key}` },
      node('Islands'),
      node('Holm', { parent: 'islands' }),
      node('Fares', { page: `${key}-fares` }),
      node('Contact'),
    );
    const { id } = (await graphql('{ sites { id key } }')).sites.find((site) => site.key === key);
    await use({ id, path: `/navigation/sites/${id}` });
  },
});

const row = (page: Page, name: string) => page.getByRole('row', { name });

/** The rows from top to bottom, with a dash for each level below the first. */
function expectTree(page: Page, expected: string) {
  const read = () =>
    page
      .getByRole('treegrid')
      .locator('[role=row][aria-label]')
      .evaluateAll((rows) =>
        rows
          .toSorted((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
          .map((row) => '-'.repeat(Number(row.ariaLevel) - 1) + row.ariaLabel)
          .join(' '),
      );
  return expect.poll(read).toBe(expected);
}

test('nodes are added, renamed and deleted, and go live together', async ({
  page,
  signIn,
  site,
  key,
  visit,
}) => {
  await signIn('editor');
  await page.goto(site.path);
  await expect(button(page, 'Publish navigation')).toBeDisabled();
  await choose(page, 'Add a child node', 'Node actions');
  await page.getByRole('dialog').getByLabel('Label').fill('After dark');
  await page.getByRole('dialog').getByRole('combobox', { name: 'Page' }).fill(`night ${key}`);
  await page.getByRole('option', { name: `Night boats ${key}` }).click();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('dialog').getByRole('button', { name: 'Add node' }).click();
  await expect(row(page, 'After dark')).toHaveText('After darkNewDraft page');
  await expect(page.getByRole('region', { name: 'Selected node' })).toContainText(
    '/islands/after-dark',
  );

  await row(page, 'Fares').click();
  await expect(page.getByLabel('Slug')).toHaveValue('fares');
  await page.getByLabel('Slug').fill('contact');
  await expect(page.getByText('would both have the slug "contact"')).toBeVisible();
  await page.getByLabel('Slug').fill('tickets');
  await page.getByLabel('Label').fill('Tickets');
  await expect(page.getByRole('navigation', { name: 'Breadcrumbs' })).toContainText('Tickets');
  await row(page, 'Contact').click();
  await expect(page.getByLabel('Label')).toHaveValue('Contact');
  await choose(page, 'Delete', 'Node actions');
  await button(page, 'Delete').click();
  await expectTree(page, 'Islands -Holm -After dark Tickets');
  await expect(page.getByLabel('Label')).toHaveValue('Islands');
  expect((await visit(key, '/tickets')).status).toBe(404);

  await button(page, 'Publish navigation').click();
  const dialog = page.getByRole('alertdialog', { name: /^Publish/ });
  await expect(dialog.getByRole('listitem')).toHaveText([
    'After dark New',
    'Tickets Renamed',
    'Contact Deleted',
  ]);
  await expect(dialog).toContainText(`Visitors will not see “Night boats ${key}”`);
  expect(await accessibilityProblems(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Publish navigation' }).click();
  await expect(dialog).toBeHidden();
  expect((await visit(key, '/tickets')).text).toContain('What it costs');
  expect((await visit(key, '/islands/after-dark')).status).toBe(404);

  await choose(page, 'History', 'Tree actions');
  await expect(page.getByRole('dialog').locator('ins')).toContainText([`Night boats ${key}`]);
  await page.getByRole('radio').last().check();
  await page.getByRole('button', { name: /^Restore .* as the draft$/ }).click();
  await button(page, 'Restore').click();
  await expectTree(page, 'Islands -Holm Fares Contact');
  expect((await visit(key, '/tickets')).status).toBe(200);
});

test('a node moves by buttons, dialog, pointer and keyboard', async ({ page, signIn, site }) => {
  await signIn('editor');
  await page.goto(site.path);
  await row(page, 'Contact').click();
  await expect(page.getByLabel('Label')).toHaveValue('Contact');
  await button(page, 'Move up').click();
  await expectTree(page, 'Islands -Holm Contact Fares');
  await button(page, 'Move into the node above').click();
  await expectTree(page, 'Islands -Holm -Contact Fares');
  await expect(button(page, 'Move down')).toBeDisabled();
  await button(page, 'Move out of its parent').click();
  await button(page, 'Move down').click();
  await expectTree(page, 'Islands -Holm Fares Contact');

  await choose(page, 'Move to…', 'Node actions');
  await page.getByRole('dialog').getByRole('button', { name: 'Below' }).click();
  await expect(page.getByRole('option')).toHaveText([
    'Top level',
    'Islands',
    'Islands › Holm',
    'Fares',
  ]);
  await page.getByRole('option', { name: 'Holm' }).click();
  await button(page, 'Move').click();
  await expectTree(page, 'Islands -Holm --Contact Fares');

  await row(page, 'Holm').dragTo(row(page, 'Fares'), { steps: 5 });
  await expectTree(page, 'Islands Fares -Holm --Contact');

  await row(page, 'Fares').click();
  await page.keyboard.press('Alt+ArrowUp');
  await expectTree(page, 'Fares -Holm --Contact Islands');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Control+x');
  await page.keyboard.press('End');
  const stored = page.waitForResponse(
    (response) =>
      response.request().postData()?.includes('"index":0') &&
      /"parentId":"/.test(response.request().postData()),
  );
  await page.keyboard.press('Control+v');
  await expect(
    page.getByRole('status').filter({ hasText: 'Holm is number 1 in Islands.' }),
  ).toBeAttached();
  await stored;
  await page.reload();
  await expectTree(page, 'Fares Islands -Holm --Contact');
});

test('a large tree is searched, and a link goes into a new menu', async ({
  page,
  signIn,
  site,
  importLines,
  key,
}) => {
  const stop = (index: number) => ({
    kind: 'node',
    site: key,
    key: `s${index}`,
    parent: 'holm',
    label: `Stop ${index}`,
    externalId: `ERP-${index}`,
  });
  await importLines(...Array.from({ length: 300 }, (_, index) => stop(index)));
  await signIn('editor');
  await page.goto(site.path);
  await expectTree(page, 'Islands Fares Contact');
  await page.getByLabel('Search nodes').fill('erp-299');
  await expectTree(page, 'Islands -Holm --Stop 299');
  await row(page, 'Stop 299').click();
  await page.getByText('Hide from menus').click();
  await expect(page.getByText('Not published yet: hidden')).toBeVisible();
  await page.getByLabel('Search nodes').clear();
  await expect(row(page, 'Stop 299')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await button(page, 'Tree actions').click();
  await page.getByRole('menuitem', { name: 'Menus…' }).click();
  await button(page, 'Add a menu').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Footer');
  await button(page, 'Add menu').click();
  await expect(page.getByRole('dialog')).toContainText('menus.footer');
  await button(page, 'Done').click();
  await page.getByRole('treegrid').press('End');
  await page.getByRole('treegrid').press('ArrowUp');
  await expect(page.getByLabel('Label')).toHaveValue('Contact');
  await page.getByRole('radiogroup').getByText('Link').click();
  await page.getByLabel('Link address').fill('javascript:alert(1)');
  await expect(page.getByText('The link must start with')).toBeVisible();
  await page.getByLabel('Link address').fill('help@example.test');
  await expect(row(page, 'Contact')).toContainText('Link');
  await row(page, 'Contact').dragTo(row(page, 'Footer'), { steps: 5 });
  await page.getByText('Only changes').click();
  await expectTree(page, 'Main menu -Islands --Holm ---Stop 299 Footer -Contact');
  expect(await accessibilityProblems(page)).toEqual([]);

  await button(page, 'Publish navigation').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Publish navigation' }).click();
  await expect(page.getByText('No node matches')).toBeVisible();
});

test('the old address of a node that was dragged and published leads to its page', async ({
  page,
  signIn,
  site,
  key,
  visit,
}) => {
  await signIn('editor');
  await page.goto(site.path);
  await row(page, 'Fares').dragTo(row(page, 'Holm'), { steps: 5 });
  await expectTree(page, 'Islands -Holm --Fares Contact');
  await button(page, 'Publish navigation').click();
  const confirmation = page
    .getByRole('alertdialog')
    .getByRole('button', { name: 'Publish navigation' });
  await confirmation.click();
  await expect(confirmation).toBeHidden();
  expect(await visit(key, '/fares')).toMatchObject({
    path: '/islands/holm/fares',
    text: expect.stringContaining('What it costs'),
  });
});

test('a move that is refused says why, and is taken back', async ({
  page,
  signIn,
  site,
  importLines,
  key,
}) => {
  await importLines({ kind: 'node', site: key, key: 'twin', label: 'Twin', slug: 'holm' });
  await signIn('editor');
  await page.goto(site.path);
  await row(page, 'Holm').click();
  await expect(page.getByLabel('Label')).toHaveValue('Holm');
  await button(page, 'Move out of its parent').click();
  await expect(page.getByText('would both have the slug "holm"')).toBeVisible();
  await expectTree(page, 'Islands -Holm Fares Contact Twin');
});

test('a change that the publisher has not seen is shown first', async ({
  page,
  signIn,
  site,
  graphql,
}) => {
  const add = (label: string) =>
    graphql('mutation ($input: CreateNodeInput!) { createNode(input: $input) { id } }', {
      input: { siteId: site.id, label },
    });
  await add('Seen');
  await holdActivity(page);
  await signIn('approver');
  await page.goto(site.path);
  await expect(page.getByLabel('Label')).not.toBeEditable();
  await expect(page.getByRole('button', { name: /Add node|Move|Node actions/ })).toHaveCount(0);

  await button(page, 'Publish navigation').click();
  const dialog = page.getByRole('alertdialog');
  await expect(dialog.getByRole('listitem')).toHaveText(['Seen New']);
  await add('Unseen');
  await dialog.getByRole('button', { name: 'Publish navigation' }).click();
  await expect(dialog.getByRole('alert')).toContainText('has changed since you saw it');
  await expect(dialog.getByRole('listitem')).toHaveText(['Seen New', 'Unseen New']);
  const { site: stored } = await graphql(
    'query ($id: ID!) { site(id: $id) { navigation { changes { label } } } }',
    { id: site.id },
  );
  expect(stored.navigation.changes).toHaveLength(2);
});

test('pages are assigned and taken away, and link to their details', async ({
  page,
  signIn,
  site,
  key,
}) => {
  await signIn('editor');
  await page.goto(site.path);
  await row(page, 'Fares').click();
  await expect(page.getByRole('link', { name: 'What it costs' })).toBeVisible();
  await page.getByRole('combobox', { name: 'Page', exact: true }).clear();
  await page.keyboard.press('Escape');
  await expect(row(page, 'Fares')).toHaveText('FaresReassignedNo page');
  await page.getByRole('combobox', { name: 'Further pages' }).fill(`night ${key}`);
  await page.getByRole('option', { name: `Night boats ${key}` }).click();
  await page.getByRole('link', { name: `Night boats ${key}` }).click();
  await expect(page.getByRole('complementary')).toContainText(
    'has not been published with this page',
  );

  await page.getByRole('link', { name: 'Open navigation' }).click();
  await button(page, `Remove Night boats ${key}`).click();
  await page.getByRole('link', { name: 'Localizations' }).last().click();
  await expect(page).toHaveURL(/\/navigation\/nodes\/[\w-]+\/localizations$/);
  await page.goBack();
  await page.reload();
  await expect(page.getByLabel('Label')).toHaveValue('Fares');
  await expect(page.getByRole('link', { name: /Night boats|What it costs/ })).toHaveCount(0);

  await page.getByRole('link', { name: 'New page for this node' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('Fares');
  await page.getByLabel('Title').fill(`Prices ${key}`);
  await button(page, 'Create page').click();
  await page.getByRole('link', { name: `Ferry ${key} › Fares` }).click();
  await expect(page.getByRole('link', { name: `Prices ${key}` })).toBeVisible();
});

test('the last site is remembered, and the palette finds sites and nodes', async ({
  page,
  signIn,
  site,
  importLines,
  key,
}) => {
  await importLines(
    { kind: 'site', key: `${key}-b`, name: `Museum ${key}`, locales: ['en'] },
    { kind: 'node', site: `${key}-b`, key: 'cafe', label: `Café ${key}`, slug: 'eat' },
  );
  await signIn('editor');
  await page.goto(site.path);
  await page.getByRole('button', { name: 'Site:' }).click();
  await page.getByRole('menuitemradio', { name: `Museum ${key}` }).click();
  await expectTree(page, `Café ${key}`);
  await page.goto('/navigation');
  await expect(page).toHaveTitle(`Museum ${key} · Waystation`);

  await page.keyboard.press('Control+k');
  await page.keyboard.type(`ferry ${key}`);
  await page.getByRole('group', { name: 'Sites' }).getByRole('option').click();
  await expectTree(page, 'Islands -Holm Fares Contact');
  await page.keyboard.press('Control+k');
  await page.keyboard.type(`cafe ${key}`);
  await page.getByRole('group', { name: 'Navigation' }).getByRole('option').click();
  await expect(page.getByLabel('Slug')).toHaveValue('eat');

  await choose(page, 'Delete', 'Node actions');
  await button(page, 'Delete').click();
  await expect(page.getByText('No nodes yet')).toBeVisible();
});

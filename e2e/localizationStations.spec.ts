import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { addPilet } from './harness/addPilet';
import { saved } from './harness/controls';
import { cli } from './harness/startServer';
import { expect, input, row, test as base } from './localizationFixtures';

const test = base.extend<{ review: { id: string; title: string } }>({
  async review({ graphql, locales }, use, { testId }) {
    void locales;
    const { createReview } = await graphql(
      'mutation ($title: String!) { createReview(input: { title: $title, description: "Sturdy." }) { id title } }',
      { title: `Stool ${testId.slice(-8)}` },
    );
    await use(createReview);
  },
});

/** Leaves only these pilets in the feed. Piral sets them up in its order. */
async function loadPilets(page: Page, names: string[]) {
  await page.route('/api/v1/pilet', async (route) => {
    const { items } = await (await route.fetch()).json();
    const named = (name: string) =>
      items.find((item: { name: string }) => item.name.includes(name));
    await route.fulfill({ json: { items: names.map(named) } });
  });
}

const crumbs = (page: Page) =>
  page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link');

for (const order of [
  ['reviews', 'localization'],
  ['localization', 'reviews'],
]) {
  test(`a review leads to its translation and back, loading ${order.join(' then ')}`, async ({
    page,
    signIn,
    review,
  }) => {
    await loadPilets(page, order);
    await signIn('editor');
    await page.goto(`/reviews/${review.id}`);
    await page.getByRole('complementary').getByRole('link', { name: 'Localizations' }).click();
    await expect(page.getByRole('row', { name: /German/ })).toContainText('2 untranslated');

    await page.getByRole('link', { name: 'German' }).click();
    await expect(crumbs(page)).toHaveText([
      'Home',
      'Reviews',
      review.title,
      'Localizations',
      'German',
    ]);
    await input(page, 'Title').fill('Hocker');
    await page.getByRole('link', { name: 'Open review' }).click();
    await expect(page).toHaveURL(`/reviews/${review.id}`);

    await page.goto(`/localizations?search=${review.title}&locale=de`);
    await expect(page.getByRole('row', { name: review.title })).toContainText('1 in review');
    await page.getByRole('link', { name: review.title }).click();
    await expect(page).toHaveURL(`/reviews/${review.id}/localizations/de`);
    await expect(input(page, 'Title')).toHaveValue('Hocker');
  });
}

test('a review is translated with the reviews pilet absent', async ({ page, signIn, review }) => {
  await loadPilets(page, ['localization']);
  await signIn('translator');
  await page.goto(`/localizations?search=${review.title}&locale=de`);
  await page.getByRole('link', { name: review.title }).click();
  await expect(page).toHaveURL(`/localizations/waystation/review/${review.id}/de`);
  await input(page, 'Title').fill('Hocker');
  await expect(row(page, 'Title')).toContainText('In review');
  await expect(page.getByRole('link', { name: 'Open review' })).toHaveCount(0);
  await crumbs(page).getByText(review.title).click();
  await expect(page.getByRole('row', { name: /German/ })).toContainText('1 in review');
});

test('a review offers no localizations with that pilet absent', async ({
  page,
  signIn,
  review,
}) => {
  await loadPilets(page, ['reviews']);
  await signIn();
  await page.goto(`/reviews/${review.id}`);
  await expect(saved(page)).toBeVisible();
  await expect(page.getByRole('link', { name: 'Localizations' })).toHaveCount(0);
});

test('links follow an entry point as it comes and goes', async ({ page, signIn, boat }) => {
  await addPilet(page, 'boats', (app, { portal }) => {
    const point = { root: '/boats/:id', entityIdParam: 'id', entityType: 'boat' };
    addEventListener('arrive', () => {
      const leave = portal.registerLocalizationEntryPoints(
        [{ ...point, serviceId: 'boat/yard' }],
        app,
      );
      addEventListener('leave', leave, { once: true });
    });
  });
  const send = (type: string) => page.evaluate((type) => dispatchEvent(new Event(type)), type);
  await signIn();
  await page.goto(`/localizations?search=${boat.title}&locale=de`);
  const link = page.getByRole('link', { name: boat.title });
  await expect(link).toHaveAttribute('href', boat.path());

  await send('arrive');
  await expect(link).toHaveAttribute('href', /^\/boats\/hull%2F.*\/localizations\/de$/);
  await link.click();
  await expect(row(page, 'Name')).toContainText('Seagull');
  await send('leave');
  await expect(page.getByText('This page does not exist')).toBeVisible();
  await page.goBack();
  await expect(link).toHaveAttribute('href', boat.path());
});

test("the Explorer filters another service's type, and the palette finds it", async ({
  page,
  signIn,
  boat,
  review,
}) => {
  await boat.translate({ name: 'Möwe' }, 'REJECTED');
  await signIn('translator');
  await page.goto('/');
  await page
    .getByRole('main')
    .getByRole('link', { name: /^Localizations/ })
    .click();
  await expect(page.getByRole('link', { name: review.title }).first()).toBeVisible();

  await page.getByRole('button', { name: 'Type Any' }).click();
  await page.getByRole('option', { name: 'Boat' }).click();
  await expect(page.getByRole('link', { name: review.title })).toHaveCount(0);
  await expect(page.getByRole('link', { name: boat.title }).first()).toBeVisible();
  await page.getByRole('button', { name: 'State Any' }).click();
  await page.getByRole('option', { name: 'Rejected' }).click();
  await expect(page.getByRole('row', { name: boat.title })).toHaveText([/German.*1 rejected/]);

  await page.keyboard.press('Control+k');
  await page.keyboard.type(boat.title);
  await page.getByRole('option', { name: boat.title }).filter({ hasText: 'Arabic' }).click();
  await expect(page).toHaveURL(boat.path('ar'));
  await expect(crumbs(page)).toHaveText(['Home', 'Localizations', boat.title, 'Arabic']);
});

test('an address that leads to no translation says why', async ({ page, signIn, boat }) => {
  await signIn();
  await page.goto(boat.path('en'));
  await expect(page.getByText('The source locale needs no translation.')).toBeVisible();
  await page.goto(boat.path('xh'));
  await expect(page.getByText('There is no locale "xh".')).toBeVisible();
  await page.goto('/localizations/no/such/thing/de');
  await expect(page.getByText('This content does not exist')).toBeVisible();
});

test("a page's links are copied or placed, and the way to publishing follows", async ({
  page,
  signIn,
  graphql,
  locales,
}) => {
  void locales;
  const create = async (input: object) =>
    (
      await graphql('mutation ($input: CreatePageInput!) { createPage(input: $input) { id } }', {
        input,
      })
    ).createPage.id;
  const href = `page:${await create({ title: 'Fares' })}`;
  const id = await create({
    title: 'Ferry',
    body: `<p>See <a href="${href}">what it costs</a>.</p><p><em>Mind</em> <a href="${href}">this</a></p>`,
  });
  await signIn();
  await page.goto(`/pages/${id}/localizations/de`);
  await input(page, 'Title').fill('Fähre');
  await expect(input(page, 'Paragraph 1')).toBeEditable();
  await page.keyboard.press('Control+Enter');
  await page.keyboard.type('Preise');
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByText('The link follows the page').click();
  await page.getByRole('combobox', { name: 'Page' }).pressSequentially('costs');
  await page.getByRole('option', { name: 'what it costs' }).click();
  await page.getByRole('button', { name: 'Add link' }).click();
  await row(page, 'Paragraph 2').getByRole('button', { name: 'Copy source' }).click();

  await page.getByRole('button', { name: 'Approve all' }).click();
  await page.getByRole('button', { name: 'Approve 3 fields' }).click();
  await page.getByRole('link', { name: 'Go to publishing' }).click();
  await expect(page).toHaveURL(new RegExp(`/pages/${id}\\b.*\\bde$`));
  const { entityLocalization } = await graphql(
    'query ($input: EntityInput!) { entityLocalization(input: $input, locale: "de") { fields { fieldValue } } }',
    { input: { serviceId: 'waystation', entityType: 'page', entityId: id } },
  );
  expect(entityLocalization.fields.slice(1)).toEqual([
    { fieldValue: `<a href="${href}">Preise</a>` },
    { fieldValue: `<em>Mind</em> <a href="${href}">this</a>` },
  ]);
});

test('a detached locale shows its own fields beside the source', async ({
  page,
  signIn,
  graphql,
  server,
}, testInfo) => {
  const files = {
    en: '# Tides\n\nHigh at noon.\n\nLow at six.\n',
    de: '# Gezeiten\n\n## Heute\n\nMittags ist Flut.\n',
  };
  for (const [locale, text] of Object.entries(files)) {
    await mkdir(testInfo.outputPath('pages', locale), { recursive: true });
    await writeFile(testInfo.outputPath('pages', locale, 'tides.md'), text);
  }
  await promisify(execFile)(
    process.execPath,
    [cli, 'import', testInfo.outputPath('pages'), '--site', 'tides'],
    { env: { WAYSTATION_URL: server.portalUrl, WAYSTATION_TOKEN: server.adminToken } },
  );
  const { pageByName } = await graphql('{ pageByName(name: "tides") { id } }');

  await signIn('translator');
  await page.goto(`/localizations/waystation/page/${pageByName.id}/de`);
  await expect(page.getByText('In German this page is detached')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Source text' })).toContainText('Low at six.');
  await expect(page.getByRole('button', { name: 'Copy source' })).toHaveCount(0);
  expect(await accessibilityProblems(page)).toEqual([]);

  await input(page, 'Heading 1').focus();
  await expect(input(page, 'Heading 1')).toHaveAttribute('contenteditable', 'true');
  await page.keyboard.type(' und morgen');
  await expect(saved(page)).toBeVisible();
  await page.reload();
  await expect(input(page, 'Heading 1')).toHaveText('Heute und morgen');
});

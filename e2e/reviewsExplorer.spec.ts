import type { Page } from '@playwright/test';
import { expect, test } from './harness/test';

const count = 250;
const titleOf = (index: number) => `Chair ${String(index).padStart(3, '0')}`;
const links = (page: Page) => page.getByRole('grid').getByRole('link');
const deleteAll = 'mutation { deleteReviews(selection: { filter: {} }) }';

test.beforeAll(async ({ graphql }) => {
  await graphql(deleteAll);
  for (let index = 0; index < count; index += 1) {
    await graphql('mutation ($input: CreateReviewInput!) { createReview(input: $input) { id } }', {
      input: { title: titleOf(index), description: 'Fine.', rating: index < 100 ? index : null },
    });
  }
});

test.afterAll(({ graphql }) => graphql(deleteAll));

test.beforeEach(async ({ page, signIn }) => {
  await signIn();
  await page.goto('/reviews?sort=TITLE');
  await expect(links(page).first()).toHaveText(titleOf(0));
});

test('search, filter and sort are kept in the URL', async ({ page }) => {
  await page.getByRole('searchbox').fill('Chair 08');
  await expect(page).toHaveURL(/search=Chair\+08/);
  await page.getByRole('search').getByRole('button', { name: 'Rating' }).click();
  await page.getByRole('option', { name: '80 to 100' }).click();
  await page.getByRole('columnheader').getByRole('button', { name: 'Rating' }).click();
  await expect(page).toHaveURL('/reviews?sort=-RATING&search=Chair+08&rating=high');

  await page.reload();
  await expect(links(page).first()).toHaveText(titleOf(89));
  await page.getByRole('searchbox').fill('sofa');
  await page.getByRole('button', { name: 'Clear search and filters' }).click();
  await expect(page.getByText('250 reviews')).toBeVisible();
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('the keyboard reaches the last row, and coming back restores the view', async ({ page }) => {
  const last = page.getByRole('row', { name: titleOf(count - 1) });
  await page.keyboard.press('/');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  await expect(last).toBeInViewport();
  expect(await links(page).count()).toBeLessThan(40);

  await page.keyboard.press('Space');
  await page.keyboard.press('Shift+ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(`${titleOf(count - 2)} · Waystation`);

  await page
    .getByRole('navigation', { name: 'Breadcrumbs' })
    .getByRole('link', { name: 'Reviews' })
    .click();
  await expect(last).toBeInViewport();
  await expect(last).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('2 reviews selected')).toBeVisible();
});

test('a shift-click selects a range, and another search drops it', async ({ page }) => {
  await page.getByRole('checkbox', { name: titleOf(1) }).click();
  await page.getByRole('checkbox', { name: titleOf(4) }).click({ modifiers: ['Shift'] });
  await expect(page.getByText('4 reviews selected')).toBeVisible();
  await page.getByRole('searchbox').fill('Chair 2');
  await expect(page.getByRole('group', { name: 'Selection' })).toHaveCount(0);
});

test('"select all" deletes all that match, loaded or not, but for the exceptions', async ({
  page,
  graphql,
}) => {
  await page.goto('/reviews?sort=TITLE&rating=none');
  await page.getByRole('checkbox', { name: 'Select all that match' }).check();
  await page.getByRole('checkbox', { name: titleOf(101) }).uncheck();
  await page.getByRole('button', { name: 'Delete' }).click();
  await page
    .getByRole('alertdialog', { name: 'Delete 149 reviews?' })
    .getByRole('button', { name: 'Delete' })
    .click();

  await expect(page.getByText('Deleted 149 reviews')).toBeVisible();
  await expect(links(page)).toHaveText([titleOf(101)]);
  expect((await graphql('{ reviews { totalCount } }')).reviews.totalCount).toBe(101);
});

test("rows follow others' work, and keep their place and the selection", async ({
  page,
  graphql,
}) => {
  const row = page.getByRole('row', { name: titleOf(22) });
  await page.getByRole('grid').evaluate((grid) => grid.scrollTo(0, 20 * 44));
  await row.click({ position: { x: 16, y: 22 } });
  await expect(page.getByText('1 review selected')).toBeVisible();
  const before = await row.boundingBox();
  const { totalCount } = (await graphql('{ reviews { totalCount } }')).reviews;

  await graphql(
    'mutation { createReview(input: { title: "Chair 000 b", description: "New." }) { id } }',
  );
  await expect(page.getByText(`${totalCount + 1} reviews`)).toBeVisible();
  await expect(row).toHaveAttribute('aria-rowindex', '25');
  await expect(row).toHaveAttribute('aria-selected', 'true');
  expect(await row.boundingBox()).toEqual(before);
});

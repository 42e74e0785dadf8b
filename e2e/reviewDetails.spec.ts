import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { saved } from './harness/controls';
import { holdActivity } from './harness/holdActivity';
import { expect, test as base } from './harness/test';

interface Review {
  path: string;
  read: () => Promise<object | null>;
  changeElsewhere: (changes: object) => Promise<unknown>;
}

const test = base.extend<{ review: Review }>({
  async review({ graphql }, use) {
    const { createReview } = await graphql(
      'mutation { createReview(input: { title: "Oak stool", description: "Sturdy.", rating: 80 }) { id revision } }',
    );
    const { id, revision } = createReview;
    await use({
      path: `/reviews/${id}`,
      read: async () =>
        (await graphql('query ($id: ID!) { review(id: $id) { title description rating } }', { id }))
          .review,
      changeElsewhere: (changes) =>
        graphql('mutation ($input: UpdateReviewInput!) { updateReview(input: $input) { id } }', {
          input: { id, baseRevision: revision, ...changes },
        }),
    });
  },
});

const home = (page: Page) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Home' });

test('a new review is checked, created and opened', async ({ page, signIn }) => {
  await signIn('editor');
  await page.goto('/reviews');
  await page.getByRole('link', { name: 'New review' }).click();
  await expect(page.getByLabel('Title')).toBeFocused();
  await page.getByLabel('Title').fill('Pine shelf');
  await page.getByLabel('Rating').fill('101');
  await page.getByRole('button', { name: 'Create review' }).click();
  await expect(page.getByText('Enter a description.')).toBeVisible();
  await expect(page.getByText('The rating is a whole number from 0 to 100.')).toBeVisible();
  await expect(page.getByLabel('Description')).toBeFocused();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByLabel('Description').fill('Holds a lot.');
  await page.getByLabel('Rating').fill('0');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Pine shelf · Waystation');
  await expect(page.getByLabel('Rating')).toHaveValue('0');
  await expect(page.getByRole('complementary')).toContainText('Changed byTest editor');
});

test('leaving a half-filled new review asks first', async ({ page, signIn }) => {
  await signIn();
  await page.goto('/reviews/create');
  await page.getByLabel('Title').fill('Half a thought');
  await home(page).click();
  await page.getByRole('button', { name: 'Stay' }).click();
  await expect(page.getByLabel('Title')).toHaveValue('Half a thought');
  await home(page).click();
  await page.getByRole('button', { name: 'Discard and leave' }).click();
  await expect(page).toHaveURL('/');
});

test.describe('with a review open', () => {
  test.beforeEach(async ({ page, signIn, review }) => {
    await signIn();
    await holdActivity(page);
    await page.goto(review.path);
    await expect(saved(page)).toBeVisible();
  });

  test('edits are saved, and the title and breadcrumb follow', async ({ page, review }) => {
    await page.getByLabel('Title').fill('Ash stool');
    await page.getByLabel('Rating').clear();
    await expect(saved(page)).toBeVisible();
    expect(await review.read()).toEqual({
      title: 'Ash stool',
      description: 'Sturdy.',
      rating: null,
    });
    await expect(page.getByRole('navigation', { name: 'Breadcrumbs' })).toContainText('Ash stool');
  });

  test('a save in the middle of a composition does not break it', async ({
    page,
    context,
    review,
  }) => {
    const browser = await context.newCDPSession(page);
    const compose = (text: string) =>
      browser.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await page.getByLabel('Description').fill('A ');
    await compose('に');
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(saved(page)).toBeVisible();
    await compose('にほん');
    await browser.send('Input.insertText', { text: '日本' });
    await expect(saved(page)).toBeVisible();
    expect(await review.read()).toMatchObject({ description: 'A 日本' });
  });

  test('leaving at once saves first', async ({ page, review }) => {
    await page.getByLabel('Description').fill('Last words.');
    await home(page).click();
    await expect(page).toHaveURL('/');
    expect(await review.read()).toMatchObject({ description: 'Last words.' });
  });

  test('an invalid field holds back only itself', async ({ page, review }) => {
    await page.getByLabel('Title').clear();
    await page.getByLabel('Description').fill('Still saved.');
    await expect(page.getByText('Not saved: fix the marked field')).toBeVisible();
    await expect(page.getByText('Enter a title.')).toBeVisible();
    expect(await review.read()).toMatchObject({ title: 'Oak stool', description: 'Still saved.' });
  });

  test('a failed save keeps the text, guards it, and goes through later', async ({
    page,
    review,
    expectedErrors,
  }) => {
    expectedErrors.push(/ERR_FAILED/);
    await page.route('/graphql', (route) => route.abort());
    await page.getByLabel('Description').fill('Written offline.');
    await expect(page.getByText('Not saved, trying again')).toBeVisible();
    await home(page).click();
    await page.getByRole('button', { name: 'Stay' }).click();

    const warning = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    await (await warning).dismiss();

    await page.unroute('/graphql');
    await expect(saved(page)).toBeVisible({ timeout: 20_000 });
    expect(await review.read()).toMatchObject({ description: 'Written offline.' });
  });

  test("someone else's edit to another field merges in", async ({ page, review }) => {
    await review.changeElsewhere({ title: 'Their stool' });
    await page.getByLabel('Description').fill('My words.');
    await expect(page.getByLabel('Title')).toHaveValue('Their stool');
    expect(await review.read()).toMatchObject({ title: 'Their stool', description: 'My words.' });
  });

  for (const [choice, description] of [
    ['Keep mine', 'My words.'],
    ['Take theirs', 'Their words.'],
  ]) {
    test(`a conflict shows both texts, and "${choice}" settles it`, async ({ page, review }) => {
      await review.changeElsewhere({ description: 'Their words.' });
      await page.getByLabel('Description').fill('My words.');
      await expect(page.getByRole('region', { name: 'Their version' })).toContainText(
        'Their words.',
      );
      await expect(page.getByRole('region', { name: 'Your version' })).toContainText('My words.');
      expect(await accessibilityProblems(page)).toEqual([]);

      await page.getByRole('button', { name: choice }).click();
      await expect(saved(page)).toBeVisible();
      await expect(page.getByLabel('Description')).toHaveValue(description);
      expect(await review.read()).toMatchObject({ description });
    });
  }

  test('deleting asks first, and works with an invalid field too', async ({ page, review }) => {
    await page.getByLabel('Title').clear();
    await page.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
    await expect(page).toHaveURL('/reviews');
    expect(await review.read()).toBeNull();

    await page.goBack();
    await expect(page).not.toHaveURL(review.path);
    await page.goto(review.path);
    await expect(page.getByText('This review does not exist')).toBeVisible();
  });
});

test('someone who may only read gets a locked form', async ({ page, signIn, review }) => {
  await signIn('translator');
  await page.goto(review.path);
  await expect(page.getByText('Read only')).toBeVisible();
  await expect(page.getByLabel('Title')).not.toBeEditable();
  await expect(page.getByRole('button', { name: 'Delete' })).toHaveCount(0);
});

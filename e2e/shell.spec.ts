import { accessibilityProblems } from './harness/accessibilityProblems';
import { addPilet } from './harness/addPilet';
import { expect, test } from './harness/test';

test('a link asks for a sign-in, refuses a wrong password, and then opens', async ({
  page,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 401/);
  await page.goto('/reviews?search=oak');
  await page.getByLabel('Username').fill('admin');
  await page.getByLabel('Password').fill('not the password');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText(/password/i);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByLabel('Password').fill(server.adminPassword);
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Reviews · Waystation');
  await expect(page.getByRole('searchbox')).toHaveValue('oak');
});

test('signing out ends the sign-in', async ({ page, signIn }) => {
  await signIn();
  await page.goto('/');
  await page.getByRole('button', { name: 'your account' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in to Waystation' })).toBeVisible();
});

test('the chosen theme outlasts a reload', async ({ page, signIn }) => {
  await signIn();
  await page.goto('/');
  await expect(page.getByRole('main').getByRole('link', { name: /^Reviews/ })).toBeVisible();

  await page.getByRole('button', { name: 'your account' }).click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the palette jumps to a station and to an entity', async ({ page, signIn, graphql }) => {
  await graphql(
    'mutation { createReview(input: { title: "Zither case", description: "Snug." }) { id } }',
  );
  await signIn();
  await page.goto('/');
  await expect(page).toHaveTitle('Home · Waystation');

  await page.keyboard.press('Control+k');
  await page.keyboard.type('reviews');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/reviews');

  await page.keyboard.press('Control+k');
  await page.keyboard.type('zither');
  await expect(page.getByRole('option', { name: 'Zither case' }).first()).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('group', { name: 'Reviews' }).getByRole('option').click();
  await expect(page).toHaveTitle('Zither case · Waystation');
  await expect(page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link')).toHaveText([
    'Home',
    'Reviews',
    'Zither case',
  ]);
});

test('a station that the viewer may not open is not offered, and says so', async ({
  page,
  signIn,
}) => {
  await signIn('plugin-publisher');
  await page.goto('/reviews');
  await expect(page.getByText('You do not have access to this')).toBeVisible();
  await page.getByRole('link', { name: 'Go to Home' }).click();
  await expect(page).toHaveTitle('Home · Waystation');
  await expect(page.getByRole('link', { name: 'Reviews' })).toHaveCount(0);
});

test('an unknown address says so', async ({ page, signIn }) => {
  await signIn();
  await page.goto('/no/such/station');
  await expect(page.getByText('This page does not exist')).toBeVisible();
});

test('a page that throws names its pilet and leaves the portal working', async ({
  page,
  signIn,
  expectedErrors,
}) => {
  expectedErrors.push(/Out of ink/);
  await addPilet(page, 'printer', (app) => {
    app.registerPage('/printer', () => {
      throw new Error('Out of ink');
    });
  });
  await signIn();
  await page.goto('/printer');
  await expect(page.getByText(/the team behind printer.*Out of ink/)).toBeVisible();
  await page.getByRole('link', { name: 'Reviews' }).click();
  await expect(page).toHaveTitle('Reviews · Waystation');
});

test('a pilet that does not load or set up is named, and the others work', async ({
  page,
  signIn,
  expectedErrors,
}) => {
  expectedErrors.push(/\[printer\] It did not start|test-pilets\/printer/);
  await addPilet(page, 'printer', () => {
    throw new Error('No paper');
  });
  await signIn();
  await page.goto('/reviews');
  await expect(page.getByText('The plugin printer did not start')).toBeVisible();
  await expect(page).toHaveTitle('Reviews · Waystation');

  await page.route('/test-pilets/printer.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByText('The plugin printer did not start')).toBeVisible();
  await expect(page).toHaveTitle('Reviews · Waystation');
});

test('an ended sign-in is renewed over the station, and no text is lost', async ({
  page,
  context,
  signIn,
  graphql,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 401/);
  const { createReview } = await graphql(
    'mutation { createReview(input: { title: "Lamp", description: "Dim." }) { id } }',
  );
  const { password } = await signIn('editor');
  await page.goto(`/reviews/${createReview.id}`);
  await expect(page.getByLabel('Description')).toHaveValue('Dim.');

  await context.clearCookies();
  await page.getByLabel('Description').fill('Bright after all.');
  const dialog = page.getByRole('dialog', { name: 'Sign in to carry on' });
  await dialog.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');

  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const { review } = await graphql(
    'query ($id: ID!) { review(id: $id) { description } }',
    createReview,
  );
  expect(review.description).toBe('Bright after all.');
});

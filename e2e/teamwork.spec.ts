import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/testWithContent';

const saved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible();
const field = (page, name) => page.getByRole('textbox', { name });
const block = (page, id) => page.locator(`[data-part="block:${id}"] [contenteditable=true]`);
const side = (page, name) => page.getByRole('region', { name });

async function append(page, id, text) {
  await block(page, id).press('End');
  await page.keyboard.type(text);
}

/** Makes a browser's saves fail, and gives a function that lets them through again. */
async function cutOff(page) {
  const saves = (route) =>
    route.request().postData().includes('mutation') ? route.abort() : route.fallback();
  await page.route('/graphql', saves);
  return async () => {
    await page.unroute('/graphql', saves);
    await page.evaluate(() => dispatchEvent(new Event('online')));
  };
}

test('two browsers edit one page at once, and no word is lost', async ({
  page: ada,
  browser,
  server,
  signIn,
  graphql,
  importLines,
  key,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_FAILED|ERR_ABORTED|401/);
  const main = ['One', 'Two'].map((id) => ({ id, type: 'richText', html: id }));
  await importLines({ kind: 'page', name: key, title: 'Fares', placeholders: { main } });
  const { id } = (await graphql(`{ pageByName(name: "${key}") { id } }`)).pageByName;
  const { password } = await signIn('editor');
  const ben = await browser.newPage({ baseURL: server.portalUrl });
  await ben.request.post('/api/v1/sign-in', {
    data: { username: 'admin', password: server.adminPassword },
  });
  await Promise.all([ada.goto(`/pages/${id}`), ben.goto(`/pages/${id}`)]);
  await expect(ben.getByText('Also here: Test editor (English)')).toBeVisible();
  await expect(ada.getByText(/^Also here: /)).toBeVisible();

  await test.step('different fields and blocks both survive, and typing goes on', async () => {
    await field(ben, 'Title').fill('Winter fares');
    await Promise.all([append(ada, 'One', ' by Ada'), append(ben, 'Two', ' by Ben')]);
    await expect(field(ada, 'Title')).toHaveValue('Winter fares');
    await expect(block(ada, 'Two')).toHaveText('Two by Ben');
    await ada.keyboard.type(', still');
    await expect(block(ben, 'One')).toHaveText('One by Ada, still');
  });

  await test.step('the same field shows both texts, also after a reload', async () => {
    const reconnect = await cutOff(ada);
    await field(ada, 'Title').fill('Ada’s fares');
    await append(ada, 'Two', ' and Ada');
    await field(ben, 'Title').fill('Ben’s fares');
    await expect(side(ada, 'Their version')).toContainText('Ben’s fares');

    ada.once('dialog', (warning) => warning.accept());
    await ada.reload();
    await expect(side(ada, 'Your version')).toContainText('Ada’s fares');
    await expect(side(ada, 'Their version')).toContainText('Ben’s fares');
    await expect(block(ada, 'Two')).toHaveText('Two by Ben and Ada');
    expect(await accessibilityProblems(ada)).toEqual([]);
    await ada.getByRole('button', { name: 'Keep mine' }).click();
    await reconnect();
    await expect(field(ben, 'Title')).toHaveValue('Ada’s fares');
    await expect(block(ben, 'Two')).toHaveText('Two by Ben and Ada');
  });

  await test.step('text outlasts the end of a sign-in', async () => {
    const reconnect = await cutOff(ada);
    await field(ada, 'Description').fill('Typed late.');
    await ada.request.delete('/api/v1/sign-in');
    await ada.getByRole('dialog').getByLabel('Password').fill(password);
    await reconnect();
    await ada.keyboard.press('Enter');
    await saved(ada);
    await expect(field(ben, 'Description')).toHaveValue('Typed late.');
  });

  await ben.getByRole('link', { name: 'Home' }).first().click();
  await expect(ada.getByText(/^Also here: /)).toBeHidden();
  await ben.close();
});

test('a half-filled form outlasts a reload, and tabs share one stream', async ({
  page,
  context,
  signIn,
  graphql,
  key,
}) => {
  const streams = [];
  context.on('request', (request) => {
    if (request.url().endsWith('/activity')) streams.push(request);
  });
  await signIn('editor');
  await page.goto('/reviews/create');
  await field(page, 'Description').fill('A long thought.');
  const tab = await context.newPage();
  await tab.goto(`/reviews?search=${key}`);
  await expect(tab.getByText('No reviews match')).toBeVisible();
  await graphql(`mutation { createReview(input: { title: "${key}", description: "-" }) { id } }`);
  await expect(tab.getByRole('link', { name: key })).toBeVisible();
  expect(streams).toHaveLength(1);

  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await expect(field(page, 'Description')).toHaveValue('A long thought.');
  await graphql(`mutation { deleteReviews(selection: { filter: { search: "${key}" } }) }`);
  await expect(tab.getByText('No reviews match')).toBeVisible();
});

test('settings that wait for Save outlast a reload, and show both sides of a conflict', async ({
  page,
  signIn,
  graphql,
  importLines,
  key,
}) => {
  await importLines({ kind: 'site', key, name: 'Ferries', locales: ['en'] });
  const { id, revision } = (await graphql('{ sites { id key revision } }')).sites.find(
    (site) => site.key === key,
  );
  await signIn();
  await page.goto(`/settings/sites/${id}`);
  const name = page.getByRole('textbox', { name: /^Name\s*\*?$/ });
  await name.fill('My ferries');
  page.once('dialog', (warning) => warning.accept());
  await page.reload();
  await expect(name).toHaveValue('My ferries');

  await graphql(
    `mutation { updateSite(input: { id: "${id}", baseRevision: ${revision}, name: "Their ferries" }) { id } }`,
  );
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(side(page, 'Your version')).toContainText('My ferries');
  await expect(side(page, 'Their version')).toContainText('Their ferries');
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('heading', { name: 'My ferries' })).toBeVisible();
});

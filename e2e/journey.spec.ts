import { accessibilityProblems } from './harness/accessibilityProblems';
import { expect, test } from './harness/testWithContent';

test.use({ installation: 'journey' });

test('from an empty installation to a page that is live in two languages', async ({
  page,
  server,
  visit,
}) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const link = (name: string | RegExp) => page.getByRole('main').getByRole('link', { name });
  const goTo = (name: string) => page.getByRole('link', { name, exact: true }).first().click();
  const textbox = (name: string) => page.getByRole('textbox', { name });

  async function confirm(action: string, confirmation = action) {
    await button(action).click();
    const answer = page.getByRole('alertdialog').getByRole('button', { name: confirmation });
    await answer.click();
    await expect(answer).toBeHidden();
  }

  await test.step('sign in', async () => {
    await page.goto('/');
    await page.getByLabel('Username').fill('admin');
    await page.getByLabel('Password').fill(server.adminPassword);
    await page.keyboard.press('Enter');
  });

  await test.step('add German', async () => {
    await goTo('Settings');
    await link(/^Locales/).click();
    await button('Add locale').click();
    await page.getByRole('combobox', { name: 'Language' }).fill('German');
    await page.getByRole('option', { name: 'German', exact: true }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Add locale' }).click();
    await expect(page.getByRole('row', { name: 'German' })).toBeVisible();
  });

  await test.step('create a site', async () => {
    await goTo('Home');
    await expect(page.getByRole('region', { name: 'Your first live page' })).toBeVisible();
    expect(await accessibilityProblems(page)).toEqual([]);
    await link('New site').click();
    await textbox('Name').fill('Harbour');
    await expect(page.getByRole('checkbox', { name: 'German' })).toBeChecked();
    await button('Create site').click();
    await expect(page.getByText('No nodes yet')).toBeVisible();
  });

  await test.step('write a page', async () => {
    await goTo('Home');
    await link('New page').click();
    await textbox('Title').fill('Opening hours');
    await button('Create page').click();
    await page.locator('[contenteditable=true]').click();
    await page.keyboard.type('We open at nine.');
  });

  await test.step('put it in the navigation', async () => {
    await expect(page.getByText('Visitors cannot reach it')).toBeVisible();
    await link('Add to navigation').click();
    await expect(page.getByRole('dialog').getByLabel('Label')).toHaveValue('Opening hours');
    await page.getByRole('dialog').getByRole('button', { name: 'Add node' }).click();
    await expect(page.getByRole('row', { name: 'Opening hours' })).toBeVisible();
    await confirm('Publish navigation');
    expect((await visit('harbour', '/opening-hours')).status).toBe(404);
  });

  await test.step('publish it', async () => {
    await link('Opening hours').click();
    await confirm('Publish English');
    await expect(link('View live')).toBeVisible();
  });

  await test.step('translate and approve it', async () => {
    await button('German Not started').click();
    await link('Open translation').click();
    await textbox('Title').fill('Öffnungszeiten');
    await textbox('Paragraph 1').click();
    await page.locator('[contenteditable=true]:focus').pressSequentially('Wir öffnen um neun.');
    await page.keyboard.press('Control+s');
    await confirm('Approve all', 'Approve 2 fields');
    await expect(link('Go to publishing')).toBeVisible();
    expect((await visit('harbour', '/de/opening-hours')).text).not.toContain('neun');
  });

  await test.step('publish German', async () => {
    await link('Go to publishing').click();
    await confirm('Publish German');
  });

  await test.step('read both on the live site', async () => {
    const english = await visit('harbour', '/opening-hours');
    expect(english.text).toContain('We open at nine.');
    expect(english.text).not.toContain('neun');
    const german = await visit('harbour', '/de/opening-hours');
    expect(german.text).toContain('Öffnungszeiten');
    expect(german.text).toContain('Wir öffnen um neun.');
    expect(german.text).not.toContain('nine');
  });
});

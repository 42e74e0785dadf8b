import { accessibilityProblems } from './harness/accessibilityProblems';
import { StockPilet } from './harness/StockPilet';
import { expect, test } from './harness/test';

const name = '@meteo/weather';
const green = 'rgb(0, 100, 0)';
let first: StockPilet;
let second: StockPilet;

test.beforeAll(async () => {
  [first, second] = await Promise.all([
    StockPilet.build({ name, version: '1.0.0', schema: 'v2', css: `color: ${green}` }),
    StockPilet.build({ name, version: '1.1.0', schema: 'v3', css: 'font-style: italic' }),
  ]);
});

test.afterAll(async ({ graphql }) => {
  await Promise.all([first.remove(), second.remove()]);
  // Other files share this server.
  await graphql(`mutation { updatePilet(input: { name: "${name}", isDisabled: true }) { id } }`);
});

test('the stock CLI publishes v2 and v3 into an open portal, and the station releases them', async ({
  page,
  context,
  server,
  signIn,
  expectedErrors,
}) => {
  test.slow();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await signIn('plugin-publisher');
  const open = await context.newPage();
  const forecast = open.getByText(/^Forecast/);
  await open.goto('/weather');
  await expect(open.getByText('This page does not exist')).toBeVisible();

  // A tab in the background draws once a second, and each click waits for two frames.
  await page.bringToFront();
  await page.goto('/settings/plugins');
  await page.getByRole('link', { name: 'Publishing tokens' }).click();
  await press('New token');
  await page.getByLabel('Name').fill('Weather CI');
  await page.getByLabel('Pilets').fill('@meteo, notes');
  await press('Create token');
  const token = await page.getByRole('textbox', { name: 'Token' }).inputValue();
  await press('Done');
  await expect(page.getByText('Publish and release @meteo/*, notes')).toBeVisible();
  const publish = ['publish', '--url', `${server.portalUrl}/api/v1/pilet`, '--api-key', token];

  await test.step('a v2 pilet arrives with its chunk, styles, asset and library', async () => {
    expect(await first.run(...publish)).toContain('1.0.0 is released to everyone');
    await expect(forecast).toHaveText('Forecast 1.0.0 3');
    await expect(forecast).toHaveCSS('color', green);
    await expect(open.getByAltText('Sun')).toHaveJSProperty('naturalWidth', 24);
  });

  await test.step('a v3 one is staged, released and configured', async () => {
    expect(await second.run(...publish, '--fields.tag', 'next')).toContain('1.1.0 is staged');
    await page.getByRole('link', { name: 'Plugins' }).click();
    await page.getByRole('link', { name }).click();
    await expect(forecast).toHaveText('Forecast 1.0.0 3');
    await press('Release 1.1.0');
    await press('Release');
    await expect(forecast).toHaveText('Forecast 1.1.0 3');
    await expect(forecast).not.toHaveCSS('color', green);

    await press('Edit the config');
    await page.getByRole('textbox', { name: 'Value' }).fill('Hello');
    await press('Save');
    await expect(page.getByText('Enter a name.')).toBeVisible();
    await page.getByRole('textbox', { name: 'Name' }).fill('greeting');
    await press('Save');
    await expect(forecast).toHaveText('Forecast 1.1.0 3 Hello');
    await expect(forecast).toHaveCSS('font-style', 'italic');
  });

  await test.step('a script that was altered on its way does not run, and is reported', async () => {
    expectedErrors.push(/integrity|Failed to load SystemJS module|It did not start/);
    const { items } = await (await context.request.get('/api/v1/pilet')).json();
    const { link } = items.find((item: { name: string }) => item.name === name);
    const body = `${await (await context.request.get(link)).text()}\n// Altered`;
    await open.route(link, (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await open.reload();
    await expect(open.getByText(`${name}: “Its script could not be downloaded`)).toBeVisible();
    await expect(page.getByRole('list', { name: 'Failures of 1.1.0' })).toContainText('1 person');
    expect(await accessibilityProblems(page)).toEqual([]);

    await open.unroute(link);
    await open.bringToFront();
    await open.getByRole('main').getByRole('button', { name: 'Try again' }).click();
    await expect(forecast).toHaveText('Forecast 1.1.0 3 Hello');
  });

  await test.step('one click rolls back, and a chunk that did not arrive is tried again', async () => {
    expectedErrors.push(/Page\.[\w-]+\.js/);
    await open.route(/Page\.[\w-]+\.js$/, (route) => route.abort(), { times: 1 });
    await page.bringToFront();
    await press('Roll back 1.1.0');
    await open.bringToFront();
    await expect(open.getByText(`behind ${name}: “Its script could not be`)).toBeVisible();
    await open.getByRole('button', { name: 'Try again' }).click();
    await expect(forecast).toHaveText('Forecast 1.0.0 3 Hello');
    await expect(forecast).toHaveCSS('color', green);
    await expect(forecast).toHaveCSS('font-style', 'normal');
  });

  await test.step('safe mode leaves it out of one tab, until that is left', async () => {
    await open.goto('/?safe-mode');
    await expect(open.getByRole('region', { name: 'Safe mode' })).toBeVisible();
    await open.goto('/weather');
    await expect(open.getByText('This page does not exist')).toBeVisible();
    await open.getByRole('button', { name: 'Leave safe mode' }).click();
    await expect(forecast).toBeVisible();
  });
});

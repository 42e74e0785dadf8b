import type { Page, Request } from '@playwright/test';
import { generatePath } from 'react-router';
import { sampleParams, withTranslationModules } from './accessibilityFixtures';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { openStation } from './harness/openStation';
import { registeredRoutes } from './harness/registeredRoutes';
import { expect, test } from './harness/test';
import { input, row } from './localizationFixtures';

test.use({ demo: true, config: withTranslationModules });

const failure =
  /does not exist|could not be loaded|do not have access|not available|stopped working/;

async function checkBothSchemes(page: Page, name: string, within?: string) {
  await page.emulateMedia({ colorScheme: 'light' });
  expect.soft(await accessibilityProblems(page, { within }), name).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  const inDark = await accessibilityProblems(page, { within, colorsOnly: true });
  expect.soft(inDark, `${name}, in dark`).toEqual([]);
}

/** Gives a function that waits until the page has all that it asked for, and has drawn it. */
function watchLoading(page: Page) {
  const open = new Set<Request>();
  page.on('request', (request) => /\/graphql|\.js$/.test(request.url()) && open.add(request));
  page.on('requestfinished', (request) => open.delete(request));
  page.on('requestfailed', (request) => open.delete(request));

  async function outstanding() {
    const before = [...open];
    const spinners = await page.evaluate(async () => {
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
      return document.querySelector('main')?.innerText.match(/Loading…/g) ?? [];
    });
    return [...spinners, ...[...before, ...open].map((request) => request.url())];
  }
  return () => expect.poll(outstanding, { intervals: [20] }).toEqual([]);
}

test('every station meets WCAG 2.2 AA, in light and in dark', async ({
  page,
  signIn,
  graphql,
  baseURL,
}) => {
  test.setTimeout(300_000);
  const loaded = watchLoading(page);
  await page.goto('/');
  await expect(page.getByLabel('Username')).toBeVisible();
  await checkBothSchemes(page, 'sign-in');

  // Someone else than the token's owner, so that an assignment brings them a notice.
  const { username } = await signIn('administrator');
  await page.context().setExtraHTTPHeaders({ Origin: new URL(baseURL!).origin });
  const params = await sampleParams(graphql, page.request, username);
  await page.reload();
  await expect(page.getByRole('region', { name: 'My work' })).toBeVisible();
  await loaded();
  await checkBothSchemes(page, 'the frame');

  const routes = await registeredRoutes(page);
  expect(routes).toEqual(
    expect.arrayContaining(['/settings', '/pages/:pageId/localizations/:locale']),
  );
  for (const route of routes) {
    await test.step(route, async () => {
      // This throws for a param that `sampleParams` has no value for, so no new station is left out.
      const serviceId = route.startsWith('/localizations') ? 'waystation' : params.serviceId;
      await openStation(page, generatePath(route, { ...params, serviceId }));
      await loaded();
      const headings = await page.locator('main :is(h1, h2)').allTextContents();
      expect(headings).not.toEqual([]);
      expect(headings.join()).not.toMatch(failure);
      await checkBothSchemes(page, route, 'main');
    });
  }
});

test('a machine’s suggestion shows beside an open field, and is taken', async ({
  page,
  signIn,
  graphql,
}) => {
  const { createPage } = await graphql(
    'mutation { createPage(input: { title: "All aboard" }) { id } }',
  );
  await signIn('translator');
  await page.goto(`/pages/${createPage.id}/localizations/de`);
  await input(page, 'Title').click();
  const suggestion = page.getByRole('region', { name: 'Machine translation' });
  await expect(suggestion).toContainText('Shouting');
  await checkBothSchemes(page, 'a suggestion', 'aside');
  await suggestion.getByRole('button', { name: 'Use' }).click();
  await expect(input(page, 'Title')).toHaveValue('ALL ABOARD');
  await expect(row(page, 'Title')).toContainText('In review');
});

test('the starter design meets WCAG 2.2 AA, in light and in dark', async ({
  page,
  server,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 404/);
  const { port } = new URL(server.liveUrl);
  const samples = [
    ['ferry', '/', 200],
    ['ferry', '/ar', 200],
    ['ferry', '/de/fahrplan', 200],
    ['ferry', '/islands/holm', 200],
    ['ferry', '/jobs', 200],
    ['ferry', '/_/search?q=ferry', 200],
    ['ferry', '/crew', 200], // It leads on to the sign-in form.
    ['ferry', '/nowhere', 404],
    ['museum', '/', 200],
    ['museum', '/lamp-night', 200],
  ] as const;
  for (const [site, path, status] of samples) {
    const response = await page.goto(`http://${site}.localhost:${port}${path}`);
    expect.soft(response?.status(), site + path).toBe(status);
    await checkBothSchemes(page, site + path);
  }
});

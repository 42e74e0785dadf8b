import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../e2e/harness/findChromium';
import { bundleOf, range, words } from './content';
import { printFigure } from './printFigure';
import type { Server } from './Server';

const firstRow = '[role=row][aria-rowindex="2"] a';

async function measureScripts(page: Page): Promise<void> {
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js'))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto('/pages');
  await page.locator(firstRow).waitFor();
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  printFigure('JavaScript to show the Pages Explorer, gzipped', bytes / 1024, 'KiB', {
    atMost: 400,
  });
}

/** From the click until the frame after the one that has the station's rows. */
function switchTo(page: Page, path: string): Promise<number> {
  return page.evaluate(`(async () => {
    const start = performance.now();
    document.querySelector('nav a[href="${path}"]').click();
    const title = '${path.slice(1)}';
    const isShown = () => document.querySelector('h1')?.textContent.toLowerCase() === title && document.querySelector('${firstRow}');
    while (!isShown()) await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  })()`);
}

async function measureSwitching(page: Page): Promise<void> {
  const times: number[] = [];
  for (const round of range(0, 22)) {
    times.push(await switchTo(page, round % 2 ? '/pages' : '/localizations'));
    await page.waitForLoadState('networkidle').then(() => page.waitForTimeout(700));
  }
  const median = times.slice(2).sort((one, other) => one - other)[10] ?? NaN;
  printFigure('Switching to a visited station, median of 20', median, 'ms', { atMost: 100 });
}

async function measureTyping(server: Server, page: Page): Promise<void> {
  const name = `long-${Date.now()}`;
  const body = range(1, 500)
    .map((row) => `<p>${words(row, 25)}</p>`)
    .join('');
  await server.post('/api/v1/import', bundleOf([{ kind: 'page', name, title: 'Long', body }]));
  const { pageByName } = await server.graphql<{ pageByName: { id: string } }>(
    `{ pageByName(name: "${name}") { id } }`,
  );
  await page.goto(`/pages/${pageByName.id}/localizations/de`);
  await page.getByRole('group', { name: 'Paragraph 2', exact: true }).getByRole('textbox').click();
  await page.locator('[contenteditable=true]:focus').waitFor();
  await page.waitForTimeout(2000);
  await page.evaluate(`
    window.frameTimes = [];
    requestAnimationFrame(function note(time) { frameTimes.push(time); requestAnimationFrame(note); })`);
  await page.keyboard.type(words(1, 20), { delay: 80 });
  const times = await page.evaluate<number[]>('frameTimes');
  const lateCount = times.filter((time, index) => time - (times[index - 1] ?? time) > 25).length;
  printFigure(`Typing among 500 segments: late frames of ${times.length}`, lateCount, '', {
    atMost: 0,
  });
}

export async function measureBrowser(server: Server): Promise<void> {
  const [name = '', value = ''] = (await server.signIn('editor')).split('=');
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const page = await browser.newPage({ baseURL: server.portalUrl, reducedMotion: 'reduce' });
    await page.context().addCookies([{ name, value, url: server.portalUrl }]);
    await measureScripts(page);
    await measureSwitching(page);
    await measureTyping(server, page);
  } finally {
    await browser.close();
  }
}

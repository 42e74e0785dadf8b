import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { cli } from './startServer';
import { expect, test as base } from './test';

export { expect };

interface WorkerFixtures {
  /** Files share a server only when this is the same, so a name of its own gives one an empty one. */
  installation: string;
  /** Runs the command line against the server. */
  waystation: (...args: string[]) => Promise<{ stdout: string; stderr: string }>;
}

interface TestFixtures {
  /** A word that no other test has, for keys and names. */
  key: string;
  /** Imports bundle lines, with English, German and Arabic as locales. */
  importLines: (...lines: object[]) => Promise<void>;
  /** Opens a path of a site as a visitor would, and answers with where it led, the status and the text. */
  visit: (
    siteKey: string,
    path: string,
  ) => Promise<{ status?: number; text: string; path: string }>;
}

const firstLines = [
  { kind: 'bundle', version: 1 },
  ...['en', 'de', 'ar'].map((tag) => ({ kind: 'locale', tag })),
];

export const test = base.extend<TestFixtures, WorkerFixtures>({
  installation: ['content', { scope: 'worker', option: true }],

  waystation: [
    ({ server }, use) =>
      use((...args) =>
        promisify(execFile)(process.execPath, [cli, ...args], {
          env: {
            ...process.env,
            WAYSTATION_URL: server.portalUrl,
            WAYSTATION_TOKEN: server.adminToken,
          },
        }),
      ),
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  key: ({}, use) => use(`k${randomUUID().slice(0, 8)}`),

  importLines: ({ server }, use) =>
    use(async (...lines) => {
      const response = await fetch(new URL('/api/v1/import', server.portalUrl), {
        method: 'POST',
        headers: { Authorization: `Bearer ${server.adminToken}` },
        body: [...firstLines, ...lines].map((line) => JSON.stringify(line)).join('\n'),
      });
      if (!response.ok) throw new Error(await response.text());
    }),

  async visit({ browser, server }, use) {
    const visitor = await browser.newPage();
    await use(async (siteKey, path) => {
      const url = new URL(path, server.liveUrl);
      url.hostname = `${siteKey}.localhost`;
      const response = await visitor.goto(url.href);
      const text = await visitor.locator('body').innerText();
      return { status: response?.status(), text, path: new URL(visitor.url()).pathname };
    });
    await visitor.close();
  },
});

import type { Page } from '@playwright/test';

/**
 * Adds a pilet to the feed for this page only. `setup` is sent as source text, so it can use
 * nothing but its arguments: the Pilet API, and the modules that the shell shares.
 */
export async function addPilet(
  page: Page,
  name: string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it runs in the browser
  setup: (app: any, shared: Record<'React' | 'ui' | 'portal', any>) => void,
): Promise<void> {
  const link = `/test-pilets/${name}.js`;
  await page.route(link, (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: `System.register(['react', '@waystation/ui', '@waystation/portal'], (provide) => {
        const shared = {};
        return {
          setters: ['React', 'ui', 'portal'].map((key) => (module) => { shared[key] = module; }),
          execute() { provide('setup', (app) => (${setup})(app, shared)); },
        };
      });`,
    }),
  );
  await page.route('/api/v1/pilet', async (route) => {
    const { items } = await (await route.fetch()).json();
    const pilet = { name, version: '1.0.0', spec: 'v2', link, dependencies: {} };
    await route.fulfill({ json: { items: [...items, pilet] } });
  });
}

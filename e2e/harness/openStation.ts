import type { Page } from '@playwright/test';

/** Goes to a path as a link in an open portal would, which is far quicker than loading it anew. */
export async function openStation(page: Page, path: string): Promise<void> {
  await page.evaluate((path) => {
    const state = { ...history.state, key: crypto.randomUUID(), idx: history.state.idx + 1 };
    history.pushState(state, '', path);
    dispatchEvent(new PopStateEvent('popstate', { state }));
  }, path);
}

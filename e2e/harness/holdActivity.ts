import type { Page } from '@playwright/test';

/** Keeps a page from hearing of others' changes, as a slow line would. Call it before `goto`. */
export async function holdActivity(page: Page): Promise<void> {
  await page.route('/api/v1/activity', () => undefined);
}

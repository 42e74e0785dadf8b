import type { Locator, Page } from '@playwright/test';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export const press = (within: Page | Locator, name: string) => button(within, name).click();

export const saved = (page: Page) => page.getByText('Saved', { exact: true });

/** Opens a menu, and takes one of its actions. */
export async function choose(page: Page, action: string, menu = 'More actions') {
  await press(page, menu);
  await page.getByRole('menuitem', { name: action }).click();
}

export async function chooseFile(opener: Locator, name: string, content: string | Buffer) {
  const chooser = opener.page().waitForEvent('filechooser');
  await opener.click();
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
  await (await chooser).setFiles(file);
}

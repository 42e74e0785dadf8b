import type { Page } from '@playwright/test';

/** Pastes where the focus is. The real clipboard would trip the page's policy on Word's styles. */
export async function paste(page: Page, type: string, data: string) {
  await page.evaluate(
    ([type, data]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData(type, data);
      document.activeElement?.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [type, data],
  );
}

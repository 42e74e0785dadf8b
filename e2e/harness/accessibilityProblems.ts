import type { Page } from '@playwright/test';
import axe from 'axe-core';

/** What axe finds wrong with the screen by WCAG 2.2 AA, one line for each element. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  return page.evaluate(async () => {
    // Half-faded text would fail the contrast rule.
    const ending = document.getAnimations().filter((a) => a.effect?.getTiming().iterations === 1);
    await Promise.allSettled(ending.map((animation) => animation.finished));
    // React Aria's past announcements point at buttons that may have gone since.
    const context = { exclude: ['[data-live-announcer]'] };
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(context, {
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}

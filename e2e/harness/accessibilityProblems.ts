import type { Page } from '@playwright/test';
import axe from 'axe-core';

const wcag = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const colorRules = ['color-contrast', 'link-in-text-block'];

interface Scope {
  /** A selector, for when the rest of the screen has been checked already. */
  within?: string;
  /** Only the rules whose outcome a colour scheme can change. */
  colorsOnly?: boolean;
}

/** What axe finds wrong with the screen by WCAG 2.2 AA, one line for each element. */
export async function accessibilityProblems(
  page: Page,
  { within = 'html', colorsOnly = false }: Scope = {},
): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ({ within, runOnly }) => {
      // Half-faded text would fail the contrast rule.
      const ending = document.getAnimations().filter((a) => a.effect?.getTiming().iterations === 1);
      await Promise.allSettled(ending.map((animation) => animation.finished));
      // React Aria's past announcements point at buttons that may have gone since.
      const context = { include: [within], exclude: ['[data-live-announcer]'] };
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(context, {
        runOnly,
        iframes: false,
        resultTypes: ['violations'],
      });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
    { within, runOnly: colorsOnly ? colorRules : wcag },
  );
}

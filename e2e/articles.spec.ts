import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { openStation } from './harness/openStation';
import { expect, test } from './harness/testWithContent';

const corpus = process.env.WAYSTATION_CORPUS;
const articles = path.join(corpus ?? '', 'articles');
const word = 'Zebra';

test.skip(!corpus, 'WAYSTATION_CORPUS names the folder that holds the articles.');

// These pages and locales would get in the way of other files' tests.
test.use({ installation: 'articles' });

test.beforeAll(({ waystation }) => waystation('import', articles, '--site', 'guide', '--publish'));

/** All that a body says, as the browser reads it. An inert document loads no image. */
function contentsOf(page: Page, html: string) {
  return page.evaluate((html) => {
    const { body } = new DOMParser().parseFromString(html, 'text/html');
    const all = (selector: string, ...names: string[]) =>
      [...body.querySelectorAll(selector)].map((element) =>
        names.map((name) => element.getAttribute(name)),
      );
    return {
      text: body.textContent,
      links: all('a', 'href', 'title'),
      images: all('img', 'src', 'alt'),
      ids: all('[data-id]', 'data-id'),
    };
  }, html);
}

for (const locale of ['en', 'de', 'ja', 'ar']) {
  test(`the articles in ${locale} lose nothing when a word is added`, async ({
    page,
    context,
    signIn,
    graphql,
  }) => {
    test.slow();
    await context.route(
      ({ hostname }) => hostname !== 'localhost',
      (route) =>
        route.fulfill({
          contentType: 'image/svg+xml',
          body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
        }),
    );
    await signIn('editor');
    const names = readdirSync(path.join(articles, locale)).map((file) =>
      path.basename(file, '.md'),
    );
    expect(names).not.toEqual([]);

    await page.goto('/');
    for (const name of names) {
      const read = async () =>
        (
          await graphql(
            'query ($name: String!, $locale: String) { pageByName(name: $name) { id variation(locale: $locale) { draft { title body } } } }',
            { name, locale },
          )
        ).pageByName;
      const { id, variation } = await read();
      await openStation(page, `/pages/${id}?locale=${locale}`);
      await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue(variation.draft.title);
      const editor = page.locator(`[contenteditable=true][lang=${locale}]`);
      await expect(editor).toHaveAttribute('dir', locale === 'ar' ? 'rtl' : 'ltr');
      await editor.focus();
      await page.keyboard.type(word);
      await page.keyboard.press('Control+s');
      await expect.poll(async () => (await read()).variation.draft.body).toContain(word);

      await expect(page.getByRole('status').filter({ hasText: 'Saved' })).toBeVisible();

      const after = await contentsOf(page, (await read()).variation.draft.body);
      expect({ ...after, text: after.text.replace(word, '') }, name).toEqual(
        await contentsOf(page, variation.draft.body),
      );
    }
  });
}

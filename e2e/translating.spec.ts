import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { saved } from './harness/controls';
import { expect, test } from './harness/testWithContent';
import { input, row } from './localizationFixtures';

const corpus = process.env.WAYSTATION_CORPUS;

const fieldsQuery = `query ($id: String!) {
  entityLocalization(input: { serviceId: "waystation", entityType: "page", entityId: $id }, locale: "de") {
    fields { sourceValue fieldValue state outdated }
  }
}`;

const idOf = async (graphql, name) =>
  (await graphql(`{ pageByName(name: "${name}") { id } }`)).pageByName.id;

test('a long article is translated by keyboard, and a changed source costs only what changed', async ({
  page,
  signIn,
  graphql,
  waystation,
  importLines,
  key,
}, testInfo) => {
  test.skip(!corpus, 'WAYSTATION_CORPUS names the folder that holds the articles.');
  test.slow();
  const folder = testInfo.outputPath('articles');
  async function importArticle(paragraphs) {
    await mkdir(path.join(folder, 'en'), { recursive: true });
    await writeFile(path.join(folder, 'en', `${key}.md`), paragraphs.join('\n\n'));
    await waystation('import', folder, '--site', key, '--publish');
  }
  // Its pictures are on other hosts.
  const article = (
    await readFile(path.join(corpus, 'articles/en/code-of-conduct.md'), 'utf8')
  ).replace(/<img[^>]*>/g, '');
  const paragraphs = article.split('\n\n');
  await importLines();
  await importArticle(paragraphs);
  const id = await idOf(graphql, key);
  const readFields = async () => (await graphql(fieldsQuery, { id })).entityLocalization.fields;
  const { length } = await readFields();
  expect(length).toBeGreaterThan(50);

  await signIn('translation-reviewer');
  await page.goto(`/pages/${id}/localizations/de`);
  await expect(page.getByRole('button', { name: 'Pre-translate' })).toBeVisible();
  await page.keyboard.press('Alt+Enter');
  for (let number = 1; number <= length; number++) {
    await page.waitForFunction(() =>
      document.activeElement.matches('input, textarea, [contenteditable=true]'),
    );
    await page.keyboard.insertText(`Satz ${number}`);
    await page.keyboard.press('Control+Shift+Enter');
  }
  await expect(page.getByText('Every field is approved.')).toBeVisible();
  const translated = await readFields();
  expect(translated.map(({ fieldValue }) => fieldValue)).toEqual(
    translated.map((_, index) => `Satz ${index + 1}`),
  );

  const at = (start) => paragraphs.findIndex((text) => text.startsWith(start));
  paragraphs[at('Try to establish')] = paragraphs[at('Try to establish')].replace(
    'as early as possible',
    'on day one',
  );
  paragraphs.push(...paragraphs.splice(at('Codes of conduct help'), 1));
  paragraphs.splice(at('Place a CODE'), 0, 'Bring biscuits to every meeting.');
  await importArticle(paragraphs);

  const changed = await readFields();
  expect(changed.filter(({ state, outdated }) => state !== 'APPROVED' || outdated)).toMatchObject([
    { sourceValue: expect.stringContaining('on day one'), state: 'APPROVED', outdated: true },
    { sourceValue: 'Bring biscuits to every meeting.', state: 'UNTRANSLATED' },
  ]);
  expect(changed).toHaveLength(length + 1);
  expect(changed.at(-1)).toEqual(
    translated.find(({ sourceValue }) => sourceValue.startsWith('Codes of conduct help')),
  );

  await expect(page.getByText('1 outdated')).toBeVisible();
  await page.keyboard.press('Alt+Enter');
  const current = page.locator('[data-current]');
  await expect(current.locator('del')).toHaveText('as early as possible');
  await expect(current.locator('ins')).toHaveText('on day one');
});

test('memory, glossary, warnings, comments and the preview help with a page', async ({
  page,
  signIn,
  graphql,
  importLines,
  key,
}) => {
  const taught = `The ${key} leaves the jetty at 15 past.`;
  const german = `Die ${key} legt um 15 nach am Anleger ab.`;
  await importLines(
    { kind: 'site', key, name: key, locales: ['en', 'de'] },
    {
      kind: 'page',
      name: `${key}-old`,
      title: `Ferry ${key}`,
      body: `<p>${taught}</p>`,
      publish: true,
      translations: { de: { title: `Fähre ${key}`, paragraphs: [german], publish: true } },
    },
    {
      kind: 'page',
      name: key,
      title: `Ferry ${key}`,
      body: `<p>${taught.replace('15', '45')}</p><p>Mind the gap.</p>`,
      translations: { ar: { paragraphs: [null, 'انتبه للفجوة.'] } },
    },
  );
  await signIn('translation-reviewer');
  await page.goto(`/pages/${await idOf(graphql, key)}/localizations/de`);
  const assistant = page.getByRole('complementary', { name: 'Assistant' });
  const [first, second] = [row(page, 'Paragraph 1'), row(page, 'Paragraph 2')];

  await input(page, 'Paragraph 1').click();
  await expect(assistant.locator('del')).toHaveText('15');
  await page.keyboard.press('Control+Shift+G');
  await expect(input(page, 'Paragraph 1')).toHaveText(german);
  await expect(first).toContainText('The number 45 is missing or has changed.');
  await first.getByRole('button', { name: 'Dismiss' }).click();
  await expect(first).toContainText('1 dismissed');

  await assistant.getByRole('button', { name: 'Add term' }).click();
  await page.getByRole('textbox', { name: 'Term' }).fill(key);
  await page.getByRole('dialog').getByRole('textbox', { name: 'German' }).fill('Möwe');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(first.locator('mark')).toHaveText(key);
  await expect(first).toContainText(`The glossary has “Möwe” for “${key}”.`);
  await assistant.getByRole('searchbox').fill(`anleger ${key}`);
  await expect(assistant.getByRole('region', { name: 'Concordance' })).toContainText(taught);

  await page.getByRole('button', { name: 'Pre-translate' }).click();
  await expect(input(page, 'Title')).toHaveValue(`Fähre ${key}`);
  await expect(row(page, 'Title')).toContainText('From memory');
  await page.getByRole('button', { name: 'Reference' }).click();
  await page.getByRole('option', { name: 'Arabic' }).click();
  await expect(second.locator('[lang=ar]').first()).toHaveText('انتبه للفجوة.');

  await page.getByRole('button', { name: 'Preview' }).click();
  const preview = page.frameLocator('iframe');
  await preview.getByText('Mind the gap.').click();
  await expect(input(page, 'Paragraph 2')).toBeFocused();
  // While an input method composes, nothing is saved and no shortcut runs, but the preview follows.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.imeSetComposition', {
    text: 'すきま',
    selectionStart: 3,
    selectionEnd: 3,
  });
  await expect(preview.getByText('すきま')).toBeVisible();
  await input(page, 'Paragraph 2').dispatchEvent('keydown', {
    key: 'Enter',
    altKey: true,
    isComposing: true,
  });
  await expect(second).toContainText('Untranslated');
  await expect(input(page, 'Paragraph 2')).toBeFocused();
  await devTools.send('Input.insertText', { text: '隙間.' });
  await expect(second).toContainText('In review');

  await page.keyboard.press('Control+Shift+D');
  await page.getByRole('textbox', { name: 'Reason' }).fill('That is Japanese.');
  await page.keyboard.press('Control+Enter');
  await assistant.getByRole('tab', { name: 'History' }).click();
  await expect(assistant.getByRole('listitem')).toHaveText([
    /Rejected.*That is Japanese/,
    /In review.*隙間/,
  ]);
  await second.getByRole('textbox').click();
  await page.keyboard.press('Control+Shift+M');
  await page.keyboard.type('Which <gap>?');
  await page.keyboard.press('Control+Enter');
  await expect(second.getByRole('button', { name: 'Comments: 1' })).toBeVisible();
  await expect(assistant.getByRole('listitem')).toContainText('Which <gap>?');
  await page.keyboard.press('Escape');
  await expect(second.getByRole('textbox')).toBeFocused();
  await assistant.getByRole('button', { name: 'Resolve' }).click();
  await expect(second.getByRole('button', { name: /^Comments/ })).toBeHidden();
  await assistant.getByRole('button', { name: 'Show 1 resolved comment' }).click();
  await expect(assistant.getByRole('listitem')).toContainText('Resolved by');
  await preview.getByRole('heading', { level: 1 }).click();
  await expect(input(page, 'Title')).toBeFocused();
  await page.getByRole('button', { name: 'Preview' }).click();
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('work is found in the overview, assigned, done one item after another, and approved in bulk', async ({
  page,
  baseURL,
  graphql,
  importLines,
  key,
}) => {
  await importLines(
    ...['One', 'Two'].map((word) => ({
      kind: 'page',
      name: `${key}-${word.toLowerCase()}`,
      title: `${word} ${key}`,
    })),
  );
  const credentials = { username: key, password: `${key} for tests` };
  await graphql('mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }', {
    input: { ...credentials, displayName: key, roles: ['translation-reviewer'] },
  });
  await page.request.post('/api/v1/sign-in', {
    data: credentials,
    headers: { Origin: new URL(baseURL).origin },
  });
  await page.goto('/localization-overview');
  const pages = page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: 'Page', exact: true }) });
  await pages.locator('[href*="locale=de"]', { hasText: 'Untranslated' }).click();
  await expect(page).toHaveURL(/locale=de&type=waystation%2Fpage&state=UNTRANSLATED/);

  await page.goto(`${page.url()}&search=${key}`);

  async function selectBoth(action) {
    await expect(page.getByRole('status').filter({ hasText: /^2 localizations$/ })).toBeVisible();
    await page.getByRole('checkbox', { name: 'Select all' }).press('Space');
    await page.getByRole('button', { name: action }).click();
  }
  await selectBoth('Assign…');
  await page.getByRole('button', { name: 'Person' }).click();
  await page.getByRole('option', { name: key }).click();
  await page.getByLabel('Due').fill('2031-05-04T09:00');
  await page.getByRole('button', { name: 'Assign', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.getByRole('link', { name: 'Home' }).first().click();
  const work = page.getByRole('region', { name: 'Translations assigned to you' });
  await expect(work.getByRole('listitem')).toHaveText([/Due May 4, 2031/, /Due May 4, 2031/]);
  await work.getByRole('listitem').first().getByRole('link').click();
  await input(page, 'Title').fill(`Erstens ${key}`);
  await page.keyboard.press('Alt+PageDown');
  await expect(input(page, 'Title')).toHaveValue('');
  await expect(input(page, 'Title')).toBeFocused();
  await page.keyboard.type(`Zweitens ${key}`);
  await page.keyboard.press('Control+Enter');
  await expect(row(page, 'Title')).toContainText('In review');
  await expect(saved(page)).toBeVisible();

  await page.goto('/localizations?assignee=me');
  await selectBoth('Approve…');
  await page.getByRole('dialog').getByRole('button', { name: 'Approve' }).click();
  await expect(page.getByText('Approved 2 localizations')).toBeVisible();
  await expect(page.getByRole('row').getByText('Finished')).toHaveCount(2);

  const { localizations, translators } = await graphql(
    `{ localizations(filter: { search: "One ${key}", locale: "ar" }) { items { id entityId } } translators { id displayName } }`,
  );
  const [arabic] = localizations.items;
  const { id: userId } = translators.find(({ displayName }) => displayName === key);
  await graphql(
    `mutation { assignLocalizations(selection: { ids: ["${arabic.id}"] }, userId: "${userId}") }`,
  );
  await page.getByRole('link', { name: `Two ${key}` }).click();
  await input(page, 'Title').press('Alt+PageDown');
  await expect(page).toHaveURL(`/pages/${arabic.entityId}/localizations/ar`);
});

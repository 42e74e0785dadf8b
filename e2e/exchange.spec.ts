import { readFile, writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { button, chooseFile } from './harness/controls';
import { expect, test } from './harness/testWithContent';

async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}

/** As Trados leaves it: a region in the locale, codes without their markup, and marked segments. */
function translated(xliff: string, words: Record<string, string>) {
  return xliff
    .replace('target-language="de"', 'target-language="de-DE"')
    .replace(/<source>(.*?)<\/source>/gs, (source, xml) => {
      const bare = xml
        .replace(/<bpt id="(\d)">.*?<\/bpt>/g, '<g id="$1">')
        .replace(/<ept .*?<\/ept>/g, '</g>');
      const text = Object.entries(words).reduce(
        (all, [word, german]) => all.replace(word, german),
        bare,
      );
      const segment = (inner) => `<mrk mtype="seg" mid="1">${inner}</mrk>`;
      return `${source}<seg-source>${segment(bare)}</seg-source><target state="translated">${segment(text)}</target>`;
    });
}

test('a page goes to an agency, and is previewed, imported, approved and published', async ({
  page,
  signIn,
  importLines,
  graphql,
  visit,
  expectedErrors,
  key,
}) => {
  expectedErrors.push(/status of 400/);
  await importLines(
    { kind: 'site', key, name: key, locales: ['en', 'de'] },
    {
      kind: 'page',
      name: key,
      title: `Fares ${key}`,
      body: '<p>It costs <strong>nine</strong> euros.</p><p>Dogs ride free.</p>',
      publish: true,
    },
    { kind: 'node', site: key, key: 'fares', label: 'Fares', page: key },
  );
  const { id } = (await graphql(`{ pageByName(name: "${key}") { id } }`)).pageByName;
  await signIn('editor', 'translation-reviewer');

  await page.goto(`/pages/${id}`);
  await button(page, 'Translate…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('German').click();
  await expect(dialog.getByRole('listitem')).toHaveText([`Fares ${key} German New`]);
  expect(await accessibilityProblems(page)).toEqual([]);
  const file = await download(page, 'Create and download');
  expect(file.name).toBe('translations.de.xlf');
  await expect(button(page, 'German Draft')).toBeVisible();

  await page.getByRole('link', { name: 'Imports' }).click();
  await button(page, 'Import…').click();
  await chooseFile(button(page, 'Choose a file…'), 'cut.xlf', file.text.slice(0, 400));
  await expect(dialog.getByRole('alert')).toContainText('is not well-formed XML');
  const words = {
    Fares: 'Preise',
    fares: 'preise',
    'It costs': 'Es kostet',
    nine: 'neun',
    euros: 'Euro',
    'Dogs ride free': 'Hunde fahren gratis',
  };
  await chooseFile(
    button(page, 'Choose a file…'),
    'back.sdlxliff',
    translated(file.text, words).replace(
      '</body>',
      '<trans-unit id="x"><source>A</source><target>B</target></trans-unit></body>',
    ),
  );
  await expect(page.getByRole('list', { name: 'Outcomes' }).getByRole('listitem')).toHaveText([
    '5 New',
    '1 Unknown id',
  ]);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.reload();
  await button(page, 'Import 5 translations').click();
  await expect(page.getByText('Imported 5 translations for review')).toBeVisible();

  await page.getByRole('link', { name: `Fares ${key} Paragraph 1` }).click();
  await button(page, 'Approve all').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Approve 3 fields' }).click();
  await page.getByRole('link', { name: 'Go to publishing' }).click();
  await button(page, 'Publish German').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Publish German' }).click();
  await expect(button(page, 'German Live')).toBeVisible();
  expect((await visit(key, '/de/fares')).text).toContain('Es kostet neun Euro.');
});

test('the commands and the portal settle a sheet that is ambiguous', async ({
  page,
  signIn,
  importLines,
  waystation,
  expectedErrors,
  key,
}, info) => {
  await importLines({ kind: 'page', name: key, title: key });
  const out = info.outputPath('out.csv');
  await waystation(
    'translations',
    'export',
    '--locale',
    'ar',
    '--format',
    'csv',
    '--type',
    'page',
    '--search',
    key,
    '--out',
    out,
  );
  const unit = JSON.parse((await waystation('translations', 'inspect', out)).stdout);
  expect(unit).toEqual({
    id: expect.stringMatching(/^waystation:page:.*:title$/),
    sourceText: key,
    targetText: null,
  });

  // "مرحبا" in Windows-1256.
  const sheet = Buffer.from(`ID;Target\r\n${unit.id};\xe3\xd1\xcd\xc8\xc7\r\n17;x\r\n`, 'latin1');
  await writeFile(out, sheet);
  await expect(waystation('translations', 'import', out)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Settle it with --encoding'),
  });
  const { stderr } = await waystation(
    'translations',
    'import',
    out,
    '--encoding',
    'windows-1256',
    '--locale',
    'ar',
    '--dry-run',
  );
  expect(stderr).toContain('Left out 17: unknown id.');
  expect(stderr).toContain('This would import 1 translation.');

  await signIn('translation-reviewer');
  expectedErrors.push(/status of 400/);
  await page.goto('/localizations');
  await button(page, 'Import…').click();
  await chooseFile(button(page, 'Choose a file…'), 'back.csv', sheet);
  for (const [setting, option] of [
    ['Encoding', 'Arabic'],
    ['Translated into', 'Arabic'],
  ]) {
    await page.getByRole('button', { name: setting }).click();
    await page.getByRole('option', { name: option }).click();
    await button(page, 'Continue').click();
  }
  await expect(page.getByRole('row', { name: `${key} Title` })).toContainText('مرحبا');

  await page.getByRole('link', { name: 'Glossary' }).click();
  await button(page, 'Import…').click();
  await chooseFile(button(page, 'Choose a file…'), 'terms.csv', `English,German\n${key},Fähre`);
  await button(page, 'Import 1 term').click();
  await expect(page.getByRole('row', { name: key })).toContainText('Fähre');
  expect((await download(page, 'Export CSV')).text).toContain(`"${key}","en"`);
});

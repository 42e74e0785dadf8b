import type { Locator } from '@playwright/test';
import sharp from 'sharp';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { button, chooseFile } from './harness/controls';
import { expect, test } from './harness/testWithContent';

const picture = (width: number): Promise<Buffer> =>
  sharp({ create: { width, height: 200, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

async function drop(target: Locator, files: Record<string, string>): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle((files) => {
    const dragged = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dragged.items.add(new File([text], name));
    return dragged;
  }, files);
  await target.dispatchEvent('drop', { dataTransfer });
}

test('a picture is uploaded, described, published, replaced and restored', async ({
  page,
  signIn,
  graphql,
  key,
}) => {
  await signIn('editor');
  await page.goto('/documents');
  await chooseFile(button(page, 'Upload'), `${key}.jpg`, await picture(400));
  await page.getByRole('link', { name: `${key}.png` }).click();

  await page.getByLabel('Alternative text').fill('Still water');
  const focalPoint = page.getByRole('slider', { name: 'Focal point' });
  const box = await focalPoint.locator('..').boundingBox();
  await page.mouse.click(box!.x + box!.width / 4, box!.y + box!.height / 2);
  await page.keyboard.press('Shift+ArrowUp');
  await button(page, 'Publish').click();
  await button(page.getByRole('alertdialog'), 'Publish').click();
  const liveUrl = await page.getByRole('link', { name: 'View live' }).getAttribute('href');
  expect(liveUrl).toContain(`/files/${key}.png`);
  const { documents } = await graphql(
    `{ documents(filter: { search: "${key}" }) { items { status alt focalPoint { x y } } } }`,
  );
  expect(documents.items).toEqual([
    { status: 'LIVE', alt: 'Still water', focalPoint: { x: 0.25, y: 0.4 } },
  ]);

  await chooseFile(button(page, 'Replace file'), 'wider.png', await picture(600));
  await expect(page.getByText('PNG · 600 × 200')).toBeVisible();
  await expect(page.getByText('Unpublished changes')).toBeVisible();
  expect(await accessibilityProblems(page)).toEqual([]);
  await button(page, 'Restore version 1').click();
  await expect(page.getByText('PNG · 400 × 200')).toBeVisible();
  await expect(button(page, 'Publish changes')).toBeDisabled();
});

test('of several dropped files, each succeeds, fails or is cancelled by itself', async ({
  page,
  signIn,
  expectedErrors,
  key,
}) => {
  expectedErrors.push(/400/, /ERR_FAILED/);
  await signIn('editor');
  await page.route(/fileName=slow/, () => undefined);
  await page.route(/fileName=.*flaky/, (route) => route.abort(), { times: 1 });
  await page.goto(`/documents?search=${key}`);
  await drop(page.getByRole('heading', { name: 'Documents', exact: true }), {
    'slow.txt': 'Never arrives',
    'empty.txt': '',
    [`${key} flaky.txt`]: 'Arrives in the end',
    [`${key} good.txt`]: 'Arrives at once',
  });

  const uploads = page.getByRole('list', { name: 'Uploads' });
  await expect(page.getByRole('link', { name: `${key}-good.txt` })).toBeVisible();
  await expect(uploads).toContainText('Not uploaded. This file is empty.');
  expect(await accessibilityProblems(page)).toEqual([]);
  await button(uploads, 'Try again').click();
  await expect(page.getByRole('link', { name: `${key}-flaky.txt` })).toBeVisible();
  await button(uploads, 'Cancel slow.txt').click();
  await button(uploads, 'Dismiss empty.txt').click();
  await expect(uploads).toBeHidden();
});

test('a picture is picked for a field, and deleting it then names that use', async ({
  page,
  signIn,
  importLines,
  key,
}) => {
  await importLines(
    { kind: 'column', key, label: 'Cover', type: 'image' },
    { kind: 'type', key, name: key, parent: 'document', fields: [{ key }] },
    { kind: 'document', name: `${key}.txt`, title: 'Logbook', type: key, content: btoa('Calm') },
    { kind: 'document', name: `${key}.png`, content: (await picture(200)).toString('base64') },
  );
  await signIn('editor');
  await page.goto(`/documents?search=${key}`);
  await page.getByRole('link', { name: 'Logbook' }).click();
  const cover = page.getByRole('group', { name: 'Cover' });
  await button(cover, 'Choose').click();
  await page.keyboard.type(key);
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('dialog').getByRole('button', { name: key }).click();
  await expect(cover).toContainText('No alternative text yet');

  await page.goBack();
  await page
    .getByRole('row', { name: `${key}.png` })
    .getByRole('checkbox')
    .check({ force: true });
  await button(page, 'Delete').click();
  const question = page.getByRole('alertdialog');
  await expect(question.getByRole('link', { name: 'Logbook' })).toBeVisible();
  await button(question, 'Delete anyway').click();
  await page.getByRole('link', { name: 'Logbook' }).click();
  await expect(cover).toContainText('This picture has been deleted.');
});

test('an uploaded drawing runs no script on either port', async ({
  page,
  signIn,
  importLines,
  graphql,
  expectedErrors,
  key,
}) => {
  expectedErrors.push(/sandbox|Content Security Policy|404/);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" id="still">
    <script>document.documentElement.id = 'ran'</script></svg>`;
  await importLines({ kind: 'document', name: `${key}.svg`, content: btoa(svg), publish: true });
  await signIn('editor');
  const { documents } = await graphql(
    `{ documents(filter: { search: "${key}" }) { items { fileUrl liveUrl } } }`,
  );
  for (const url of Object.values<string>(documents.items[0])) {
    await page.goto(url);
    expect(await page.evaluate(() => document.documentElement.id)).toBe('still');
  }
});

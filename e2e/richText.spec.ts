import type { Page } from '@playwright/test';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { addPilet } from './harness/addPilet';
import { paste } from './harness/paste';
import { expect, test } from './harness/test';

/** Shows an editor on its own, with the value that it last reported beside it. */
async function openEditor(page: Page, mode: 'block' | 'inline', html: string) {
  await addPilet(page, 'editor', (app, { React, ui }) => {
    const documents = { upload: async (file) => ({ id: `${file.name}-${file.size}` }) };
    app.registerPage('/editor', function Editor() {
      const params = new URLSearchParams(location.search);
      const [edited, onChange] = React.useState();
      return React.createElement(
        ui.Station,
        { title: 'Editor', width: 'form' },
        React.createElement('output', { 'data-testid': 'value' }, edited ?? 'untouched'),
        React.createElement(ui.RichTextInput, {
          label: 'Text',
          mode: params.get('mode'),
          value: edited ?? params.get('html'),
          onChange,
          documents,
          searchPages: async () => [{ value: 'b2c4', label: 'About us' }],
        }),
      );
    });
  });
  await page.goto(`/editor?${new URLSearchParams({ mode, html })}`);
  const editor = page.getByRole('textbox', { name: 'Text', exact: true });
  await expect(editor).not.toHaveAttribute('aria-readonly', 'true');
  return { editor, value: page.getByTestId('value') };
}

test.beforeEach(({ signIn }) => signIn());

test('opening is no edit, and an id stays with its text', async ({ page }) => {
  const { editor, value } = await openEditor(
    page,
    'block',
    '<p data-id="one">First</p><p>Second</p>',
  );
  await editor.getByText('First').click();
  await expect(value).toHaveText('untouched');
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.keyboard.press('Home', { delay: 100 });
  await page.keyboard.press('Enter');
  await page.keyboard.type('## ');
  await expect(value).toHaveText(
    /^<p data-id="\w{8}"><\/p><h2 data-id="one">First<\/h2><p data-id="\w{8}">Second<\/p>$/,
  );
});

test('selected text is linked to a page that was searched for', async ({ page }) => {
  const { editor, value } = await openEditor(page, 'inline', 'Who we are');
  await editor.click();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+k');
  await page.getByText(/^A page/).click();
  await page.getByRole('combobox', { name: 'Page' }).pressSequentially('ab');
  await page.getByRole('option', { name: 'About us' }).click();
  await page.getByLabel('Section').fill('#team');
  await page.keyboard.press('Enter');
  await expect(value).toHaveText('<a href="page:b2c4#team">Who we are</a>');
  await expect(editor).toBeFocused();
});

test('a link that could run code is refused, and a bare host is completed', async ({ page }) => {
  const { editor, value } = await openEditor(page, 'inline', '');
  await editor.click();
  await page.getByRole('button', { name: 'Link' }).click();
  await page.getByLabel('Address', { exact: true }).fill('javascript:void(0)');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Use a web address')).toBeVisible();
  await page.getByLabel('Address', { exact: true }).fill('example.org/a');
  await page.keyboard.press('Enter');
  await expect(value).toHaveText('<a href="https://example.org/a">example.org/a</a>');
});

test('an inline editor starts on focus, loses no key, and stays one paragraph', async ({
  page,
}) => {
  const { editor, value } = await openEditor(page, 'inline', 'Ein <strong>Wort</strong>,');
  await expect(page.locator('[contenteditable]')).toHaveCount(0);
  await editor.focus();
  await page.keyboard.type(' zwei');
  await page.keyboard.press('Enter');
  await paste(page, 'text/html', '<h1>drei</h1><ul><li><p><em>vier</em></p></li></ul>');
  await page.keyboard.press('Control+i');
  await paste(page, 'text/plain', 'fünf <b>\n\nsechs');
  await expect(value).toHaveText(
    'Ein <strong>Wort</strong>, zwei<br>drei<br><em>vier</em>fünf &lt;b&gt;<br>sechs',
  );
});

test('the toolbar changes the text style and builds a table', async ({ page }) => {
  const { editor, value } = await openEditor(page, 'block', '<p data-id="one">Sizes</p>');
  await editor.getByText('Sizes').click();
  await page.keyboard.press('End');
  await page.getByRole('button', { name: 'Text style' }).click();
  await page.getByRole('menuitemradio', { name: 'Heading 3' }).click();
  await expect(value).toHaveText('<h3 data-id="one">Sizes</h3>');
  await expect(editor).toBeFocused();

  await page.getByRole('button', { name: 'Table' }).click();
  await page.keyboard.type('Width');
  await expect(value).toContainText(/<table><tbody><tr><th><p data-id="\w{8}">Width<\/p><\/th>/);
});

test('a list from Word stays a list, and a dropped image becomes a document', async ({ page }) => {
  await page.route('/api/v1/documents/*/image', (route) =>
    route.fulfill({
      contentType: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    }),
  );
  const { editor, value } = await openEditor(page, 'block', '');
  await editor.click();
  await paste(
    page,
    'text/html',
    `<style>p { color: red }</style><p class=MsoListParagraph style="mso-list:l0 level1 lfo1"
     ><span style="mso-list:Ignore">1.</span><i>Oil</i><img src="file:///clip.png"></p>`,
  );
  await expect(value).toHaveText(/^<ol><li><p data-id="\w{8}"><em>Oil<\/em><\/p><\/li><\/ol>$/);
  await expect(page.getByText('An image was left out')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['abc'], 'oak', { type: 'image/png' }));
    return data;
  });
  const { x, y } = await editor.getByText('Oil').boundingBox();
  await editor.dispatchEvent('drop', { dataTransfer, clientX: x, clientY: y + 5 });
  await expect(value).toContainText('<img src="document:oak-3"><em>Oil');
  await expect(editor.locator('img[src]')).toHaveAttribute('src', '/api/v1/documents/oak-3/image');
});

import sharp from 'sharp';
import { accessibilityProblems } from './harness/accessibilityProblems';
import { holdActivity } from './harness/holdActivity';
import { expect, test as base } from './harness/testWithContent';

const text = (id: string) => ({ id, type: 'richText', html: id });

const test = base.extend<{ draft: { id: string; read: () => Promise<string> } }>({
  /** A page that is open in the editor. `read` gives its stored blocks, as in "Alpha [Left | ] Beta". */
  async draft({ page, signIn, importLines, graphql, key }, use) {
    const columns = {
      type: 'element',
      template: 'columns',
      placeholders: { first: [text('Left')] },
    };
    await importLines({
      kind: 'page',
      name: key,
      title: 'Blocks',
      placeholders: { main: [text('Alpha'), text('Beta'), columns] },
    });
    const load = async () =>
      (await graphql(`{ pageByName(name: "${key}") { id variation { draft { content } } } }`))
        .pageByName;
    const write = (blocks = []) =>
      blocks
        .map(({ html, placeholders: inner }) =>
          inner ? `[${write(inner.first)} | ${write(inner.second)}]` : html.replace(/<[^>]*>/g, ''),
        )
        .join(' ');
    const { id } = await load();
    await signIn('editor');
    await page.goto(`/pages/${id}`);
    await use({
      id,
      read: async () => write((await load()).variation.draft.content.placeholders.main),
    });
  },
});

const block = (page, id) => page.locator(`[data-part="block:${id}"]`);
const editorOf = (page, id) => block(page, id).locator('[contenteditable=true]');

async function act(page, id, action) {
  await block(page, id)
    .getByRole('button', { name: /^Actions for/ })
    .click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('blocks are moved, copied and removed, and undoing keeps what was typed since', async ({
  page,
  draft,
}) => {
  await page.setViewportSize({ width: 1280, height: 1400 });
  const handle = (id) => block(page, id).getByRole('button', { name: /^Move Text/ });
  await handle('Alpha').press('ArrowDown');
  await expect(handle('Alpha')).toBeFocused();
  await expect.poll(draft.read).toBe('Beta Alpha [Left | ]');

  await handle('Beta').hover();
  await page.mouse.down();
  await block(page, 'Alpha').hover();
  const second = page.getByRole('group', { name: 'Second column' });
  await expect(second).toHaveAttribute('data-droppable');
  await second.hover();
  await second.hover({ position: { x: 20, y: 20 } });
  await page.mouse.up();
  await expect.poll(draft.read).toBe('Alpha [Left | Beta]');

  await editorOf(page, 'Beta').press('End');
  await page.keyboard.type('!');
  await page.getByRole('button', { name: 'Undo block change' }).click();
  await expect.poll(draft.read).toBe('Beta! Alpha [Left | ]');

  await act(page, 'Left', 'Duplicate');
  await act(page, 'Alpha', 'Move to Two columns › Second column');
  await act(page, 'Beta', 'Remove');
  await expect.poll(draft.read).toBe('[Left Left | Alpha]');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(draft.read).toBe('Beta! [Left Left | Alpha]');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('the preview shows what is typed before it is saved, and leads to the block', async ({
  page,
  draft,
  expectedErrors,
}) => {
  await page.getByRole('button', { name: 'Preview', exact: true }).click();
  const preview = page.frameLocator('iframe');
  await preview.getByText('Left').click();
  await expect(editorOf(page, 'Left')).toBeFocused();

  expectedErrors.push(/ERR_FAILED/);
  await page.route('/graphql', (route) => route.abort());
  await page.keyboard.type(' bank');
  await expect(preview.getByText('Left bank')).toBeVisible();
  expect(await draft.read()).toBe('Alpha Beta [Left | ]');
  await preview.getByRole('heading', { name: 'Blocks' }).click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused();
});

test("someone else's blocks merge in, and a block that they removed is not lost", async ({
  page,
  draft,
  graphql,
}) => {
  await holdActivity(page);
  await page.reload();
  await editorOf(page, 'Alpha').waitFor();
  const blocks = { Alpha: null, Theirs: { type: 'richText', slot: 'main', html: 'Theirs' } };
  await graphql(
    'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { revision } }',
    {
      input: { id: draft.id, baseRevision: 1, blocks },
    },
  );
  await editorOf(page, 'Alpha').press('End');
  await page.keyboard.type(' mine');
  await expect(page.getByRole('region', { name: 'Their version' })).toContainText(
    'The block is removed.',
  );
  await expect(editorOf(page, 'Theirs')).toHaveText('Theirs');
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await expect.poll(draft.read).toBe('Beta [Left | ] Theirs Alpha mine');
});

test('the Explorer filters on a field, and a locale has a value of its own', async ({
  page,
  signIn,
  importLines,
  graphql,
  key,
}) => {
  const boat = (name, seats) => ({
    kind: 'page',
    name: `${key}-${name}`,
    title: name,
    type: key,
    fields: { [key]: seats },
  });
  await importLines(
    { kind: 'column', key, label: 'Seats', type: 'number', isLocalizable: true },
    { kind: 'type', key, name: 'Boat', fields: [{ key }] },
    boat('dinghy', 4),
    boat('ferry', 90),
  );
  await signIn('editor');
  await page.goto(`/pages?type=${key}`);
  await expect(page.getByText('2 pages')).toBeVisible();
  await page.getByRole('button', { name: 'Field', exact: true }).click();
  await page.getByRole('textbox', { name: 'From' }).fill('10');
  await page.keyboard.press('Enter');
  await expect(
    page.getByRole('button', { name: 'Remove the filter Seats: from 10' }),
  ).toBeVisible();
  await expect(page.getByText('1 page', { exact: true })).toBeVisible();

  await page.getByRole('link', { name: /^ferry/ }).click();
  await page.getByRole('button', { name: /^German/ }).click();
  await page
    .getByRole('region', { name: 'Values for German' })
    .getByRole('textbox', { name: 'Seats' })
    .fill('80');
  const query = `{ pageByName(name: "${key}-ferry") { variation(locale: "de") { localeValues { fields } } } }`;
  await expect
    .poll(async () => (await graphql(query)).pageByName.variation.localeValues.fields)
    .toEqual({ [key]: 80 });
});

test('a pasted picture becomes a document, which a link can then lead to', async ({
  page,
  draft,
  graphql,
  key,
}) => {
  const create = { width: 40, height: 30, channels: 3, background: 'teal' } as const;
  const bytes = [...(await sharp({ create }).png().toBuffer())];
  await editorOf(page, 'Alpha').press('End');
  await editorOf(page, 'Alpha').evaluate(
    (editor, { bytes, key }) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(
        new File([new Uint8Array(bytes)], `${key}.png`, { type: 'image/png' }),
      );
      editor.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    { bytes, key },
  );
  await expect(editorOf(page, 'Alpha').locator('img[src^="/api/v1/documents/"]')).toHaveJSProperty(
    'naturalWidth',
    40,
  );

  await editorOf(page, 'Beta').press('ControlOrMeta+a');
  await block(page, 'Beta').getByRole('button', { name: 'Link' }).click();
  await page.getByRole('dialog').getByText('A document', { exact: true }).click();
  await page.getByRole('button', { name: 'Choose' }).click();
  await page.getByRole('dialog').getByText(key, { exact: true }).click();
  await page.getByRole('button', { name: 'Add link' }).click();

  const query = `{ page(id: "${draft.id}") { variation { draft { content } } } }`;
  const stored = async () =>
    (await graphql(query)).page.variation.draft.content.placeholders.main
      .map(({ html }) => html)
      .join('');
  await expect.poll(stored).toMatch(/Alpha<img src="(document:[\w-]+)".*<a href="\1">Beta/);
});

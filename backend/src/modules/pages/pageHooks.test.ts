import { slugFrom } from '@waystation/content';
import { beforeEach, expect, test } from 'vitest';
import { WaystationError } from '../../platform/errors';
import { definePlugin } from '../../platform/plugin';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';

let calls = [];
let separator = '-';
beforeEach(() => (calls = []));

const note =
  (event) =>
  (_context, { name }) =>
    void calls.push(`${event} ${name}`);
const house = definePlugin({
  name: 'house',
  encodeName: (text) => slugFrom(text).replace(/[-_]/g, separator),
  hooks: {
    page: {
      beforeInsert(_context, page) {
        calls.push(`beforeInsert ${page.name}`);
        page.content.fields.origin = 'House';
        if (page.content.fields.title === 'Signed')
          page.content.placeholders.main = [
            { id: 'sign', type: 'richText', html: 'Yours<script>x()</script>' },
          ];
        return page;
      },
      afterInsert: note('afterInsert'),
      beforeUpdate(_context, page, previous) {
        calls.push(`beforeUpdate ${previous.name} ${page.name}`);
        if (page.content.fields.title === 'Rude')
          throw new WaystationError('INVALID_INPUT', 'Be kind.');
      },
      afterUpdate(_context, page) {
        calls.push(`afterUpdate ${page.name}`);
        if (page.content.fields.title === 'Late')
          throw new WaystationError('INVALID_INPUT', 'Too late.');
      },
      beforeDelete(_context, { name }) {
        calls.push(`beforeDelete ${name}`);
        if (name === 'imprint') throw new WaystationError('FORBIDDEN', 'The imprint must stay.');
      },
      afterDelete: note('afterDelete'),
    },
  },
});
const server = useTestServer([], { plugins: [house] });
const remove = (...pages) =>
  server.graphql(
    `mutation { deletePages(selection: { ids: ${JSON.stringify(pages.map(({ id }) => id))} }) }`,
  );

test('hooks run around each insert, save, renaming and delete', async () => {
  const page = await TestPage.create(server, { title: 'A' });
  await page.edit({ title: 'B' });
  await page.edit({ title: 'B' });
  await server.graphql(`mutation { renamePage(id: "${page.id}", name: "b") { id } }`);
  await remove(page);
  expect(calls).toEqual([
    'beforeInsert a',
    'afterInsert a',
    'beforeUpdate a a',
    'afterUpdate a',
    'beforeUpdate a b',
    'afterUpdate b',
    'beforeDelete b',
    'afterDelete b',
  ]);
});

test('what a before hook changes is stored, and cleaned like any input', async () => {
  const { fields, placeholders } = await (
    await TestPage.create(server, { title: 'Signed' })
  ).content();
  expect(fields.origin).toBe('House');
  expect(placeholders.main[0].html).toMatch(/^<p data-id="\w+">Yours<\/p>$/);
});

test('a refusal, before or after, undoes the whole change', async () => {
  const [page, imprint] = [
    await TestPage.create(server, { title: 'Kept' }),
    await TestPage.create(server, { title: 'Imprint' }),
  ];
  await expect(page.edit({ title: 'Rude' })).rejects.toThrow('Be kind.');
  await expect(page.edit({ title: 'Late' })).rejects.toThrow('Too late.');
  await expect(server.import([{ kind: 'page', name: 'kept', title: 'Rude' }])).rejects.toThrow(
    'Line 2: Be kind.',
  );
  await expect(remove(page, imprint)).rejects.toThrow('The imprint must stay.');
  expect((await page.variation()).draft).toMatchObject({ title: 'Kept', revision: 1 });
});

test('another name encoding makes new names, and re-encodes the old ones as renamings', async () => {
  const old = await TestPage.create(server, { title: 'Oak stool' });
  await old.publish();
  await TestPage.create(server, { title: 'Ash bench' });
  await TestDocument.upload(server, 'price list.txt');
  separator = '_';
  const names = [
    await TestPage.create(server, { title: 'Ash bench' }),
    await TestPage.create(server, { title: 'Ash bench' }),
  ];
  expect(names.map(({ name }) => name)).toEqual(['ash_bench', 'ash_bench_2']);

  const reencode = (dryRun) => server.graphql(`mutation { reencodeNames(dryRun: ${dryRun}) }`);
  const expected = [
    {
      kind: 'page',
      from: 'ash-bench',
      to: 'ash_bench',
      problem: 'Another page has the name "ash_bench".',
    },
    { kind: 'page', from: 'oak-stool', to: 'oak_stool' },
    { kind: 'document', from: 'price-list.txt', to: 'price_list.txt' },
  ];
  expect(await reencode(true)).toEqual(expected);
  expect(await old.liveText()).toBe('Oak stool');
  expect(await reencode(false)).toEqual(expected);
  expect(calls).toContain('beforeUpdate oak-stool oak_stool');
  expect((await server.visit('localhost/oak_stool')).status).toBe(200);
});

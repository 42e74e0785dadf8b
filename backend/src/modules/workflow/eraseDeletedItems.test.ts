import { expect, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, translateAll } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);

const erase = (selection) =>
  server.graphql(`mutation { eraseDeletedItems(selection: ${selection}) }`);

async function tablesWith(word) {
  const tables = await server.sql(
    "select tablename as name from pg_tables where schemaname = 'public'",
  );
  const found = [];
  for (const { name } of tables) {
    const rows = await server.sql(
      `select from ${name} as row where row::text ilike '%${word}%' limit 1`,
    );
    if (rows.length > 0) found.push(name);
  }
  return found;
}

test('no table keeps a word of what is deleted for good, and a link to it is still reported', async () => {
  await server.import([
    { kind: 'site', key: 'shop', name: 'Shop', locales: ['en', 'de'] },
    { kind: 'page', name: 'sale', title: 'Sale', body: '<p>Zebra prices</p>', publish: true },
    { kind: 'node', site: 'shop', key: 'offers', label: 'Offers', page: 'sale' },
  ]);
  const page = await TestPage.named(server, 'sale');
  const review = await server.graphql(
    'mutation { createReview(input: { title: "Fine", description: "Zebra" }) { id } }',
  );
  for (const entity of [page.entity, ownEntity('review', review.id)])
    await translateAll(server, entity, 'de');
  await expect
    .poll(() => server.sql('select from memory_entries'), { timeout: 20_000 })
    .toHaveLength(4);
  await server.graphql(`mutation { deletePages(selection: { ids: ["${page.id}"] }) }`);
  await server.graphql(`mutation { deleteReview(id: "${review.id}") }`);
  expect(await tablesWith('zebra')).toEqual(expect.arrayContaining(['versions', 'translations']));

  expect(await erase('{ filter: { type: "page" } }')).toBe(1);
  expect(await erase('{ filter: {} }')).toBe(1);
  expect(await tablesWith('zebra')).toEqual([]);
  await expect(
    server.graphql(`mutation { restoreDeletedItem(id: "${page.id}") }`),
  ).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect((await server.graphql('{ brokenLinks { items { targetTitle problem } } }')).items).toEqual(
    [{ targetTitle: 'Sale', problem: 'DELETED' }],
  );
});

test('what is not in the bin is never erased', async () => {
  const page = await TestPage.create(server, { title: 'Safe', body: '<p>Okapi</p>' });
  expect(await erase(`{ ids: ["${page.id}"] }`)).toBe(0);
  expect(await tablesWith('okapi')).toContain('page_drafts');
});

test('a file’s bytes go, unless another document or the design has them', async () => {
  const storedTexts = async () =>
    (
      await server.sql(
        "select convert_from(data, 'utf8') as text from blob_chunks where substr(data, 1, 3) = 'Gnu' order by 1",
      )
    ).map(({ text }) => text);
  const erased = await TestDocument.upload(server, 'a.txt', 'Gnu alone');
  await erased.replace('a.txt', 'Gnu in a twin');
  await erased.replace('a.txt', 'Gnu in the design');
  const twin = await TestDocument.upload(server, 'b.txt', 'Other');
  await twin.replace('b.txt', 'Gnu in a twin');
  await new TestDesign(server).save('assets/gnu.txt', 'Gnu in the design');
  await erased.delete();

  await erase('{ filter: {} }');
  expect(await storedTexts()).toEqual(['Gnu in a twin', 'Gnu in the design']);
});

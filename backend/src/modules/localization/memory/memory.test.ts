import { expect, test } from 'vitest';
import { TestEntity } from '../../../testing/TestEntity';
import { useTestServer } from '../../../testing/TestServer';
import { importMemoryPairs } from './entries';

const server = useTestServer(['de', 'ja'].map((tag) => ({ kind: 'locale', tag })));

const product = (texts) => TestEntity.create(server, texts);
const learned = () =>
  expect
    .poll(
      () =>
        server.sql("select from graphile_worker.jobs where task_identifier = 'localization.learn'"),
      { timeout: 20_000 },
    )
    .toEqual([]);

async function approved(texts, translations) {
  const entity = await product(texts);
  await entity.write(translations, 'APPROVED');
  await learned();
  return entity;
}

async function matchesOf(entity, fieldName = 'name') {
  const matches = await entity.call(
    'query',
    'memoryMatches',
    `fieldName: "${fieldName}"`,
    '{ score fieldValue }',
  );
  return matches.map(({ score, fieldValue }) => [score, fieldValue]);
}

const search = (filter, client = server) =>
  client.graphql(
    'query ($filter: MemoryFilter) { memoryEntries(filter: $filter) { items { id target origin } } }',
    { filter },
  );

test('approved work is suggested with its score, and unreviewed work is not', async () => {
  await approved({ name: 'A stool of solid oak' }, { name: 'Ein Hocker aus massiver Eiche' });
  await approved({ name: 'A table of solid oak' }, { name: 'Ein Tisch aus massiver Eiche' });
  await (await product({ name: 'A stool of solid oak' })).write({ name: 'Ungeprüft' });

  expect(await matchesOf(await product({ name: 'A stool of solid oak' }))).toEqual([
    [100, 'Ein Hocker aus massiver Eiche'],
    [80, 'Ein Tisch aus massiver Eiche'],
  ]);
  expect(await matchesOf(await product({ name: 'Nothing like either' }))).toEqual([]);
});

test('a correction replaces its pair, a rejection removes it, and a field is not offered itself', async () => {
  const teacher = await approved({ name: 'Garden bench' }, { name: 'Gartenbnak' });
  const pupil = await product({ name: 'Garden bench' });
  await teacher.write({ name: 'Gartenbank' }, 'APPROVED');
  await learned();
  expect([await matchesOf(pupil), await matchesOf(teacher)]).toEqual([[[100, 'Gartenbank']], []]);

  await teacher.write({ name: 'Gartenbank' }, 'REJECTED');
  await learned();
  expect(await matchesOf(pupil)).toEqual([]);
});

test('plain and formatted fields learn from each other, and text stays text', async () => {
  await approved(
    { terms: 'Nuts &amp; <strong>bolts</strong>' },
    { terms: 'Muttern &amp; <strong>Bolzen</strong>' },
  );
  await approved({ name: 'Size <S>' }, { name: 'Größe <S>' });
  const entity = await product({ name: 'Nuts & bolts', terms: 'Size &lt;S&gt;' });
  expect(await matchesOf(entity)).toEqual([[99, 'Muttern & Bolzen']]);
  expect(await matchesOf(entity, 'terms')).toEqual([[100, 'Größe &lt;S&gt;']]);
});

test('imported pairs serve the closest locale once, and are found in any script', async () => {
  const pairs = [
    {
      sourceLocale: 'en-US',
      source: 'この椅子は無垢材で作られています。',
      locale: 'de-DE',
      target: 'Dieser Stuhl ist massiv.',
    },
    { sourceLocale: 'en', source: 'Shipping', locale: 'ja-JP', target: 'ＥＵへの配送' },
    { sourceLocale: 'en', source: 'Empty', locale: 'de', target: ' ' },
  ];
  const importAll = () =>
    importMemoryPairs(server.waystation.context, { fileName: 'old.tmx', pairs });
  expect([await importAll(), await importAll()]).toEqual([2, 0]);
  expect(await matchesOf(await product({ name: 'この机は無垢材で作られています。' }))).toEqual([
    [88, 'Dieser Stuhl ist massiv.'],
  ]);
  expect((await search({ search: 'eu 配送', locale: 'ja' })).items).toMatchObject([
    { origin: 'old.tmx' },
  ]);
});

test('a deleted entry stays deleted when its entity is worked on again', async () => {
  const entity = await approved({ name: 'Hammock', story: 'Swings.' }, { name: 'Hängematte' });
  await server.graphql(
    'mutation { deleteMemoryEntries(selection: { filter: { search: "HÄNGEMATTE" } }) }',
  );
  await entity.write({ story: 'Die Hängematte schaukelt.' }, 'APPROVED');
  await learned();
  expect((await search({ search: 'hängematte' })).items).toMatchObject([
    { target: 'Die Hängematte schaukelt.' },
  ]);
});

test('pre-translating fills exact matches for review, and leaves what people wrote', async () => {
  const texts = { name: 'Lamp', story: 'It shines.', terms: 'No <em>returns</em>.' };
  await approved(texts, {
    name: 'Lampe',
    story: 'Sie leuchtet.',
    terms: 'Keine <em>Rückgabe</em>.',
  });
  const entity = (await product({ ...texts, terms: 'No returns.' })).as(
    await server.as('translator'),
  );
  await entity.write({ name: 'Leuchte' });

  expect(await entity.call('mutation', 'pretranslate')).toBe(1);
  expect([
    await entity.read('name'),
    await entity.read('story'),
    await entity.read('terms'),
  ]).toMatchObject([
    { fieldValue: 'Leuchte', origin: null },
    { fieldValue: 'Sie leuchtet.', origin: 'MEMORY', state: 'REVIEW_PENDING' },
    { fieldValue: null },
  ]);
  await entity.write({ story: 'Sie strahlt.' });
  expect((await entity.read('story')).origin).toBeNull();
});

test('what was learned from a closed page is not shown to those who may not see it', async () => {
  await server.import([
    {
      kind: 'page',
      name: 'merger',
      title: 'Secret merger',
      publish: true,
      translations: { de: { title: 'Geheime Fusion', publish: true } },
    },
  ]);
  await learned();
  const translator = await server.as('translator');
  const entity = (await product({ name: 'Secret merger' })).as(translator);
  expect(await matchesOf(entity)).toEqual([[100, 'Geheime Fusion']]);

  await server.sql("insert into access_rules (item_id, roles) select id, '{}' from pages");
  expect(await matchesOf(entity)).toEqual([]);
  expect((await search({ search: 'fusion' }, translator)).items).toEqual([]);
  expect(await entity.call('mutation', 'pretranslate')).toBe(0);
});

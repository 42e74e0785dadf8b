import { beforeEach, expect, test } from 'vitest';
import { TestEntity } from '../../testing/TestEntity';
import { useTestServer } from '../../testing/TestServer';

const server = useTestServer(['de', 'fr'].map((tag) => ({ kind: 'locale', tag })));

beforeEach(() => server.sql('update source_entities set is_deleted = true'));

const product = (texts) => TestEntity.create(server, texts);
const inGerman = { locale: 'de', entityType: 'product' };
const list = (filter) =>
  server.graphql(
    'query ($filter: LocalizationFilter) { localizations(filter: $filter) { totalCount items { id } } }',
    { filter },
  );

async function runToEnd(field, args = '') {
  const { id } = await server.graphql(
    `mutation ($filter: LocalizationFilter) { ${field}(selection: { filter: $filter } ${args}) { id } }`,
    {
      filter: inGerman,
    },
  );
  const read = async () =>
    (
      await server.graphql(
        '{ bulkRuns(type: "localization") { id totalCount handledCount skippedCount refusals { title message } } }',
      )
    ).find((run) => run.id === id);
  await expect
    .poll(async () => (await read()).handledCount, { timeout: 20_000 })
    .toBe((await read()).totalCount);
  return read();
}

test('the overview counts words by state, and as many entities as its Explorer lists', async () => {
  await product({ name: 'One', story: 'Two more words' });
  const mixed = await product({
    name: 'Two words',
    story: 'Old',
    terms: '<p>Four <b>words</b> in here</p>',
  });
  await mixed.write({ name: 'Zwei', story: 'Alt' }, 'APPROVED');
  await mixed.write({ terms: 'Vier' });
  await mixed.changeSource({ story: 'Now it has five words' });
  await (await product({ name: 'All is done' })).write({ name: 'Fertig' }, 'APPROVED');
  await server.import([
    {
      kind: 'page',
      name: 'hi',
      title: 'Hello there',
      publish: true,
      translations: { de: { title: 'Hallo', publish: true } },
    },
  ]);

  const cells = await server.graphql(
    '{ localizationOverview { entityType locale wordCount approvedWordCount tallies { state entityCount wordCount } } }',
  );
  const cellOf = (type, tag) =>
    cells.find(({ entityType, locale }) => entityType === type && locale === tag);
  expect(cellOf('product', 'de')).toMatchObject({ wordCount: 18, approvedWordCount: 5 });
  expect(cellOf('product', 'de').tallies.map(Object.values)).toEqual([
    ['UNTRANSLATED', 1, 4],
    ['OUTDATED', 1, 5],
    ['REJECTED', 0, 0],
    ['REVIEW_PENDING', 1, 4],
    ['APPROVED', 1, 3],
  ]);
  expect(['de', 'fr'].map((tag) => cellOf('page', tag).tallies.at(-1))).toEqual([
    { state: 'LIVE', entityCount: 1, wordCount: 2 },
    { state: 'LIVE', entityCount: 0, wordCount: 0 },
  ]);
  for (const { entityType, locale, tallies } of cells) {
    for (const { state, entityCount } of tallies)
      expect((await list({ entityType, locale, state })).totalCount).toBe(entityCount);
  }
});

test('bulk approval leaves what needs a decision, and says why', async () => {
  const [fine, doubtful] = [
    await product({ name: 'Chair' }),
    await product({ name: 'Table', story: '20 legs', terms: 'Old' }),
  ];
  await product({ name: 'Untouched' });
  await fine.write({ name: 'Stuhl' });
  await doubtful.write({ name: 'Tisch', story: '30 Beine', terms: 'Alt' });
  await doubtful.changeSource({ name: 'Table', terms: 'New' });
  const states = async () =>
    [await fine.read('name'), await doubtful.read('name'), await doubtful.read('story')].map(
      ({ state }) => state,
    );

  expect(await runToEnd('startBulkApproval')).toMatchObject({
    skippedCount: 1,
    refusals: [
      {
        title: 'Table (German)',
        message: 'Still in review: 1 field with quality warnings, 1 field outdated.',
      },
    ],
  });
  expect(await states()).toEqual(['APPROVED', 'APPROVED', 'REVIEW_PENDING']);
  await runToEnd('startBulkApproval', 'ignoreWarnings: true');
  expect(await states()).toEqual(['APPROVED', 'APPROVED', 'APPROVED']);
  expect((await doubtful.read('terms')).state).toBe('REVIEW_PENDING');
});

test('bulk pre-translation reaches every entity of a long list', async () => {
  await (await product({ name: 'Read more' })).write({ name: 'Weiterlesen' }, 'APPROVED');
  for (let count = 0; count < 52; count++) await product({ name: 'Read more' });
  expect(await runToEnd('startBulkPretranslation')).toMatchObject({
    totalCount: 53,
    skippedCount: 1,
  });
  expect((await list({ ...inGerman, state: 'REVIEW_PENDING' })).totalCount).toBe(52);
});

test('assigned work is in "My work" and first in the queue until it is done', async () => {
  const [free, later, sooner, others] = await Promise.all(
    ['Free', 'Later', 'Sooner', 'Others'].map((name) => product({ name })),
  );
  const translator = await server.as('translator');
  await server.as('translation-reviewer');
  const people = await server.graphql('{ translators { id displayName } }');
  const idOf = (role) => people.find(({ displayName }) => displayName.startsWith(role)).id;
  const assign = async ({ input }, userId, dueAt?, locale = 'de') =>
    server.graphql(
      'mutation ($ids: [ID!], $userId: ID, $dueAt: String) { assignLocalizations(selection: { ids: $ids }, userId: $userId, dueAt: $dueAt) }',
      {
        ids: (await list({ ...input, locale })).items.map(({ id }) => id),
        userId,
        dueAt,
      },
    );
  await assign(later, idOf('translator'), '2031-05-05T09:00Z');
  await assign(sooner, idOf('translator'), '2031-05-04T09:00Z');
  await assign(others, idOf('translation-reviewer'));

  const myWork = async () =>
    (await translator.graphql('{ myWork { items { title dueAt } } }'))[0].items;
  const next = async (entity) =>
    (await entity.as(translator).call('query', 'nextLocalization', '', '{ entityTitle }'))
      ?.entityTitle;
  expect(await myWork()).toEqual([
    { title: 'Sooner (German)', dueAt: '2031-05-04T09:00:00.000Z' },
    { title: 'Later (German)', dueAt: '2031-05-05T09:00:00.000Z' },
  ]);
  expect([await next(sooner), await next(later), await next(free)]).toEqual([
    'Later',
    'Free',
    'Sooner',
  ]);
  await sooner.as(translator).write({ name: 'Früher' });
  expect(await myWork()).toMatchObject([{ title: 'Later (German)' }]);
  expect(await next(free)).toBe('Later');

  await assign(others, null);
  expect((await list({ ...inGerman, assigneeId: 'none' })).totalCount).toBe(2);
  await server.sql(`update users set locales = '{de}' where id = '${idOf('translator')}'`);
  await expect(assign(free, idOf('translator'), null, 'fr')).rejects.toThrow(
    'may not translate “Free” into French',
  );
});

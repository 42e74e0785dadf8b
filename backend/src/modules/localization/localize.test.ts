import { expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, translateAll, writeFields } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'fr-CA' },
  { kind: 'locale', tag: 'de' },
]);

async function newReview(title = 'Fine') {
  const { id } = await server.graphql(
    'mutation ($title: String!) { createReview(input: { title: $title, description: "Text" }) { id } }',
    { title },
  );
  return ownEntity('review', id);
}

const writeTitle = (review, edit, client = server) =>
  writeFields(client, review, 'de', [{ fieldName: 'title', ...edit }]);
const titleOf = async (review) => (await readFields(server, review, 'de'))[0];
const retitle = (review, title) =>
  server.sql(`update reviews set title = '${title}' where id = '${review.entityId}'`);

test('new text waits for review, and editing approved text returns it there', async () => {
  const review = await newReview();
  await writeTitle(review, { fieldValue: 'Gut' });
  expect((await titleOf(review)).state).toBe('REVIEW_PENDING');
  await writeTitle(review, { fieldValue: 'Gut', state: 'APPROVED' });
  await writeTitle(review, { fieldValue: 'Gut' });
  expect((await titleOf(review)).state).toBe('APPROVED');
  await writeTitle(review, { fieldValue: 'Prima' });
  expect((await titleOf(review)).state).toBe('REVIEW_PENDING');
  await writeTitle(review, { fieldValue: ' ' });
  expect(await titleOf(review)).toMatchObject({ state: 'UNTRANSLATED', fieldValue: null });
});

test('a translator writes, and only a reviewer approves or rejects', async () => {
  const [review, translator, reviewer] = [
    await newReview(),
    await server.as('translator'),
    await server.as('translation-reviewer'),
  ];
  await writeTitle(review, { fieldValue: 'Gut' }, translator);
  for (const state of ['APPROVED', 'REJECTED']) {
    await expect(
      writeTitle(review, { fieldValue: 'Gut', state }, translator),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  }
  await writeTitle(review, { fieldValue: 'Gut', state: 'REJECTED', note: 'Too weak' }, reviewer);
  await writeTitle(review, { fieldValue: 'Prima' }, translator);
  expect(await titleOf(review)).toMatchObject({ state: 'REVIEW_PENDING', note: 'Too weak' });
  await writeTitle(review, { fieldValue: 'Prima', state: 'APPROVED' }, reviewer);
  expect(await titleOf(review)).toMatchObject({ state: 'APPROVED', note: null });
});

test('text that breaks a rule is kept, but cannot be approved', async () => {
  const review = await newReview();
  const fieldValue = 'x'.repeat(101);
  await writeTitle(review, { fieldValue });
  await expect(writeTitle(review, { fieldValue, state: 'APPROVED' })).rejects.toThrow(
    'at most 100 characters',
  );
  expect(await titleOf(review)).toMatchObject({ fieldValue, state: 'REVIEW_PENDING' });
});

test('an edit or an approval of text that has changed since is a conflict', async () => {
  const review = await newReview();
  await writeTitle(review, { fieldValue: 'Eins', baseRevision: 0 });
  await expect(writeTitle(review, { fieldValue: 'Zwei', baseRevision: 0 })).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await writeTitle(review, { fieldValue: 'Drei', baseRevision: 1 });
  await expect(
    writeTitle(review, { fieldValue: 'Eins', baseRevision: 1, state: 'APPROVED' }),
  ).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(await titleOf(review)).toMatchObject({ fieldValue: 'Drei', state: 'REVIEW_PENDING' });
});

test('a translation of a source that changed while it was typed arrives outdated, until it is approved', async () => {
  const review = await newReview('Old');
  await retitle(review, 'New');
  await writeTitle(review, { fieldValue: 'Alt', sourceValue: 'Old' });
  await writeTitle(review, { fieldValue: 'Alt', state: 'REJECTED' });
  expect((await titleOf(review)).outdated).toBe(true);
  await writeTitle(review, { fieldValue: 'Alt', state: 'APPROVED' });
  expect((await titleOf(review)).outdated).toBe(false);
});

test('a locale matches in any spelling', async () => {
  const review = await newReview();
  await translateAll(server, review, 'FR_ca');
  const query =
    'query ($input: EntityInput!) { entityLocalization(input: $input, locale: "fr-ca") { languageTag progress { approved } } }';
  expect(await server.graphql(query, { input: review })).toEqual({
    languageTag: 'fr-CA',
    progress: { approved: 2 },
  });
});

test.each([
  ['it', [], 'There is no locale "it"'],
  ['en', [], 'source locale'],
  ['de', [{ fieldName: 'rating', fieldValue: 'x' }], '"rating" is not in'],
  ['de', [{ fieldName: 'title', fieldValue: 'x' }], 'given twice'],
  ['de', [{ fieldName: 'description', fieldValue: '', state: 'APPROVED' }], 'no text to approve'],
])('writing %s %j is refused as a whole', async (locale, more, cause) => {
  const review = await newReview();
  await expect(
    writeFields(server, review, locale, [{ fieldName: 'title', fieldValue: 'Gut' }, ...more]),
  ).rejects.toThrow(cause);
  expect((await titleOf(review)).fieldValue).toBeNull();
});

test('the list finds work by locale, type, state and text', async () => {
  const [done, stale] = [
    await newReview('Listed done'),
    await newReview('Listed stale'),
    await newReview('Listed new'),
  ];
  await translateAll(server, done, 'de');
  await translateAll(server, stale, 'de');
  await writeTitle(done, { fieldValue: 'Nadel im Heu', state: 'APPROVED' });
  await retitle(stale, 'Listed changed');
  async function found(filter) {
    const query = `query ($filter: LocalizationFilter) {
      localizations(filter: $filter, sort: { by: TITLE, direction: ASC }) { items { entityTitle locale } } }`;
    const { items } = await server.graphql(query, {
      filter: { search: 'listed', locale: 'DE', ...filter },
    });
    return items.map(({ entityTitle, locale }) => `${entityTitle} ${locale}`);
  }
  expect(await found({ state: 'APPROVED' })).toEqual(['Listed done de']);
  expect(await found({ state: 'OUTDATED' })).toEqual(['Listed changed de']);
  expect(await found({ state: 'UNTRANSLATED' })).toEqual(['Listed new de']);
  expect(await found({ state: 'UNFINISHED' })).toEqual(['Listed changed de', 'Listed new de']);
  expect(await found({ search: 'nadel', locale: null })).toEqual(['Listed done de']);
  expect(await found({ entityId: done.entityId, locale: null })).toEqual([
    'Listed done de',
    'Listed done fr-CA',
  ]);
  expect(await found({ entityType: 'page' })).toEqual([]);
});

import { beforeEach, expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';

const server = useTestServer();
const fields = '{ id title description rating revision updatedBy }';

function create(values) {
  const input = { title: 'Good', description: 'Very good', ...values };
  return server.graphql(
    `mutation ($input: CreateReviewInput!) { createReview(input: $input) ${fields} }`,
    { input },
  );
}

function update({ id, revision }, edits, client = server) {
  const input = { id, baseRevision: revision, ...edits };
  return client.graphql(
    `mutation ($input: UpdateReviewInput!) { updateReview(input: $input) ${fields} }`,
    { input },
  );
}

async function titles(args = '') {
  return (await server.graphql(`{ reviews${args} { items { title } } }`)).items.map(
    ({ title }) => title,
  );
}

beforeEach(() => server.sql('delete from reviews'));

test.each([
  [{ title: ' ' }, 'title'],
  [{ title: 'x'.repeat(101) }, 'title'],
  [{ description: '' }, 'description'],
  [{ rating: 101 }, 'rating'],
  [{ rating: -1 }, 'rating'],
])('%j is refused at its field', async (values, field) => {
  const refusal = { code: 'INVALID_INPUT', details: { fields: { [field]: expect.any(String) } } };
  await expect(create(values)).rejects.toMatchObject(refusal);
  await expect(update(await create(), values)).rejects.toMatchObject(refusal);
});

test('a title of 100 emoji and a rating of 0 are fine', async () => {
  expect(await create({ title: '😀'.repeat(100), rating: 0 })).toMatchObject({ rating: 0 });
});

test('edits to different fields merge, and the last editor is recorded', async () => {
  const review = await create({ rating: 5 });
  await update(review, { title: 'Mine' });
  expect(await update(review, { rating: null }, await server.as('editor'))).toMatchObject({
    title: 'Mine',
    rating: null,
    revision: 3,
    updatedBy: expect.stringMatching(/^editor/),
  });
});

test('of two edits to one field at once, one is a conflict', async () => {
  const review = await create();
  const results = await Promise.allSettled([
    update(review, { title: 'One' }),
    update(review, { title: 'Two' }),
  ]);
  expect(results.map((result) => result.reason?.code).sort()).toEqual(['CONFLICT', undefined]);
  expect(await titles()).toEqual([results.find(({ value }) => value).value.title]);
});

test('a change by plain SQL conflicts too, and a repeated save does not', async () => {
  const review = await create();
  await server.sql("update reviews set title = 'By hand'");
  await expect(update(review, { title: 'Mine' })).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(await update(review, { title: 'By hand' })).toMatchObject({ revision: 2 });
});

test('the list searches, filters, sorts and pages, and takes wildcards as text', async () => {
  for (const [title, rating] of [
    ['100% fine', 90],
    ['apple pie', 40],
    ['Apple tart', null],
  ])
    await create({ title, rating });
  expect(await titles('(filter: { search: "%" })')).toEqual(['100% fine']);
  expect(await titles('(filter: { search: "PIE apple" })')).toEqual(['apple pie']);
  expect(await titles('(filter: { minRating: 41 })')).toEqual(['100% fine']);
  expect(await titles('(filter: { rated: false })')).toEqual(['Apple tart']);
  expect(await titles('(sort: { by: RATING, direction: DESC })')).toEqual([
    '100% fine',
    'apple pie',
    'Apple tart',
  ]);
  expect(await titles('(sort: { by: TITLE, direction: ASC }, offset: 1, limit: 1)')).toEqual([
    'apple pie',
  ]);
});

test('a bulk delete takes all that match but for the exceptions', async () => {
  const [kept] = [
    await create({ title: 'Spam, kept' }),
    await create({ title: 'Spam' }),
    await create({ title: 'Ham' }),
  ];
  const selection = { filter: { search: 'spam' }, exceptIds: [kept.id] };
  const remove = (selection) =>
    server.graphql(
      'mutation ($selection: ReviewSelection!) { deleteReviews(selection: $selection) }',
      { selection },
    );
  expect(await remove(selection)).toBe(1);
  await expect(remove({})).rejects.toThrow('either ids or a filter');
  expect(await titles()).toEqual(['Ham', 'Spam, kept']);
});

test('an id that is none is not found', async () => {
  expect(await server.graphql('{ review(id: "7") { id } }')).toBeNull();
  await expect(server.graphql('mutation { deleteReview(id: "7") }')).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
});

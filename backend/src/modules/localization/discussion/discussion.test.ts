import { expect, test } from 'vitest';
import { TestEntity } from '../../../testing/TestEntity';
import { useTestServer } from '../../../testing/TestServer';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);

test('history folds autosaves, and keeps each review and any text that was wiped', async () => {
  const entity = await TestEntity.create(server, { name: 'Garden bench' });
  const mine = entity.as(await server.as('translator'));
  for (const name of ['Gar', 'Garten', 'Gartenstuhl']) await mine.write({ name });
  await entity.write({ name: 'Gartenstuhl' }, 'REJECTED');
  for (const name of ['Gartenbank', 'B', 'Bank']) await mine.write({ name });

  const history = await entity.call(
    'query',
    'translationHistory',
    'fieldName: "name"',
    '{ fieldValue state }',
  );
  expect(history.map(Object.values)).toEqual([
    ['Bank', 'REVIEW_PENDING'],
    ['Gartenbank', 'REVIEW_PENDING'],
    ['Gartenstuhl', 'REJECTED'],
    ['Gartenstuhl', 'REVIEW_PENDING'],
  ]);
});

test('an answer reaches whoever asked, and only its author deletes a comment', async () => {
  const entity = await TestEntity.create(server, { name: 'Bank' });
  const [asker, answerer] = [await server.as('translator'), await server.as('editor')];
  const comment = (client, text) =>
    entity
      .as(client)
      .call('mutation', 'addTranslationComment', `fieldName: "name", text: "${text}"`, '{ id }');
  const { id } = await comment(asker, 'River or money?');
  await comment(answerer, 'River.');
  await expect(comment(asker, ' ')).rejects.toThrow('Write a comment first.');

  expect(
    (await asker.graphql('{ notices { items { detail link { segments } } } }')).items,
  ).toMatchObject([{ detail: 'River.', link: { segments: { fieldName: 'name', locale: 'de' } } }]);
  const remove = (client) => client.graphql(`mutation { deleteTranslationComment(id: "${id}") }`);
  const texts = () => entity.call('query', 'translationComments', '', '{ text }');
  await expect(remove(answerer)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(await texts()).toEqual([{ text: 'River or money?' }, { text: 'River.' }]);
  await remove(asker);
  expect(await texts()).toEqual([{ text: 'River.' }]);
});

test('a first question reaches whoever assigned the work', async () => {
  const entity = await TestEntity.create(server, { name: 'Spring' });
  const [translator, editor] = [await server.as('translator'), await server.as('editor')];
  const { id: userId } = await translator.graphql('{ account { id } }');
  await editor.graphql(
    'mutation ($filter: LocalizationFilter, $userId: ID) { assignLocalizations(selection: { filter: $filter }, userId: $userId) }',
    { filter: entity.input, userId },
  );
  await entity
    .as(translator)
    .call('mutation', 'addTranslationComment', 'fieldName: "name", text: "Season?"', '{ id }');
  expect((await editor.graphql('{ notices { items { detail } } }')).items).toEqual([
    { detail: 'Season?' },
  ]);
});

test('resolving takes the comments that are named, of that localization alone, and can be undone', async () => {
  const bank = await TestEntity.create(server, { name: 'Bank' });
  const other = await TestEntity.create(server, { name: 'Bench' });
  const comment = (text) =>
    bank.call('mutation', 'addTranslationComment', `fieldName: "name", text: "${text}"`, '{ id }');
  const { id } = await comment('River or money?');
  await comment('And which river?');
  const resolve = (entity, isResolved) =>
    entity.call(
      'mutation',
      'setTranslationCommentsResolved',
      `ids: ["${id}", "nonsense"], isResolved: ${isResolved}`,
    );
  const resolvers = async () =>
    (await bank.call('query', 'translationComments', '', '{ resolvedBy }')).map(
      ({ resolvedBy }) => resolvedBy,
    );

  await resolve(other, true);
  expect(await resolvers()).toEqual([null, null]);
  await resolve(bank.as(await server.as('translator')), true);
  expect(await resolvers()).toEqual([expect.stringMatching(/translator/i), null]);
  await resolve(bank, false);
  expect(await resolvers()).toEqual([null, null]);
});

test('a dismissed warning stays so through edits, until the source has changed', async () => {
  const entity = await TestEntity.create(server, { name: '15 nails' });
  await entity.write({ name: 'Fünfzehn' });
  await entity.call(
    'mutation',
    'setWarningDismissed',
    'fieldName: "name", warning: "No 15.", isDismissed: true',
  );
  await entity.write({ name: 'Fünfzehn Nägel' });
  expect((await entity.read('name')).dismissedWarnings).toEqual(['No 15.']);
  await entity.changeSource({ name: '15 screws' });
  await entity.write({ name: 'Schrauben' });
  expect((await entity.read('name')).dismissedWarnings).toEqual([]);
});

import { beforeEach, expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { readFields, writeFields } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'locale', tag: 'it', active: false },
]);

const rule = (type, settings, severity = 'ERROR') => ({
  type,
  settings,
  severity,
  message: `Broke ${type}`,
});
const field = (fieldName, sortIndex, ...fieldValidationRules) => ({
  ...{ fieldName, sortIndex, fieldValidationRules },
  ...{ title: fieldName, fieldType: 'STRING', uiFieldType: 'TEXTBOX' },
});
const title = field(
  'title',
  1,
  rule('REQUIRED', { isRequired: true }),
  rule('LENGTH', { maxLength: 3 }, 'WARNING'),
);
const tagline = field('tagline', 2);

let movie;
let count = 0;

function declare(entityFieldDefinitions, more) {
  const input = {
    serviceId: 'media',
    entityType: movie.entityType,
    title: 'Movie',
    entityFieldDefinitions,
    ...more,
  };
  return server.graphql(
    'mutation ($input: EntityDefinitionInput!) { declareEntityDefinition(input: $input) }',
    { input },
  );
}

const upsert = (fields, more) =>
  server.graphql(
    'mutation ($input: SourceEntityInput!) { upsertLocalizationSourceEntity(input: $input) }',
    { input: { ...movie, fields, ...more } },
  );
const remove = (version) =>
  server.graphql(
    'mutation ($input: EntityInput!, $version: Float) { deleteLocalizationSourceEntity(input: $input, sourceVersion: $version) }',
    { input: movie, version },
  );
const validate = () =>
  server.graphql(
    'query ($input: EntityInput!) { validateEntityLocalizations(input: $input) { validationHash validationStatus validationMessages { locale fieldName message severity } } }',
    { input: movie },
  );
const prepare = (hash) =>
  server.graphql(
    'query ($input: PrepareInput!) { prepareEntityLocalizationsForPublishing(input: $input) { localizations } }',
    { input: { ...movie, hash } },
  );
const translate = (fieldName, fieldValue, state = 'APPROVED') =>
  writeFields(server, movie, 'de', [{ fieldName, fieldValue, state }]);
const sources = async () =>
  (await readFields(server, movie, 'de'))?.map(({ sourceValue }) => sourceValue);

beforeEach(async () => {
  movie = { serviceId: 'media', entityType: `movie${++count}`, entityId: '1' };
  await declare([tagline, title]);
  await upsert({ title: 'Up', tagline: 'Fly' });
});

test('fields come in their order, and those that an upsert leaves out keep their values', async () => {
  await upsert({ tagline: 'Soar' });
  expect(await sources()).toEqual(['Up', 'Soar']);
});

test('an older version is ignored, also after a delete', async () => {
  await upsert({ title: 'Five' }, { sourceVersion: 5 });
  await upsert({ title: 'Four' }, { sourceVersion: 4 });
  await remove(3);
  expect(await sources()).toEqual(['Five', 'Fly']);
  await remove(7);
  await upsert({ title: 'Six' }, { sourceVersion: 6 });
  expect(await sources()).toBeUndefined();
});

test('dropping a field hides its translation, and declaring it again brings it back', async () => {
  await translate('tagline', 'Flieg');
  await declare([title]);
  expect(await sources()).toEqual(['Up']);
  const list = `{ localizations(filter: { entityType: "${movie.entityType}" }) { items { progress { total approved } } } }`;
  expect((await server.graphql(list)).items).toEqual([{ progress: { total: 1, approved: 0 } }]);
  await declare([title, tagline]);
  expect((await readFields(server, movie, 'de'))[1].fieldValue).toBe('Flieg');
});

test('a required field with no approved translation is an error, in active locales only', async () => {
  await translate('title', 'Auf', 'REVIEW_PENDING');
  const { validationMessages, ...validation } = await validate();
  expect(validation).toEqual({ validationHash: null, validationStatus: 'ERRORS' });
  expect(validationMessages.filter(({ severity }) => severity === 'ERROR')).toEqual([
    { locale: 'de', fieldName: 'title', message: 'Broke REQUIRED', severity: 'ERROR' },
  ]);
  await expect(prepare('any')).rejects.toMatchObject({ code: 'VALIDATION_ERRORS_FOUND' });
});

test('lengths count graphemes, and an outdated translation is a warning', async () => {
  await translate('title', '👨‍👩‍👧🇩🇪e\u0301');
  expect((await validate()).validationStatus).toBe('OK');
  await upsert({ title: 'Upper' });
  expect(await validate()).toMatchObject({
    validationStatus: 'WARNINGS',
    validationMessages: [{ fieldName: 'title', severity: 'WARNING' }],
  });
});

test('preparing gives the source and approved text only', async () => {
  await translate('title', 'Auf');
  await translate('tagline', 'Flieg', 'REVIEW_PENDING');
  expect((await prepare((await validate()).validationHash)).localizations).toEqual([
    { '@languageTag': 'en', '@isDefaultLocale': true, title: 'Up', tagline: 'Fly' },
    { '@languageTag': 'de', '@isDefaultLocale': false, title: 'Auf' },
  ]);
});

test.each([
  ['the source', () => upsert({ tagline: 'Soar' })],
  ['a translation', () => translate('title', 'Ab')],
  ['the definition', () => declare([title])],
])('the hash no longer matches after a change to %s', async (_what, change) => {
  await translate('title', 'Auf');
  const { validationHash } = await validate();
  await change();
  await expect(prepare(validationHash)).rejects.toMatchObject({ code: 'VALIDATION_HASH_MISMATCH' });
});

test('a field may have a name that objects inherit', async () => {
  await declare([field('constructor', 1), field('__proto__', 2)]);
  expect(await sources()).toEqual([null, null]);
});

test.each([
  [() => declare([title], { serviceId: 'waystation' }), 'kept for this installation'],
  [
    () => upsert({}, { serviceId: 'waystation', entityType: 'review' }),
    'kept for this installation',
  ],
  [() => declare([title, title]), '"title" is defined twice'],
  [() => declare([field('a', 1, rule('REGEX', { pattern: '(' }))]), 'pattern cannot be used'],
  [
    () => declare([field('a', 1, rule('LENGTH', { maxLength: 'ten' }))]),
    'maxLength must be a whole number',
  ],
  [() => declare([field('a', 1, rule('REQUIRED', 7))]), 'settings must be an object'],
  [() => upsert({ titel: 'Up' }), 'no field "titel"'],
  [() => upsert({ title: 5 }), '"title" must be null, or text'],
  [() => upsert([]), 'must be an object'],
  [() => upsert({}, { entityType: 'song' }), 'has not declared the entity type "song"'],
])('bad input names its cause: %#', async (call, cause) => {
  await expect(call()).rejects.toThrow(cause);
  expect(await sources()).toEqual(['Up', 'Fly']);
});

test('a service token does the whole round for its service, and ends with its owner’s rights', async () => {
  const owner = await server.as('administrator');
  const { secret, token } = await owner.graphql(
    'mutation { createServiceToken(name: "Media", serviceId: "media") { secret token { ownerId } } }',
  );
  const service = server.withToken(secret);
  await upsert({ title: 'Up' });
  const approve = () =>
    writeFields(service, movie, 'de', [
      { fieldName: 'title', fieldValue: 'Auf', state: 'APPROVED' },
    ]);

  await approve();
  expect((await readFields(service, movie, 'de'))[0].state).toBe('APPROVED');
  await expect(readFields(service, { ...movie, serviceId: 'waystation' }, 'de')).rejects.toThrow(
    'This token works only with the service id "media".',
  );
  await server.graphql(
    `mutation { updateUser(input: { id: "${token.ownerId}", baseRevision: 1, roles: ["reader"] }) { id } }`,
  );
  await expect(approve()).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

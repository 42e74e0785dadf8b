import { expect, test } from 'vitest';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, translateAll } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);

const relatedTo = (input) =>
  server.graphql(
    'query ($input: EntityInput!) { relatedEntities(input: $input, locale: "DE") { entityType entityTitle progress { approved } } }',
    { input },
  );
const row = (entityType, entityTitle, approved = 0) => ({
  entityType,
  entityTitle,
  progress: { approved },
});

test('a page leads to its documents, a document to its pages, and a node to what it shows', async () => {
  const picture = await TestDocument.upload(
    server,
    'Oak.png',
    await samplePicture().png().toBuffer(),
  );
  const body = `<p><a href="document:${picture.id}">See it</a></p>`;
  await server.import([
    { kind: 'page', name: 'stool', title: 'Stool', body },
    { kind: 'site', key: 'main', name: 'Main', locales: ['en'] },
    { kind: 'node', site: 'main', key: 'stool', label: 'Stools', page: 'stool' },
  ]);
  const page = await TestPage.named(server, 'stool');
  const document = ownEntity('document', picture.id);
  await translateAll(server, document, 'de');
  const [node] = await server.sql('select id from nodes');

  expect(await relatedTo(page.entity)).toEqual([row('document', 'Oak', 1)]);
  expect(await relatedTo(document)).toEqual([row('page', 'Stool')]);
  expect(await relatedTo(ownEntity('node', node.id))).toEqual([row('page', 'Stool')]);
});

test('another service names its own, which stay until it names others', async () => {
  const key = (entityId) => ({ entityType: 'movie', entityId });
  const upsert = (entityId, more) =>
    server.graphql(
      'mutation ($input: SourceEntityInput!) { upsertLocalizationSourceEntity(input: $input) }',
      { input: { serviceId: 'media', ...key(entityId), fields: {}, ...more } },
    );
  await server.graphql(`mutation { declareEntityDefinition(input: {
    serviceId: "media", entityType: "movie", title: "Movie", entityFieldDefinitions: [] }) }`);
  const first = { serviceId: 'media', ...key('I') };

  await upsert('I', { related: [key('II'), key('unknown')] });
  await upsert('II');
  await upsert('I');
  expect(await relatedTo(first)).toEqual([row('movie', 'II')]);
  await upsert('I', { related: [] });
  expect(await relatedTo(first)).toEqual([]);
});

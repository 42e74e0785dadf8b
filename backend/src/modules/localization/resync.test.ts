import { expect, test } from 'vitest';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, translateAll } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }], { role: 'portal' });

async function resyncReviews() {
  const types = await server.graphql(
    'mutation { resyncLocalization { entityType checked added mended removed } }',
  );
  const { entityType, ...counts } = types.find((type) => type.entityType === 'review');
  return counts;
}

const listed = async () =>
  (
    await server.graphql(
      '{ localizations(sort: { by: TITLE, direction: ASC }) { items { entityTitle updatedAt progress { approved outdated } } } }',
    )
  ).items;

test('it finds what was written behind the triggers, keeps translations, and touches nothing else', async () => {
  const rows = await server.sql(
    "insert into reviews (title, description) select unnest(array['A', 'B', 'C', 'D']), 'Text' returning id",
  );
  for (const { id } of rows) await translateAll(server, ownEntity('review', id), 'de');
  const [untouched] = await listed();
  await server.sql(`
    alter table reviews disable trigger user;
    update reviews set title = 'B2' where title = 'B';
    delete from reviews where title = 'C';
    insert into reviews (title, description) values ('E', 'Text');
    update translation_progress set approved = 0
    where source_id = (select id from source_entities where title = 'D')`);

  expect(await resyncReviews()).toEqual({ checked: 5, added: 1, mended: 2, removed: 1 });
  expect(await listed()).toMatchObject([
    untouched,
    { entityTitle: 'B2', progress: { approved: 2, outdated: 1 } },
    { entityTitle: 'D', progress: { approved: 2, outdated: 0 } },
    { entityTitle: 'E', progress: { approved: 0 } },
  ]);
  expect(await resyncReviews()).toEqual({ checked: 4, added: 0, mended: 0, removed: 0 });

  // The triggers are at work again.
  await server.sql("update reviews set title = 'A2' where title = 'A'");
  const [title] = await readFields(server, ownEntity('review', rows[0].id), 'de');
  expect(title.sourceValue).toBe('A2');
});

import { expect, test } from 'vitest';
import { inTransaction } from '../../platform/database/transactions';
import { useTestServer } from '../../testing/TestServer';
import { saveLocale } from './locales';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'site', key: 'main', name: 'Main', locales: ['de'] },
]);

const call = (name) => (input) =>
  server.graphql(
    `mutation ($input: LocaleInput!) { ${name}(input: $input) { tag direction fallback } }`,
    { input },
  );
const [create, update] = [call('createLocale'), call('updateLocale')];
const remove = (tag) =>
  server.graphql('mutation ($tag: String!) { deleteLocale(tag: $tag) }', { tag });

test('a tag is stored in canonical form, once', async () => {
  expect(await create({ tag: 'AR_eg' })).toMatchObject({ tag: 'ar-EG', direction: 'rtl' });
  await expect(create({ tag: 'ar-eg' })).rejects.toThrow('exists already');
  await expect(create({ tag: 'german' })).rejects.toThrow('no language tag');
});

test('fallbacks cannot go in a circle', async () => {
  await create({ tag: 'de-AT', fallback: 'de' });
  await expect(update({ tag: 'de', fallback: 'de-at' })).rejects.toThrow('lead back to de');
  expect(await update({ tag: 'de-AT', fallback: null })).toMatchObject({ fallback: null });
});

test('only a locale that nothing uses can be deleted', async () => {
  await create({ tag: 'sv' });
  expect(await remove('sv')).toBe(true);
  for (const tag of ['de', 'en'])
    await expect(remove(tag)).rejects.toMatchObject({ code: 'IN_USE' });
});

test('there is always one active default, and changing it relabels no text', async () => {
  await expect(update({ tag: 'en', isActive: false })).rejects.toThrow('always active');
  await expect(update({ tag: 'en', isDefault: false })).rejects.toThrow('stays the default');
  await server.graphql(
    'mutation { createReview(input: { title: "English", description: "Text" }) { id } }',
  );
  await server.graphql('{ localizations { totalCount } }');
  await update({ tag: 'de', isDefault: true });
  await server.sql("update reviews set title = 'Still English'");

  const locales = await server.graphql('{ locales { tag isDefault } }');
  expect(locales.filter(({ isDefault }) => isDefault)).toEqual([{ tag: 'de', isDefault: true }]);
  const { items } = await server.graphql(
    '{ localizations(filter: { locale: "de" }) { items { entityTitle sourceLocale } } }',
  );
  expect(items).toEqual([{ entityTitle: 'Still English', sourceLocale: 'en' }]);
});

test('people write on in a locale while an import that names it is under way', async () => {
  await inTransaction(server.waystation.context, async (context) => {
    await saveLocale(context, { tag: 'en' });
    const created =
      'mutation { createPage(input: { title: "Meanwhile", sourceLocale: "en" }) { title } }';
    expect(await server.graphql(created)).toEqual({ title: 'Meanwhile' });
  });
});

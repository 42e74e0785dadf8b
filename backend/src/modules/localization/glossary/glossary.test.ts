import { expect, test } from 'vitest';
import { useTestServer } from '../../../testing/TestServer';

const server = useTestServer(['de', 'fr', 'fr-CA'].map((tag) => ({ kind: 'locale', tag })));

const wordings = (texts) => Object.entries(texts).map(([locale, text]) => ({ locale, text }));
const save = (input) =>
  server.graphql(
    'mutation ($input: GlossaryTermInput!) { saveGlossaryTerm(input: $input) { id text translations { locale text } } }',
    { input },
  );

async function pairsOf(from, to) {
  const terms = await server.graphql(
    `{ glossary(sourceLocale: "${from}", locale: "${to}") { text translation } }`,
  );
  return Object.fromEntries(terms.map(({ text, translation }) => [text, translation]));
}

test('a term serves every pair of its locales, and a name every locale', async () => {
  await save({ text: 'chair', translations: wordings({ de: 'Stuhl', FR: 'chaise' }) });
  await save({ text: 'cart', translations: wordings({ fr: 'panier', fr_ca: 'chariot' }) });
  await save({ text: 'Oak & Ash', isTranslatable: false });

  expect(await pairsOf('en', 'fr-CA')).toEqual({
    chair: 'chaise',
    cart: 'chariot',
    'Oak & Ash': null,
  });
  expect(await pairsOf('de', 'en')).toEqual({ Stuhl: 'chair', 'Oak & Ash': null });
  expect(await pairsOf('fr', 'de')).toEqual({ chaise: 'Stuhl', panier: null, 'Oak & Ash': null });
});

test('two people who edit different translations of a term both keep theirs', async () => {
  const { id } = await save({
    text: ' shelf  board ',
    translations: wordings({ 'fr-CA': 'tablette' }),
  });
  await Promise.all([
    save({ id, translations: wordings({ de: 'Brett' }) }),
    save({ id, translations: wordings({ fr: 'étagère', 'fr-CA': '' }) }),
  ]);
  expect(await save({ id })).toEqual({
    id,
    text: 'shelf board',
    translations: wordings({ de: 'Brett', fr: 'étagère' }),
  });
  const found = await server.graphql(
    '{ glossaryTerms(filter: { search: "BRETT shelf" }) { items { id } } }',
  );
  expect(found.items).toEqual([{ id }]);
});

test('a repeated, empty or deleted term is refused with the reason', async () => {
  const { id } = await save({ text: 'lamp' });
  await expect(save({ text: 'lamp ' })).rejects.toThrow('"lamp" is in the glossary already.');
  await expect(save({ text: ' ' })).rejects.toThrow('Enter the term.');
  expect(
    await server.graphql(`mutation { deleteGlossaryTerms(selection: { ids: ["${id}"] }) }`),
  ).toBe(1);
  await expect(save({ id, text: 'lantern' })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

import { expect, test } from 'vitest';
import { TestEntity } from '../../testing/TestEntity';
import { useTestServer } from '../../testing/TestServer';
import { indexTexts } from './searchableTexts';

const server = useTestServer(['de', 'el'].map((tag) => ({ kind: 'locale', tag })));

async function listed(args) {
  const { items } = await server.graphql(
    `{ localizations(${args}) { items { entityTitle locale } } }`,
  );
  return items.map(({ entityTitle, locale }) => `${entityTitle} ${locale}`);
}

test('a search finds any part of a word that is shown, whether or not it is indexed yet', async () => {
  const stool = await TestEntity.create(server, {
    name: 'Stool',
    terms: '<p>Oak, <strong>100%</strong></p>',
  });
  await stool.write({ name: 'Bürostuhl', terms: '<p>Eiche</p>' });
  await new TestEntity(server, stool.input, 'el').write({ name: 'ΠΑΣΣΑΛΟΣ' });
  const expected = {
    'oak 100%': ['Stool de', 'Stool el'],
    'STUHL eich': ['Stool de'],
    ΠΑΣ: ['Stool el'],
    BÜ: ['Stool de'],
    strong: [],
    O_k: [],
  };
  async function searchAll() {
    const found = {};
    for (const search of Object.keys(expected))
      found[search] = (await listed(`filter: { search: "${search}" }`)).sort();
    return found;
  }

  expect(await searchAll()).toEqual(expected);
  await indexTexts.run(server.waystation.context, {});
  expect(await server.sql('select from searchable_texts where not is_indexed')).toEqual([]);
  expect(await searchAll()).toEqual(expected);

  await stool.write({ name: 'Hocker' });
  expect(await listed('filter: { search: "stuhl" }')).toEqual([]);
  expect(await listed('filter: { search: "hocker" }')).toEqual(['Stool de']);
});

test('the newest come first, page by page, whether their source or their translation changed', async () => {
  const entities = [];
  for (const name of 'ABCDEF') entities.push(await TestEntity.create(server, { name }));
  await entities[1].write({ name: 'b' });
  await entities[3].changeSource({ name: 'D', story: 'New' });
  await entities[0].write({ name: 'a' });

  const pages = [];
  for (let offset = 0; offset < 15; offset += 3)
    pages.push(...(await listed(`offset: ${offset}, limit: 3`)));
  expect(pages.slice(0, 4)).toEqual(['A de', 'D el', 'D de', 'B de']);
  expect(pages).toEqual((await listed('sort: { by: UPDATED_AT, direction: ASC }')).reverse());
});

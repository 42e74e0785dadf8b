import { beforeAll, expect, test } from 'vitest';
import { page } from '../../testing/lines';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';

const names = [...'abcd'];
const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'relation-type', key: 'series', name: 'Series', circle: true },
  { kind: 'relation-type', key: 'see-also', name: 'See also' },
  ...names.map((name) =>
    page(name, { title: name, translations: name === 'a' ? { de: { title: 'A' } } : {} }),
  ),
]);
const ids = {};
beforeAll(async () => {
  for (const name of names) ids[name] = (await TestPage.named(server, name)).id;
});

const change =
  (mutation) =>
  (type, [from, to]) =>
    server.graphql(
      `mutation { ${mutation}(type: "${type}", from: { pageId: "${ids[from]}" }, to: { pageId: "${ids[to]}" }) }`,
    );
const [relate, unrelate] = [change('relatePages'), change('unrelatePages')];
const relationsOf = (name) =>
  server.graphql(`{ pageRelations(page: { pageId: "${ids[name]}" }) { type title locale } }`);

async function joined(type) {
  const all = await Promise.all(names.map(relationsOf));
  return all.map((own) => own.flatMap((one) => (one.type === type ? one.title : [])).join(''));
}

test('linking merges circles, and removing a member leaves the rest joined', async () => {
  await relate('series', 'ab');
  await relate('series', 'cd');
  expect(await joined('series')).toEqual(['b', 'a', 'd', 'c']);
  await relate('series', 'bc');
  await relate('series', 'ad');
  expect(await joined('series')).toEqual(['bcd', 'acd', 'abd', 'abc']);
  await unrelate('series', 'ab');
  expect(await joined('series')).toEqual(['cd', '', 'ad', 'ac']);
  await server.import([{ kind: 'page', name: 'a', relations: [{ type: 'series', page: 'b' }] }]);
  expect(await joined('series')).toEqual(['b', 'a', 'd', 'c']);
});

test('pairs do not merge, and their type can go only after them', async () => {
  await relate('see-also', 'ab');
  await relate('see-also', 'bc');
  await relate('see-also', 'ba');
  expect(await joined('see-also')).toEqual(['b', 'ac', 'b', '']);
  const deletion = () => server.graphql('mutation { deleteRelationType(key: "see-also") }');
  await expect(deletion()).rejects.toMatchObject({ code: 'IN_USE' });
  await unrelate('see-also', 'ab');
  expect(await joined('see-also')).toEqual(['', 'c', 'b', '']);
  await unrelate('see-also', 'cb');
  expect(await deletion()).toBe(true);
});

test('variations are joined by the translation relation, which nobody edits', async () => {
  expect(await relationsOf('a')).toContainEqual({ type: 'translation', title: 'a', locale: 'de' });
  expect(await joined('translation')).toEqual(['a', '', '', '']);
  await expect(relate('translation', 'ab')).rejects.toThrow('built in');
  await expect(relate('series', 'aa')).rejects.toThrow('the page itself');
});

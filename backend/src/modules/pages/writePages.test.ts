import { expect, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { readFields, translateAll } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);

test('a name is made from the title, and is never taken twice', async () => {
  const names = [];
  for (const title of ['Über uns', 'Über uns!', '???'])
    names.push((await TestPage.create(server, { title })).name);
  expect(names).toEqual(['über-uns', 'über-uns-2', 'page']);
  await expect(TestPage.create(server, { title: 'Other', name: 'über-uns' })).rejects.toThrow(
    'Another page has the name',
  );
});

test('a body is cleaned on its way in', async () => {
  const page = await TestPage.create(server, {
    title: 'Clean',
    body: '<p onclick="x()">Hi<script>x()</script></p>',
  });
  expect((await page.variation()).draft.body).toMatch(/^<p data-id="\w+">Hi<\/p>$/);
  expect((await page.edit({ body: '<a href="javascript:x()">Link</a>' })).body).not.toContain(
    'javascript',
  );
});

test('edits to different parts merge, to the same part conflict, and a repeated save is harmless', async () => {
  const page = await TestPage.create(server, { title: 'Shared' });
  await page.edit({ baseRevision: 1, title: 'Hers' });
  const saved = await page.edit({ baseRevision: 1, body: '<b>His</b>' });
  expect(saved).toMatchObject({ title: 'Hers', revision: 3 });
  expect(await page.edit({ baseRevision: 1, body: '<b>His</b>' })).toEqual(saved);
  await expect(page.edit({ baseRevision: 1, title: 'Mine' })).rejects.toMatchObject({
    code: 'CONFLICT',
    details: { fields: { title: expect.any(String) } },
  });
});

test("one person's saves fold into one minor version, and publishing makes a major one", async () => {
  const page = await TestPage.create(server, { title: 'One' });
  await page.edit({ title: 'Two' });
  await page.publish();
  await page.publish();
  await page.edit({ title: 'Three' });
  const input = { id: page.id, baseRevision: 3, title: 'Four' };
  await (
    await server.as('editor')
  ).graphql(
    'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { title } }',
    { input },
  );
  const versions =
    await server.sql(`select major || '.' || minor || ' ' || (content #>> '{fields,title}') as line
    from versions where subject_id = '${page.id}' order by major, minor`);
  expect(versions.map(({ line }) => line)).toEqual(['0.1 Two', '1.0 Two', '1.1 Three', '1.2 Four']);
});

test('translations stay with their paragraphs when one is edited, one moved and one inserted', async () => {
  const p = (id, text) => `<p data-id="${id}">${text}</p>`;
  const page = await TestPage.create(server, {
    title: 'Stable',
    body: p('a', 'A') + p('b', 'B') + p('c', 'C'),
  });
  await translateAll(server, page.entity, 'de');
  await page.edit({ body: p('c', 'C') + p('n', 'New') + p('a', 'A, edited') + p('b', 'B') });
  const fields = await readFields(server, page.entity, 'de');
  expect(fields.map(({ fieldValue, outdated }) => [fieldValue, outdated])).toEqual([
    ['de: Stable', false],
    ['de: C', false],
    [null, false],
    ['de: A', true],
    ['de: B', false],
  ]);
});

test('a linked variation is not edited as a page', async () => {
  const page = await TestPage.create(server, { title: 'Linked' });
  await expect(page.edit({ title: 'Verknüpft' }, 'de')).rejects.toThrow('Localization Details');
});

test('a deleted page leaves the live site, the lists and the translators, and frees its name', async () => {
  const page = await TestPage.create(server, { title: 'Doomed' });
  await page.publish();
  expect(await page.liveText()).toBe('Doomed');
  expect(
    await server.graphql(
      'mutation { deletePages(selection: { filter: { search: "doomed", status: LIVE } }) }',
    ),
  ).toBe(1);
  expect(await page.liveText()).toBeUndefined();
  expect(await readFields(server, page.entity, 'de')).toBeNull();
  await expect(page.publish()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect((await TestPage.create(server, { title: 'Doomed' })).name).toBe('doomed');
});

import { beforeEach, expect, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { TestSubject } from '../../testing/TestSubject';

const server = useTestServer([
  { kind: 'site', key: 'main', name: 'Main', locales: ['en'], home: 'home' },
  { kind: 'page', name: 'home', title: 'Welcome', publish: true },
]);
const design = new TestDesign(server);
const footer = 'slots/footer.liquid';
const home = async () => (await server.visit('main.localhost/')).body;
const textOf = async (path) => (await design.read(`file(path: "${path}") { text }`)).file?.text;
const change = (call) => server.graphql(`mutation { ${call} { revision } }`);
const asSubject = async () => new TestSubject(server, 'design', (await design.read('id')).id);

beforeEach(() => design.install());

test('a change shows in the preview of the draft, and on the live site once it is published', async () => {
  await design.save(footer, 'Brand new');
  await design.save('assets/new style.css', 'a {}');
  const { id } = await server.graphql('{ pageByName(name: "home") { id } }');
  expect((await server.request(`/api/v1/preview/${id}?design=draft`)).body).toContain('Brand new');
  expect((await server.request(`/api/v1/preview/${id}`)).body).not.toContain('Brand new');
  expect((await server.request('/_/design/draft/new%20style.css')).body).toBe('a {}');
  expect((await server.visit('main.localhost/_/design/draft/new%20style.css')).status).toBe(404);
  expect(await home()).not.toContain('Brand new');
  expect((await design.read('changes { path status }')).changes).toEqual([
    { path: 'assets/new style.css', status: 'ADDED' },
    { path: footer, status: 'CHANGED' },
  ]);

  await design.publish();
  expect(await home()).toContain('Brand new');
  expect((await design.read('changes { path }')).changes).toEqual([]);
});

test('only those who may edit the design can preview its draft', async () => {
  const { id } = await server.graphql('{ pageByName(name: "home") { id } }');
  expect(
    (await (await server.as('editor')).request(`/api/v1/preview/${id}?design=draft`)).status,
  ).toBe(403);
});

test('edits to different files merge, and to the same file conflict unless they agree', async () => {
  const { revision } = await design.read('revision');
  await Promise.all([
    design.save(footer, 'mine', revision),
    design.save('b.liquid', 'b', revision),
  ]);
  await design.save(footer, 'mine', revision);
  await expect(design.save(footer, 'theirs', revision)).rejects.toMatchObject({ code: 'CONFLICT' });
  await expect(
    change(`deleteDesignFile(path: "b.liquid", baseRevision: ${revision})`),
  ).rejects.toMatchObject({ code: 'CONFLICT' });
  expect([await textOf(footer), await textOf('b.liquid')]).toEqual(['mine', 'b']);
});

test('saving a file that was renamed meanwhile is a conflict', async () => {
  const { revision } = await design.save('a.liquid', 'a');
  await change('renameDesignFile(from: "a.liquid", to: "parts/a.liquid")');
  await expect(design.save('a.liquid', 'more', revision)).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  expect(await textOf('parts/a.liquid')).toBe('a');
});

test('a draft with errors is saved, and cannot be published', async () => {
  await design.save(footer, '\n{% if %}');
  expect((await design.read('problems { file line severity }')).problems).toContainEqual({
    file: footer,
    line: 2,
    severity: 'ERROR',
  });
  await expect(design.publish()).rejects.toThrow(`1 error cannot be published. ${footer}:2`);
  expect(await home()).toContain('Welcome');
});

test('nothing is published that the publisher has not seen', async () => {
  const { revision } = await design.save(footer, 'seen');
  await design.save(footer, 'unseen');
  await expect(design.publish(revision)).rejects.toMatchObject({ code: 'CONFLICT' });
});

test('restoring makes a draft, and keeps the draft that it replaces', async () => {
  await design.install({ [footer]: 'first' });
  await design.install({ [footer]: 'second' });
  await design.save(footer, 'unfinished');
  await design.save(footer, 'unfinished work');
  const subject = await asSubject();
  const [draft, live, , first] = await subject.history();
  expect(live.isLive).toBe(true);
  expect(await subject.compare(live.number, draft.number)).toEqual([
    { label: footer, kind: 'CHANGED', before: 'second', after: 'unfinished work' },
  ]);

  await subject.restore(first.number);
  expect(await textOf(footer)).toBe('first');
  expect(await home()).toContain('second');
  await subject.restore(draft.number);
  expect(await textOf(footer)).toBe('unfinished work');
});

test('a push says which version holds the draft that it replaced', async () => {
  await design.save(footer, 'made in the portal');
  const { replaced } = await design.push();
  await (await asSubject()).restore(replaced.number);
  expect(await textOf(footer)).toBe('made in the portal');
});

test.each([
  ['../a.css', 'cannot start or end with a dot'],
  ['a//b.css', 'names between its slashes'],
  ['c:a.css', 'cannot have any of'],
  ['aux.css', 'Windows cannot store'],
  ['ARTICLE.liquid', 'would be one file on some systems'],
  ['article.liquid/a.css', 'both a file and the folder'],
])('the path %s is refused', (path, message) =>
  expect(design.save(path, '')).rejects.toThrow(message),
);

test('CmsSite.xml stays, no rename replaces a file, and sizes are limited', async () => {
  await expect(change('renameDesignFile(from: "CmsSite.xml", to: "a.xml")')).rejects.toThrow(
    'needs CmsSite.xml',
  );
  await expect(
    change('renameDesignFile(from: "notice.liquid", to: "article.liquid")'),
  ).rejects.toThrow('already');
  await expect(design.save('a.css', 'a'.repeat(2 * 1024 * 1024 + 1))).rejects.toThrow(
    '2 MB at most',
  );
});

test("a start brings the release's starter only while nobody has changed the design", async () => {
  const other = new TestServer();
  const itsDesign = new TestDesign(other);
  const restart = () => other.stop().then(() => other.start());
  await other.start();
  try {
    await other.sql(`update designs set files = files - '${footer}'`);
    await restart();
    expect((await itsDesign.read('files { path }')).files).toContainEqual({ path: footer });

    await itsDesign.install({ [footer]: 'Ours' });
    await restart();
    expect((await other.visit('localhost/')).body).toContain('Ours');
  } finally {
    await other.stop();
  }
});

import { beforeAll, expect, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { TestPerson } from '../../testing/TestPerson';
import { TestRelease } from '../../testing/TestRelease';
import { useTestServer } from '../../testing/TestServer';
import { noticesOf, TestSubject, workOf } from '../../testing/TestSubject';
import { translateAll } from '../../testing/translate';

const site = { kind: 'site', locales: ['en', 'de'], untranslated: 'notFound' };
const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'locale', tag: 'de' },
  { ...site, key: 'lax', name: 'Lax' },
  { ...site, key: 'strict', name: 'Strict', requiresApproval: true },
]);

let editor, approver, siteIds;
beforeAll(async () => {
  [editor, approver] = [await server.as('editor'), await server.as('approver')];
  siteIds = Object.fromEntries((await server.sql('select key, id from sites')).map(Object.values));
});

const pageOf = ({ id }, locale) => ({ type: 'page', id, locale });
const linkTo = ({ id }) => `<p><a href="document:${id}">File</a></p>`;

async function shownAt(address) {
  const { status, body } = await server.visit(address);
  return status === 200 ? (/<h1[^>]*>(.*?)<\/h1>/s.exec(body)?.[1] ?? body) : status;
}

async function livePage(name, more) {
  const node = { kind: 'node', site: 'lax', key: name, label: name, page: name };
  await server.import([{ kind: 'page', name, title: 'Old', publish: true, ...more }, node]);
  const page = await TestPage.named(server, name);
  await page.edit({ title: 'New' });
  return Object.assign(page, { shown: () => shownAt(`lax.localhost/${name}`) });
}

/** A page with a file and a translation, on a node. None of it is live. */
async function launchOn(key, title) {
  const file = await TestDocument.upload(editor, `${title}.txt`);
  const page = await TestPage.create(editor, { title, body: linkTo(file) });
  await translateAll(editor, page.entity, 'de', 'REVIEW_PENDING');
  await translateAll(server, page.entity, 'de');
  const input = { siteId: siteIds[key], label: `On ${title}`, pageId: page.id };
  await editor.graphql('mutation ($input: CreateNodeInput!) { createNode(input: $input) { id } }', {
    input,
  });
  const release = await TestRelease.create(editor, { type: 'navigation', id: siteIds[key] });
  await release.add([pageOf(page)], 'allLocales: true');
  const paths = [`on-${page.name}`, `de/on-${page.name}`, `files/${file.name}`];
  return {
    page,
    release,
    shown: () => Promise.all(paths.map((path) => shownAt(`${key}.localhost/${path}`))),
  };
}

test('pages, locales, documents and navigation go live together, and are rolled back together', async () => {
  const { page, release, shown } = await launchOn('lax', 'Fair');
  const [changed, retired] = [await livePage('changed'), await livePage('retired')];
  const prices = await (await TestDocument.upload(server, 'prices.txt', 'Old prices')).publish();
  await changed.edit({ body: linkTo(prices) });
  await prices.replace('prices.txt', 'New prices');
  await release.add([pageOf(changed), { type: 'document', id: prices.id }]);
  await release.add([pageOf(retired)], 'step: UNPUBLISH');
  const all = async () => [
    ...(await shown()),
    await changed.shown(),
    await retired.shown(),
    await shownAt('localhost/files/prices.txt'),
  ];
  const before = [404, 404, 404, 'Old', 'Old', 'Old prices'];
  const after = ['Fair', 'de: Fair', 'Some text', 'New', 404, 'New prices'];
  expect(await release.states()).toEqual(Array(6).fill('READY'));
  expect(await all()).toEqual(before);

  await release.as(approver).call('publishRelease');
  expect(await all()).toEqual(after);
  expect(await noticesOf(editor)).toContain('approver-2 published the release “Launch”.');
  await expect(release.add([pageOf(page)])).rejects.toThrow('has already published');
  await changed.edit({ title: 'Newer' });

  await release.call('rollBackRelease');
  expect(await all()).toEqual(before);
  expect((await changed.variation()).draft.title).toBe('Newer');
  await expect(release.call('rollBackRelease')).rejects.toThrow('nothing to roll back');
  await release.call('publishRelease');
  expect(await all()).toEqual(after.with(3, 'Newer'));
});

test('a new page and its translation are approved as they will go live, and not before', async () => {
  const { page, release, shown } = await launchOn('strict', 'Gala');
  expect((await release.review()).steps).toEqual(['SUBMIT']);
  await expect(release.call('publishRelease')).rejects.toMatchObject({ code: 'APPROVAL_REQUIRED' });

  await release.call('submitRelease');
  expect(await release.states()).toEqual(['SUBMITTED', 'SUBMITTED', 'READY']);
  expect((await release.as(approver).review()).steps).toEqual(['APPROVE', 'REJECT']);
  expect((await workOf(approver))['Releases to approve']).toEqual(['Launch']);
  await release.as(approver).call('rejectRelease', 'comment: "Too early"');
  expect((await release.review()).items[0]).toMatchObject({
    state: 'REJECTED',
    reason: 'approver-2: Too early',
  });
  await release.call('submitRelease');
  await release.as(approver).call('approveRelease');
  expect((await release.review()).steps).toEqual(['PUBLISH']);
  expect(await workOf(approver)).not.toHaveProperty('Releases to approve');

  await page.edit({ title: 'Gala night' });
  await translateAll(server, page.entity, 'de');
  expect(await release.states()).toEqual(['NEEDS_APPROVAL', 'NEEDS_APPROVAL', 'READY']);
  await expect(release.call('publishRelease')).rejects.toMatchObject({ code: 'APPROVAL_REQUIRED' });
  await release.call('submitRelease');
  await release.as(approver).call('approveRelease');
  expect(await shown()).toEqual([404, 404, 404]);
  await release.call('publishRelease');
  expect(await shown()).toEqual(['Gala night', 'de: Gala night', 'Some text']);
  await release.call('rollBackRelease');
  expect(await shown()).toEqual([404, 404, 404]);
});

test('nobody approves their own work through a release, and one refusal leaves everything as it was', async () => {
  const both = await server.as('editor', 'approver');
  const { page } = await launchOn('strict', 'Ball');
  const file = await (await TestDocument.upload(server, 'rules.txt', 'Old rules')).publish();
  const free = await livePage('free', { body: linkTo(file) });
  await file.replace('rules.txt', 'New rules');
  const release = await TestRelease.create(
    both,
    { type: 'document', id: file.id },
    pageOf(free),
    pageOf(page),
  );
  await release.call('submitRelease');
  await expect(release.call('approveRelease')).rejects.toThrow('nothing for you to approve');
  await expect(release.call('publishRelease')).rejects.toThrow('“Ball” in English needs approval');
  expect([await free.shown(), await shownAt('lax.localhost/files/rules.txt')]).toEqual([
    'Old',
    'Old rules',
  ]);
  expect((await release.as(server).review()).steps).toContain('PUBLISH_DIRECTLY');
});

test("a translation whose source is not in the release gives none of the source's draft away", async () => {
  const page = await livePage('embargo');
  await translateAll(server, page.entity, 'de');
  const release = await TestRelease.create(editor, pageOf(page, 'de'));
  await expect(release.call('publishRelease')).rejects.toThrow(
    'a source draft that is not published',
  );
  await editor.graphql(
    `mutation { updateRelease(input: { id: "${release.id}", baseRevision: 1, allowUnapproved: true }) { id } }`,
  );
  await release.call('publishRelease');
  expect(await shownAt('lax.localhost/de/embargo')).toBe('Old');
});

test('what changed after the publisher looked does not go live', async () => {
  const page = await livePage('seen');
  const release = await TestRelease.create(editor, pageOf(page));
  const { fingerprint, items } = await release.review();
  expect(items[0].changes).toEqual([{ label: 'Title', before: 'Old', after: 'New' }]);
  await page.edit({ title: 'Unseen' });
  await expect(release.call('publishRelease', `fingerprint: "${fingerprint}"`)).rejects.toThrow(
    'has changed since you saw it',
  );
  expect(await page.shown()).toBe('Old');
});

test('each item that holds a release up says why', async () => {
  const [fine, held, gone, broken] = [
    await livePage('a'),
    await livePage('b'),
    await livePage('c'),
    await livePage('d'),
  ];
  const release = await TestRelease.create(
    editor,
    ...[fine, held, gone, broken].map((page) => pageOf(page)),
  );
  await new TestSubject(server, 'page', held.id).step('checkOut');
  await server.graphql(`mutation { deletePages(selection: { ids: ["${gone.id}"] }) }`);
  await server.sql(
    `update page_drafts set content = jsonb_set(content, '{template}', '"lost"') where page_id = '${broken.id}'`,
  );
  const { items, steps } = await release.review();
  expect(steps).toEqual([]);
  expect(items.map(({ reason }) => reason).sort()).toEqual([
    expect.stringContaining('"d" cannot be published'),
    'Administrator has checked it out.',
    expect.stringContaining('It has been deleted'),
    null,
  ]);
  const blocked = items.filter(({ state }) => state === 'BLOCKED').map(({ id }) => id);
  await release.call('removeFromRelease', `itemIds: ${JSON.stringify(blocked)}`);
  await release.call('publishRelease');
  expect(await fine.shown()).toBe('New');
});

test.each([
  ['KEEP', 'Mended'],
  ['ROLL_BACK', 'Old'],
])('a rollback asks about later work, and %s leaves "%s"', async (choice, title) => {
  const [later, other] = [
    await livePage(`later-${title.toLowerCase()}`),
    await livePage(`other-${title.toLowerCase()}`),
  ];
  const release = await TestRelease.create(editor, pageOf(later), pageOf(other));
  await release.call('publishRelease');
  await later.edit({ title: 'Mended' });
  await later.publish();
  await expect(release.call('rollBackRelease')).rejects.toThrow(
    '"Mended" changed on the live site',
  );
  await release.call('rollBackRelease', `superseded: ${choice}`);
  expect([await later.shown(), await other.shown()]).toEqual([title, 'Old']);
});

test('releases of one page roll back in turn, and a file comes back as it was live', async () => {
  const file = await TestDocument.upload(server, 'map.txt', 'Live map');
  const page = await livePage('stacked', { body: linkTo(file) });
  const [first, second] = [
    await TestRelease.create(editor, pageOf(page)),
    await TestRelease.create(editor, pageOf(page)),
  ];
  await page.edit({ body: '<p>No file</p>' });
  await first.call('publishRelease');
  expect(await shownAt('lax.localhost/files/map.txt')).toBe(404);
  await file.replace('map.txt', 'Draft map');
  await page.edit({ title: 'Newest' });
  await second.call('publishRelease');
  await second.call('rollBackRelease');
  await first.call('rollBackRelease');
  expect([await page.shown(), await shownAt('lax.localhost/files/map.txt')]).toEqual([
    'Old',
    'Live map',
  ]);
});

test('two who publish at once make one version', async () => {
  const page = await livePage('raced');
  const release = await TestRelease.create(editor, pageOf(page));
  const tries = await Promise.allSettled(
    [editor, approver].map((one) => release.as(one).call('publishRelease')),
  );
  expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await page.variation()).liveVersion).toBe(2);
});

test('what a person may not see is left out, and keeps them from acting on the whole', async () => {
  const [open, closed] = [await livePage('open'), await livePage('closed')];
  await closed.edit({ title: 'Secret' });
  const release = await TestRelease.create(editor, pageOf(open), pageOf(closed));
  const outsider = await TestPerson.create(server, {
    roles: ['editor'],
    rules: { [closed.id]: [] },
  });
  const theirs = release.as(outsider);
  expect(await theirs.review()).toMatchObject({
    items: [{ title: 'New' }],
    hasHiddenItems: true,
    steps: [],
  });
  expect(await theirs.add([pageOf(open)])).toEqual({ itemCount: 1 });
  await expect(theirs.add([pageOf(closed)])).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(theirs.call('publishRelease')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const holding = `{ releases(filter: { subjectId: "${closed.id}" }) { totalCount } }`;
  expect([await outsider.graphql(holding), await editor.graphql(holding)]).toEqual([
    { totalCount: 0 },
    { totalCount: 1 },
  ]);
  expect((await theirs.preview({ url: 'http://lax.localhost/closed' })).body).toMatch(
    /<h1[^>]*>Old</,
  );
  expect((await release.preview({ subject: closed.id })).body).toContain('Secret');
});

test('what cannot be part of a release is refused by name', async () => {
  const release = await TestRelease.create(server);
  const { id } = await new TestDesign(server).read('id');
  await expect(release.call('publishRelease')).rejects.toThrow('would change nothing');
  await expect(release.add([{ type: 'design', id }])).rejects.toThrow('published by itself');
  await expect(
    release.add([{ type: 'navigation', id: siteIds.lax }], 'step: UNPUBLISH'),
  ).rejects.toThrow('cannot be unpublished');
  await expect(release.add(Array(1001).fill({ type: 'page', id }))).rejects.toThrow(
    '1,000 items at most',
  );
});

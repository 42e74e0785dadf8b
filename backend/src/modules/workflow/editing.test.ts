import { beforeAll, describe, expect, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { createRole, TestPerson } from '../../testing/TestPerson';
import { useTestServer } from '../../testing/TestServer';
import { noticesOf, TestSubject, workOf } from '../../testing/TestSubject';
import { ownEntity, readFields, translateAll, writeFields } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);

let ada, ben;
beforeAll(async () => {
  [ada, ben] = [await server.as('editor'), await server.as('editor')];
});

async function draft(title, body) {
  const page = await TestPage.create(ada, { title, body });
  return { page, subject: new TestSubject(ada, 'page', page.id) };
}

const valuesOf = async (key) => (await readFields(server, key, 'de')).map((one) => one.fieldValue);

describe('history', () => {
  test('a link to what has been deleted says so, and shows no id', async () => {
    const { page: gone } = await draft('Gone');
    const { page, subject } = await draft('Links', '<p>See</p>');
    await page.publish();
    await page.edit({ body: `<p><a href="page:${gone.id}">See</a></p>` });
    await server.graphql(`mutation { deletePages(selection: { ids: ["${gone.id}"] }) }`);
    expect(await subject.compare('1.0', '1.1')).toMatchObject([
      { after: 'See (→ A deleted page)' },
    ]);
    await server.graphql(`mutation { eraseDeletedItems(selection: { ids: ["${gone.id}"] }) }`);
    expect(await subject.compare('1.0', '1.1')).toMatchObject([
      { after: 'See (→ A deleted page)' },
    ]);
  });

  test('any two versions compare field by field, links and formatting too', async () => {
    const { page: other } = await draft('Contact');
    const { page, subject } = await draft('Oak', '<p>A low stool.</p>');
    await page.publish();
    await page.edit({
      description: 'New',
      body: `<p>A <a href="page:${other.id}">tall</a> stool.</p>`,
    });
    await page.publish();
    await page.edit({ body: `<p>A <a href="page:${other.id}">tall</a> <em>stool</em>.</p>` });

    expect((await subject.history()).map(({ number }) => number)).toEqual([
      '2.1',
      '2.0',
      '1.1',
      '1.0',
      '0.1',
    ]);
    expect(await subject.compare('1.0', '2.0')).toEqual([
      { label: 'Description', kind: 'ADDED', before: '', after: 'New' },
      {
        label: 'Body › Text',
        kind: 'CHANGED',
        before: 'A low stool.',
        after: 'A tall (→ “Contact”) stool.',
      },
    ]);
    expect(await subject.compare('2.0', '2.1')).toMatchObject([
      { kind: 'FORMATTED', after: expect.stringContaining('<em>') },
    ]);
    expect(await subject.compare('1.1', '2.0')).toEqual([]);
  });

  test('restoring makes a new draft, and keeps the one that it replaces', async () => {
    const { page, subject } = await draft('First');
    await page.publish();
    await page.edit({ title: 'Second' });
    await subject.restore('1.0');
    expect((await page.variation()).draft.title).toBe('First');
    await page.edit({ title: 'Third' });
    expect(await subject.history()).toMatchObject([
      { number: '1.3', comment: null },
      { number: '1.2', comment: 'Restored from 1.0' },
      { number: '1.1' },
      { number: '1.0', isLive: true },
      { number: '0.1' },
    ]);
    await subject.restore('1.1');
    expect((await page.variation()).draft.title).toBe('Second');
  });

  test("a version of another subject cannot be read or restored through one's own", async () => {
    const [mine, theirs] = [await draft('Mine'), await draft('Theirs')];
    const [{ id }] = await theirs.subject.history();
    const subject = `subject: { type: "page", id: "${mine.page.id}" }`;
    for (const query of [
      `{ versionChanges(${subject}, to: "${id}") { after } }`,
      `mutation { restoreVersion(${subject}, versionId: "${id}") }`,
    ])
      await expect(ada.graphql(query)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  test('a linked variation has versions of its translations, and gets them back', async () => {
    const { page } = await draft('Chair', '<p>One</p><p>Two</p>');
    const german = new TestSubject(ada, 'page', page.id, 'de');
    await page.publish();
    await writeFields(ben, page.entity, 'de', [{ fieldName: 'title', fieldValue: 'Stuhl' }]);
    await translateAll(server, page.entity, 'de');
    await page.publish('de');
    expect(await german.history()).toMatchObject([
      { number: '1.0' },
      { number: '0.2' },
      { authorName: 'editor-2' },
    ]);

    await german.restore('0.1');
    expect(await valuesOf(page.entity)).toEqual(['Stuhl', null, null]);
    await german.restore('1.0');
    expect(await valuesOf(page.entity)).toEqual(['de: Chair', 'de: One', 'de: Two']);
    expect((await page.variation()).draft.title).toBe('Chair');
  });

  test('a document gets its texts and its file back', async () => {
    const file = await (await TestDocument.upload(ada, 'notes.txt', 'Old')).publish();
    await file.replace('notes.txt', 'Newer');
    await file.update({ title: 'Renamed' });
    const subject = new TestSubject(ada, 'document', file.id);
    expect((await subject.compare('1.0', '1.1')).map(({ label }) => label)).toEqual([
      'File',
      'Title',
    ]);
    await subject.restore('1.0');
    expect(await file.read('title status file { size }')).toEqual({
      title: 'notes',
      status: 'LIVE',
      file: { size: 3 },
    });
  });

  test('a navigation gets its tree back as a draft', async () => {
    await server.import([
      { kind: 'site', key: 'main', name: 'Main', locales: ['en'] },
      { kind: 'node', site: 'main', key: 'a', label: 'A' },
    ]);
    await server.import([
      { kind: 'node', site: 'main', key: 'b', label: 'B' },
      { kind: 'node', site: 'main', key: 'a', label: 'A2', parent: 'b' },
    ]);
    const read = () => server.graphql('{ sites { id navigation { nodes { label parentId } } } }');
    await new TestSubject(ada, 'navigation', (await read())[0].id).restore('1.0');
    expect((await read())[0].navigation.nodes).toEqual([{ label: 'A', parentId: null }]);
  });
});

describe('check-out', () => {
  const checkedOut = {
    code: 'CHECKED_OUT',
    message: expect.stringContaining('editor-1 has checked out'),
  };

  test('nobody else changes a page in any way', async () => {
    const { page, subject } = await draft('Held');
    await page.publish();
    await subject.step('checkOut');
    const asBen = await TestPage.named(ben, page.name);
    for (const attempt of [
      () => asBen.edit({ title: 'Mine' }),
      () => asBen.publish(),
      () => subject.as(ben).step('checkOut'),
      () => subject.as(ben).step('checkIn'),
      () => subject.as(ben).step('discardCheckOut'),
      () => subject.as(ben).restore('0.1'),
      () => ben.graphql(`mutation { renamePage(id: "${page.id}", name: "mine") { id } }`),
      () => server.graphql(`mutation { deletePages(selection: { ids: ["${page.id}"] }) }`),
    ])
      await expect(attempt()).rejects.toMatchObject(checkedOut);
    await expect(
      server.import([{ kind: 'page', name: 'held', title: 'Imported' }]),
    ).rejects.toThrow(/Line 2: editor-1 has checked out/);
    expect(await subject.as(ben).status()).toMatchObject({
      checkOut: { holderName: 'editor-1', isOwn: false },
      steps: ['UNPUBLISH', 'SCHEDULE_UNPUBLISH'],
    });
    expect(await workOf(ada)).toEqual({ 'Checked out by you': ['Held (English)'] });

    // Each locale is checked out by itself.
    await translateAll(ben, page.entity, 'de', 'REVIEW_PENDING');
    await new TestSubject(ada, 'page', page.id, 'de').step('checkOut');
    await expect(translateAll(server, page.entity, 'de')).rejects.toMatchObject(checkedOut);
  });

  test('nor a document, nor the design', async () => {
    const file = await TestDocument.upload(ada, 'held.txt');
    await new TestSubject(ada, 'document', file.id).step('checkOut');
    for (const attempt of [
      () => file.as(ben).update({ title: 'Mine' }),
      () => file.as(ben).replace('held.txt', 'Mine'),
      () => file.as(ben).call('renameDocument', 'name: "mine.txt"'),
      () => file.as(ben).delete(),
      () => translateAll(server, ownEntity('document', file.id), 'de'),
    ])
      await expect(attempt()).rejects.toMatchObject(checkedOut);

    const design = new TestDesign(server);
    await new TestSubject(
      await server.as('administrator'),
      'design',
      (await design.read('id')).id,
    ).step('checkOut');
    await expect(design.push({ 'slots/footer.liquid': 'Mine' })).rejects.toMatchObject({
      code: 'CHECKED_OUT',
    });
  });

  test('checking in leaves a minor version with a comment, or publishes a major one', async () => {
    const { page, subject } = await draft('Start');
    await subject.step('checkOut');
    await page.edit({ title: 'Minor' });
    await subject.step('checkIn', 'comment: "Tidied"');
    await subject.step('checkOut');
    await page.edit({ title: 'Major' });
    expect(await subject.step('checkIn', 'comment: "Done", isMajor: true')).toMatchObject({
      checkOut: null,
      isLive: true,
    });
    expect((await subject.history()).map(({ number, comment }) => [number, comment])).toEqual([
      ['1.0', 'Done'],
      ['0.3', 'Done'],
      ['0.2', 'Tidied'],
      ['0.1', null],
    ]);
  });

  test('an administrator takes it over, and discarding loses no word', async () => {
    const { page, subject } = await draft('Before');
    await subject.step('checkOut');
    await page.edit({ title: 'During' });
    await subject.as(server).step('takeOverCheckOut');
    expect((await noticesOf(ada))[0]).toMatch(/took over your check-out of “During”/);
    await expect(page.edit({ title: 'Too late' })).rejects.toMatchObject({ code: 'CHECKED_OUT' });
    await subject.as(server).step('discardCheckOut');
    expect((await page.variation()).draft.title).toBe('Before');
    expect(await subject.compare('0.1', '0.2')).toMatchObject([{ after: 'During' }]);
  });
});

test('each step needs the permission of the type', async () => {
  const { subject } = await draft('Guarded');
  await subject.step('submitForApproval');
  const reader = subject.as(await server.as('reader'));
  expect((await reader.status()).steps).toEqual([]);
  for (const [step, args] of [
    ['submitForApproval'],
    ['withdrawSubmission'],
    ['checkOut'],
    ['schedule', 'step: PUBLISH, at: "2099-01-01T00:00Z"'],
    ['cancelSchedule', 'step: PUBLISH'],
  ])
    await expect(reader.step(step, args)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(reader.restore('0.1')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const outsider = subject.as(await server.as('plugin-publisher'));
  await expect(outsider.status()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(outsider.history()).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

describe('the recycle bin', () => {
  const bin = async (client = ada) =>
    (await client.graphql('{ deletedItems { items { title } } }')).items.map(({ title }) => title);
  const restore = (id, name, client = ada) =>
    client.graphql(
      'mutation ($id: ID!, $name: String) { restoreDeletedItem(id: $id, name: $name) }',
      { id, name },
    );

  test('a page comes back whole, as a draft, under a free name', async () => {
    await server.import([
      { kind: 'site', key: 'shop', name: 'Shop', locales: ['en', 'de'] },
      {
        ...{ kind: 'page', name: 'sale', title: 'Sale', publish: true },
        translations: { de: { title: 'Angebot', publish: true } },
        aliases: [{ site: 'shop', path: '/cheap' }],
      },
      { kind: 'node', site: 'shop', key: 'offers', label: 'Offers', page: 'sale' },
    ]);
    const { id, entity } = await TestPage.named(server, 'sale');
    await ada.graphql(`mutation { deletePages(selection: { ids: ["${id}"] }) }`);
    await server.import([
      { kind: 'page', name: 'sale', title: 'Another', aliases: [{ site: 'shop', path: '/new' }] },
    ]);
    expect(await bin()).toEqual(['Sale']);
    const roles = ['reader', await createRole(server, ['workflow.recycle'])];
    const reader = await TestPerson.create(server, { roles });
    expect(await bin(reader)).toEqual([]);
    await expect(restore(id, 'old', reader)).rejects.toMatchObject({ code: 'NOT_FOUND' });

    await expect(restore(id)).rejects.toMatchObject({
      code: 'NAME_TAKEN',
      details: { freeName: 'sale-2' },
    });
    await restore(id, 'sale-2');
    expect(await bin()).toEqual([]);
    expect(await valuesOf(entity)).toEqual(['Angebot']);
    expect((await server.visit('shop.localhost/offers')).status).toBe(404);
    await (await TestPage.named(server, 'sale-2')).publish();
    for (const path of ['offers', 'cheap'])
      expect((await server.visit(`shop.localhost/${path}`)).body).toContain('<h1>Sale</h1>');
    expect((await new TestSubject(ada, 'page', id).history()).map(({ number }) => number)).toEqual([
      '2.0',
      '1.0',
      '0.1',
    ]);
  });

  test('a node comes back where it stood, with all below it', async () => {
    const node = { kind: 'node', site: 'park' };
    await server.import([
      { kind: 'site', key: 'park', name: 'Park', locales: ['en'] },
      { ...node, key: 'trees', label: 'Trees' },
      { ...node, key: 'oaks', label: 'Oaks', parent: 'trees' },
      { ...node, key: 'ponds', label: 'Ponds' },
    ]);
    const read = async () =>
      (await server.graphql('{ sites { navigation { nodes { id label parentId } } } }')).at(-1)
        .navigation.nodes;
    const before = await read();
    await ada.graphql(`mutation { deleteNode(id: "${before[0].id}") }`);
    expect(await read()).toHaveLength(1);
    await restore(before[0].id);
    expect(await read()).toEqual(before);
  });

  test('documents and reviews come back together, but for one whose name is taken', async () => {
    const [kept, clashing] = [
      await TestDocument.upload(ada, 'kept.txt', 'One'),
      await TestDocument.upload(ada, 'clash.txt'),
    ];
    await kept.replace('kept.txt', 'Two');
    const review = await ada.graphql(
      'mutation { createReview(input: { title: "Fine", description: "Yes" }) { id } }',
    );
    await translateAll(server, ownEntity('review', review.id), 'de');
    await ada.graphql(`mutation { deleteReview(id: "${review.id}") }`);
    await kept.delete();
    await clashing.delete();
    await TestDocument.upload(ada, 'clash.txt');

    expect(
      await ada.graphql(
        'mutation { restoreDeletedItems(selection: { filter: {} }) { restoredCount refusals { title } } }',
      ),
    ).toEqual({ restoredCount: 2, refusals: [{ title: 'clash' }] });
    expect((await kept.read('fileVersions { version }')).fileVersions).toHaveLength(2);
    expect(await valuesOf(ownEntity('review', review.id))).toEqual(['de: Fine', 'de: Yes']);
    await expect(restore(clashing.id, 'clash.pdf')).rejects.toThrow('must end in ".txt"');
    await restore(clashing.id, 'clash-2.txt');
  });
});

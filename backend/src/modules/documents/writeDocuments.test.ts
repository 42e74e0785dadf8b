import { slugFrom } from '@waystation/content';
import { expect, test } from 'vitest';
import { WaystationError } from '../../platform/errors';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields } from '../../testing/translate';
import { describeDocuments } from './readDocuments';
import { reencodeDocumentNames } from './reencodeDocumentNames';

const seen = [];
const rules = {
  name: 'rules',
  hooks: {
    document: {
      beforeInsert: (_context, one) => (one.title === 'shout' ? { ...one, title: 'SHOUT' } : one),
      afterInsert: (_context, { name }) => void seen.push(`inserted ${name}`),
      beforeUpdate: (_context, one) => (one.alt === 'spoil' ? { ...one, title: '' } : undefined),
      afterUpdate(_context, { title }, previous) {
        if (title === 'Never') throw new WaystationError('FORBIDDEN', 'Not that title.');
        seen.push(`${previous.title} became ${title}`);
      },
      beforeDelete(_context, { name }) {
        if (name === 'keep.txt') throw new WaystationError('FORBIDDEN', 'This one must stay.');
      },
      afterDelete: (_context, { name }) => void seen.push(`deleted ${name}`),
    },
  },
};

const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    { kind: 'column', key: 'summary', label: 'Summary', type: 'text', isRequired: true },
    { kind: 'column', key: 'year', label: 'Year', type: 'number' },
    { kind: 'column', key: 'cover', label: 'Cover', type: 'image' },
    {
      kind: 'type',
      key: 'report',
      name: 'Report',
      parent: 'document',
      fields: [{ key: 'summary' }, { key: 'year' }, { key: 'cover' }],
    },
  ],
  { plugins: [rules] },
);
const upload = (...given) => TestDocument.upload(server, ...given);
const report = (name) => upload(name, 'Text', { type: 'report' });
const png = await samplePicture().png().toBuffer();

test('edits to different parts merge, and edits to the same part conflict', async () => {
  const document = await report('merge.txt');
  await document.update({ baseRevision: 1, title: 'Mine', fields: { year: 2020 } });
  expect(await document.update({ baseRevision: 1, fields: { summary: 'Yours' } })).toMatchObject({
    title: 'Mine',
    fields: { year: 2020, summary: 'Yours' },
  });
  const late = { baseRevision: 1, title: 'Mine', alt: 'New', fields: { year: null } };
  const { code, details } = await document.update(late).catch((error) => error);
  expect([code, Object.keys(details.fields)]).toEqual(['CONFLICT', ['field:year']]);
  expect((await document.update({ fields: { year: null } })).fields).toEqual({ summary: 'Yours' });
});

test.each([
  [{ title: ' ' }, 'cannot be only spaces'],
  [{ focalPoint: { x: 2, y: 0 } }, 'from 0 to 1'],
  [{ fields: { year: 'soon' } }, 'Year: This must be a number.'],
  [{ fields: { colour: 'red' } }, 'There is no field "colour".'],
  [{ fields: ['year'] }, 'an object of values'],
])('%j is refused', async (edits, message) => {
  await expect((await report('refuse.txt')).update(edits)).rejects.toThrow(message);
});

test('changing the type keeps the values, those of the same save too', async () => {
  const document = await report('retyped.txt');
  await document.update({ type: 'document', fields: { year: 1999 } });
  expect((await document.update({ type: 'report' })).fields).toEqual({ year: 1999 });
});

test('a draft may lack a required field, and what is published may not', async () => {
  const document = await report('annual.txt');
  await expect(document.publish()).rejects.toThrow('Summary: This is required.');
  await document.update({ fields: { summary: 'A good year' } });
  await expect(document.call('publishDocument', 'baseRevision: 1')).rejects.toThrow('has changed');
  expect(await (await document.publish()).read('status')).toEqual({ status: 'LIVE' });
});

test('a field that becomes localizable is offered to translators', async () => {
  const document = await report('words.txt');
  await document.update({ fields: { summary: 'In short' } });
  const names = async () =>
    (await readFields(server, ownEntity('document', document.id), 'de')).map((f) => f.fieldName);
  expect(await names()).toEqual(['title']);
  await server.import([
    { kind: 'column', key: 'summary', label: 'Summary', type: 'text', isLocalizable: true },
  ]);
  expect(await names()).toEqual(['title', 'field:summary']);
});

test('lists filter by words, kind, type and fields', async () => {
  await (await report('old quay.txt')).update({ fields: { year: 1900 } });
  await (await report('new quay.txt')).update({ fields: { year: 2000 } });
  await upload('boats.png', png, { alt: 'Boats at the quay' });
  const names = async (filter) => {
    const { items } = await server.graphql(
      `query ($filter: DocumentFilter) {
        documents(filter: $filter, sort: { by: NAME, direction: ASC }) { items { name } }
      }`,
      { filter: { search: 'QUAY', ...filter } },
    );
    return items.map(({ name }) => name);
  };
  expect(await names({ type: 'document' })).toEqual(['boats.png', 'new-quay.txt', 'old-quay.txt']);
  expect(await names({ kind: 'IMAGE' })).toEqual(['boats.png']);
  expect(await names({ type: 'report' })).toEqual(['new-quay.txt', 'old-quay.txt']);
  expect(await names({ fields: [{ key: 'year', to: 1950 }] })).toEqual(['old-quay.txt']);
  expect(await names({ status: 'LIVE' })).toEqual([]);
});

test('deleting something in use lists its uses, and has to be insisted on', async () => {
  const cover = await upload('cover.png', png);
  const book = await report('book.txt');
  await book.update({ fields: { cover: cover.id } });
  await expect(cover.delete()).rejects.toMatchObject({
    code: 'IN_USE',
    details: { uses: [{ entityType: 'document', entityId: book.id, isLive: false }] },
  });
  expect(await cover.delete({ evenIfUsed: true })).toBe(1);
  expect(await cover.read('id')).toBeNull();
  expect((await upload('cover.png', png)).name).toBe('cover.png');
});

test('publishing what a page uses leaves the drafts of live documents alone', async () => {
  const { context } = server.waystation;
  const [fresh, live, gone] = await Promise.all(['1', '2', '3'].map((name) => upload(name, png)));
  await (await live.publish()).update({ title: 'Unfinished' });
  await gone.delete();
  const ids = [fresh.id, live.id, gone.id, 'no id'];
  const body = [fresh, live].map(({ id }) => `<p><a href="document:${id}">A file</a></p>`).join('');
  await (await TestPage.create(server, { title: 'Uses', body })).publish();
  expect([...(await describeDocuments(context.db, ids)).values()]).toMatchObject([
    { id: fresh.id, isImage: true, isVideo: false, isLive: true },
    { id: live.id, isLive: true },
  ]);
  expect(await live.read('status')).toEqual({ status: 'CHANGED' });
});

test('a name has to be free, and to fit the content', async () => {
  await upload('taken.txt');
  const document = await upload('free.txt');
  const rename = (name) => document.call('renameDocument', `name: "${name}"`);
  await expect(rename('taken.txt')).rejects.toThrow('Another document has the name');
  await expect(rename('free.html')).rejects.toThrow('must end in ".txt"');
  expect(await (await rename('frei.txt')).read('name')).toEqual({ name: 'frei.txt' });
});

test('hooks see, change and refuse, inside the transaction', async () => {
  seen.length = 0;
  const document = await upload('shout.txt');
  await expect(document.update({ title: 'Never' })).rejects.toThrow('Not that title.');
  await expect(document.update({ alt: 'spoil' })).rejects.toThrow('Enter a title.');
  await document.update({ title: 'Whisper' });
  await document.delete();
  expect(seen).toEqual(['inserted shout.txt', 'SHOUT became Whisper', 'deleted shout.txt']);
  await expect((await upload('keep.txt')).delete()).rejects.toThrow('This one must stay.');
});

test('names are encoded again, but for one that would be taken', async () => {
  const underscores = { name: 'u', encodeName: (text) => slugFrom(text).replaceAll('-', '_') };
  const { context: plain } = server.waystation;
  const context = { ...plain, plugins: [...plain.plugins, underscores] };
  const document = await upload('zz one.txt');
  await upload('zz two.txt');
  await (await upload('zz.txt')).call('renameDocument', 'name: "zz_two.txt"');
  const planned = await reencodeDocumentNames(context, { dryRun: true });
  expect(planned.filter(({ from }) => from.startsWith('zz'))).toEqual([
    { from: 'zz-one.txt', to: 'zz_one.txt' },
    {
      from: 'zz-two.txt',
      to: 'zz_two.txt',
      problem: 'Another document has the name "zz_two.txt".',
    },
  ]);
  expect(await document.read('name')).toEqual({ name: 'zz-one.txt' });
  expect(await reencodeDocumentNames(context, {})).toEqual(planned);
  expect(await document.read('name')).toEqual({ name: 'zz_one.txt' });
});

test('a bundle makes documents, and importing it again changes only what it gives', async () => {
  const content = png.toString('base64');
  const lines = [
    {
      kind: 'document',
      name: 'Guide.TXT',
      content: btoa('Read me'),
      type: 'report',
      fields: { summary: 'A guide', cover: 'document:front.png' },
    },
    {
      kind: 'document',
      name: 'front.png',
      content,
      alt: 'Two colours',
      publish: true,
      translations: { de: { alt: 'Zwei Farben' } },
    },
  ];
  await server.import(lines);
  await server.import(lines);
  await server.import([{ kind: 'document', name: 'guide.txt', title: 'The guide' }]);
  const { items } = await server.graphql(`{
    documents(filter: { search: "front.png" }) { items { revision status uses { title } } }
  }`);
  expect(items).toEqual([{ revision: 1, status: 'LIVE', uses: [{ title: 'The guide' }] }]);

  for (const [line, message] of [
    [{ name: 'new.png' }, 'Line 2: A new document needs its file'],
    [{ name: 'new.jpg', content }, 'Line 2: The name must end in ".png"'],
    [{ name: 'guide.txt', sourceLocale: 'DE' }, 'Its source locale is en, and cannot change.'],
    [{ name: 'new.txt', content: 'Plain text!' }, 'must be the file in base64'],
  ])
    await expect(server.import([{ kind: 'document', ...line }])).rejects.toThrow(message);
});

import { beforeAll, describe, expect, test } from 'vitest';
import { TestPilet } from '../../testing/TestPilet';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, writeFields } from '../../testing/translate';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);
const people = {};
let count = 0;

const fields = {
  title: {
    label: 'Title',
    type: 'text',
    isRequired: true,
    isLocalizable: true,
    settings: { maxLength: 20 },
  },
  body: { label: 'Body', type: 'richText', isLocalizable: true },
  code: { label: 'Code', type: 'text', isUnique: true, pattern: '^[A-Z]+$' },
  stars: { label: 'Stars', type: 'number', settings: { max: 10 } },
};

class Notes {
  pilet = new TestPilet(server);

  constructor(
    readonly key = `note-${++count}`,
    readonly client = server,
  ) {}

  static async published(more = {}) {
    const notes = new Notes();
    expect(await notes.publish('1.0.0', more)).toMatchObject({ status: 200 });
    return notes;
  }

  as = (client) => new Notes(this.key, client);
  declared = (more) => ({ [this.key]: { title: 'Note', fields, ...more } });
  publish = (version, more, tag?) =>
    this.pilet.publish(version, {
      tag,
      packageJson: { waystation: { collections: this.declared(more) } },
    });
  develop = (more?, pilet = this.pilet.name) =>
    this.client.graphql(
      `mutation ($all: JSON!) { declareCollections(pilet: "${pilet}", collections: $all) }`,
      { all: this.declared(more) },
    );
  create = (values) =>
    this.client.graphql(
      `mutation ($values: JSON!) { createCollectionEntry(collection: "${this.key}", values: $values) { id revision values } }`,
      { values },
    );
  update = ({ id, revision }, values) =>
    this.client.graphql(
      `mutation ($values: JSON!) {
        updateCollectionEntry(collection: "${this.key}", id: "${id}", baseRevision: ${revision}, values: $values) { id revision values } }`,
      { values },
    );
  read = ({ id }) =>
    this.client.graphql(
      `{ collectionEntry(collection: "${this.key}", id: "${id}") { id revision values } }`,
    );
  delete = (selection) =>
    this.client.graphql(
      `mutation { deleteCollectionEntries(collection: "${this.key}", selection: ${selection}) }`,
    );
  titles = async (args = '') =>
    (
      await this.client.graphql(
        `{ collectionEntries(collection: "${this.key}", ${args}) { items { title } } }`,
      )
    ).items.map(({ title }) => title);
  translate = ({ id }, fieldName, fieldValue) =>
    writeFields(server, ownEntity(this.key, id), 'de', [{ fieldName, fieldValue }]);
  translations = async ({ id }) => {
    const found = await readFields(server, ownEntity(this.key, id), 'de');
    return (
      found && Object.fromEntries(found.map(({ fieldName, fieldValue }) => [fieldName, fieldValue]))
    );
  };
}

const refusal = (promise) =>
  promise.then(
    () => 'OK',
    ({ code }) => code,
  );

beforeAll(async () => {
  for (const role of ['editor', 'reader', 'translator', 'plugin-publisher'])
    people[role] = await server.as(role);
});

describe('entries', () => {
  test('are cleaned, searched, filtered and sorted', async () => {
    const notes = await Notes.published();
    const { values } = await notes.create({
      title: 'oak',
      body: '<p onclick="x()">A <b>100%</b> stool</p>',
      stars: 10,
    });
    expect(values.body).toMatch(/^<p data-id="\w+">A <strong>100%<\/strong> stool<\/p>$/);
    await notes.create({ title: 'Pine', stars: 9 });
    await notes.create({ title: 'Ash' });

    expect(await notes.titles()).toEqual(['Ash', 'Pine', 'oak']);
    expect(await notes.titles('sort: { by: "title", direction: ASC }')).toEqual([
      'Ash',
      'oak',
      'Pine',
    ]);
    expect(await notes.titles('sort: { by: "stars", direction: DESC }')).toEqual([
      'oak',
      'Pine',
      'Ash',
    ]);
    expect(await notes.titles('filter: { search: "STOOL %" }')).toEqual(['oak']);
    expect(await notes.titles('filter: { search: "strong" }')).toEqual([]);
    expect(await notes.titles('filter: { fields: [{ key: "stars", to: 9 }] }')).toEqual(['Pine']);
    await expect(notes.titles('sort: { by: "x", direction: ASC }')).rejects.toThrow(
      'cannot be sorted by "x"',
    );
  });

  test('are held to their rules, with a message at each field', async () => {
    const notes = await Notes.published();
    const problems = (values) => notes.create(values).catch(({ details }) => details.fields);
    expect(await problems({ code: 'a', stars: 11 })).toEqual({
      title: 'This is required.',
      code: 'This must match the pattern ^[A-Z]+$',
      stars: 'This must be 10 or less.',
    });
    expect(await problems({ title: 7 })).toEqual({ title: 'This must be text.' });
    expect(await problems({ title: 'A', colour: 'red' })).toHaveProperty('colour');
    expect(await problems(['A'])).toHaveProperty('values');

    const racing = [1, 2, 3].map(() => refusal(notes.create({ title: 'A', code: 'X' })));
    expect((await Promise.all(racing)).sort()).toEqual(['INVALID_INPUT', 'INVALID_INPUT', 'OK']);
  });

  test('merge edits to different fields, and refuse two to the same', async () => {
    const notes = await Notes.published();
    const entry = await notes.create({ title: 'Oak', stars: 1, code: 'X' });
    await notes.update(entry, { title: 'Ash', code: 'X' });
    expect((await notes.update(entry, { stars: null })).values).toEqual({
      title: 'Ash',
      code: 'X',
    });
    expect(await refusal(notes.update(entry, { title: 'Ash' }))).toBe('OK');
    expect(await refusal(notes.update(entry, { title: 'Elm' }))).toBe('CONFLICT');
  });

  test('are audited, and come back from the recycle bin with their translations', async () => {
    const notes = await Notes.published();
    const entry = await notes.as(people.editor).create({ title: 'Oak', code: 'X' });
    await notes.translate(entry, 'title', 'Eiche');
    expect(await notes.delete('{ filter: { search: "oak" } }')).toBe(1);
    expect(await notes.read(entry)).toBeNull();
    expect(await notes.translations(entry)).toBeNull();

    const restore = () =>
      people.editor.graphql(`mutation { restoreDeletedItem(id: "${entry.id}") }`);
    const rival = await notes.create({ title: 'Ash', code: 'X' });
    await expect(restore()).rejects.toThrow('Another entry has the same Code');
    await notes.update(rival, { code: 'Y' });
    await restore();
    expect(await notes.read(entry)).toEqual(entry);
    expect(await notes.translations(entry)).toMatchObject({ title: 'Eiche' });

    const { items } = await server.graphql(
      `{ auditEntries(filter: { subjectId: "${entry.id}" }) { items { phrase subject { kind name } } } }`,
    );
    expect(items.at(-1)).toEqual({
      phrase: 'created the entry',
      subject: { kind: notes.key, name: 'Oak' },
    });
    expect(items.map(({ phrase }) => phrase)).toEqual(
      expect.arrayContaining(['deleted the entry', 'restored the entry']),
    );
  });

  test('cannot be reached through another collection', async () => {
    const [notes, others] = [await Notes.published(), await Notes.published()];
    const entry = await notes.create({ title: 'Oak' });
    expect(await others.read(entry)).toBeNull();
    expect(await refusal(others.update(entry, { title: 'Ash' }))).toBe('NOT_FOUND');
    expect(await others.delete(`{ ids: ["${entry.id}"] }`)).toBe(0);
  });
});

describe('permissions', () => {
  async function rightsOf(notes, client) {
    const entry = await notes.create({ title: 'Oak' });
    const own = notes.as(client);
    const calls = [
      own.titles(),
      own.read(entry),
      own.create({ title: 'Ash' }),
      own.update(entry, {}),
      own.delete('{ ids: [] }'),
    ];
    return (await Promise.all(calls.map(refusal))).join(' ');
  }
  const [none, reads, edits] = [0, 2, 5].map((allowed) =>
    [0, 1, 2, 3, 4].map((index) => (index < allowed ? 'OK' : 'FORBIDDEN')).join(' '),
  );

  test('let editors write and readers read, unless the pilet says otherwise', async () => {
    const open = await Notes.published();
    expect(await rightsOf(open, people.editor)).toBe(edits);
    expect(await rightsOf(open, people.reader)).toBe(reads);
    expect(await rightsOf(open, people['plugin-publisher'])).toBe(none);

    const closed = await Notes.published({ roles: { read: [], edit: ['translator'] } });
    expect(await rightsOf(closed, people.translator)).toBe(edits);
    expect(await rightsOf(closed, people.editor)).toBe(none);
    const listed = await people.editor.graphql('{ collections { key } }');
    expect(listed).toContainEqual({ key: open.key });
    expect(listed).not.toContainEqual({ key: closed.key });
  });

  test('can be given by a custom role, and hold on every server', async () => {
    const second = new TestServer();
    await second.start({ connection: server.connection });
    try {
      await second.graphql('{ permissions { key } }');
      const notes = await Notes.published();
      const { key } = await server.graphql(
        `mutation { createRole(input: { title: "Notes", permissions: ["collections.${notes.key}.edit"] }) { key } }`,
      );
      const { token } = await server.as(key);
      await expect.poll(() => rightsOf(notes, second.withToken(token))).toBe(edits);
    } finally {
      await second.stop();
    }
  });
});

describe('versions', () => {
  test('that drop a field, or are rolled back, lose no value and no translation', async () => {
    const notes = await Notes.published();
    const entry = await notes.create({ title: 'Oak', body: '<p>Hard</p>' });
    await notes.translate(entry, 'body', '<p>Hart</p>');
    const colour = { label: 'Colour', type: 'text', isRequired: true };
    await notes.publish('2.0.0', { fields: { title: fields.title, colour } });
    expect(Object.keys(await notes.translations(entry))).toEqual(['title']);
    await notes.update(entry, { title: 'Old oak' });
    await notes.update(entry, { colour: 'brown' });
    expect(await refusal(notes.create({ title: 'Ash' }))).toBe('INVALID_INPUT');

    await notes.pilet.rollBack();
    expect(await refusal(notes.create({ title: 'Ash' }))).toBe('OK');
    expect((await notes.read(entry)).values).toEqual({
      ...entry.values,
      title: 'Old oak',
      colour: 'brown',
    });
    expect((await notes.translations(entry)).body).toContain('Hart');
  });

  test('that are staged or in development add fields, and change no rule or role for the rest', async () => {
    const notes = await Notes.published();
    const next = (key) => ({
      fields: { title: fields.title, [key]: { label: key, type: 'number', isRequired: true } },
      roles: { edit: [] },
    });
    await notes.publish('2.0.0', next('width'), 'next');
    await notes.develop(next('height'));
    const editor = notes.as(people.editor);
    expect(await refusal(editor.create({ title: 'Oak' }))).toBe('OK');
    expect(await refusal(editor.create({ title: 'Oak', width: 1, height: 2 }))).toBe('OK');

    await notes.pilet.release('2.0.0', 'EVERYONE');
    expect(await refusal(editor.create({ title: 'Oak', width: 1 }))).toBe('FORBIDDEN');
  });

  test('need not exist for a developer to store entries', async () => {
    const notes = new Notes();
    await notes.as(people['plugin-publisher']).develop({}, 'first-name');
    await notes.develop();
    const entry = await notes.create({ title: 'Oak', stars: 3 });
    await expect(notes.develop({}, 'other')).rejects.toThrow(`belongs to ${notes.pilet.name}`);

    await notes.develop({ fields: { ...fields, stars: { label: 'Stars', type: 'text' } } });
    expect((await notes.read(entry)).values).toEqual({ title: 'Oak' });
    await notes.publish('1.0.0');
    expect(await notes.read(entry)).toEqual(entry);
  });

  const withField = (field) => ({
    fields: { ...fields, extra: { label: 'Extra', type: 'text', ...field } },
  });

  test.each([
    [{ title: undefined }, 'title is missing'],
    [{ fields: [] }, 'fields must be an object'],
    [{ titleField: 'stars' }, 'needs a field of the type "text"'],
    [{ roles: { edit: ['janitor'] } }, 'must be a built-in role'],
    [{ fields: { ...fields, extra: null } }, 'fields.extra: This must be an object'],
    [{ fields: { ...fields, valueOf: fields.code } }, 'This key is kept'],
    [{ fields: { ...fields, stars: fields.code } }, 'Version 1.0.0 has this field as "number"'],
    [withField({ required: true }), 'fields.extra: There is no property required'],
    [withField({ type: 'string' }), 'There is no type "string"'],
    [withField({ type: 'number', isLocalizable: true }), 'can be localizable'],
    [withField({ pattern: '(' }), 'The pattern cannot be used'],
    [withField({ settings: { max: 1 } }), 'no setting "max". It has: maxLength'],
    [withField({ type: 'choice' }), 'settings.choices: This is required'],
  ])('are refused for %j', async (wrong, message) => {
    const notes = await Notes.published();
    expect(await notes.publish('2.0.0', wrong)).toMatchObject({
      status: 400,
      message: expect.stringContaining(message),
    });
    expect(await notes.pilet.versionsFor(server)).toEqual(['1.0.0']);
  });

  test.each([
    ['page', 'is a type of this portal'],
    ["a'b", 'lower-case letters, digits and hyphens'],
  ])('cannot take the key %s', async (key, message) => {
    expect((await new Notes(key).publish('1.0.0')).message).toContain(message);
  });
});

import { beforeAll, describe, expect, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';

const server = useTestServer([{ kind: 'locale', tag: 'de' }]);
const design = new TestDesign(server);

const strict = `
  <PageTemplate axid="strict" description="Strict">
    <File>strict.liquid</File>
    <Placeholders><Placeholder axid="plain"/><Placeholder axid="shut"/></Placeholders>
  </PageTemplate>`;
const definitions = `
  <PlaceholderDefinition axid="plain" description="Plain" htmlrule="plain">
    <ContentRules><Allow atLeast="1" atMost="2">AxLabel</Allow><Allow exactly="1">AxImage</Allow></ContentRules>
  </PlaceholderDefinition>
  <PlaceholderDefinition axid="shut" description="Shut"><ContentRules/></PlaceholderDefinition>`;
const rules = `
  <HtmlRule axid="plain" tags="em"><Tag name="span" styles="bound"/></HtmlRule>
  <StyleDefinition axid="bound">
    <Value value="lead" property="Details.Description"/><Value value="day" property="Details.ValidOn"/>
  </StyleDefinition>`;
const withStrict = {
  'strict.liquid': '<article>{% placeholder "plain" %}{% placeholder "shut" %}</article>',
  'CmsSite.xml': (xml) =>
    xml
      .replace('</PageTemplates>', `${strict}$&`)
      .replace('</PlaceholderDefinitions>', `${definitions}$&`)
      .replace('</HtmlRules>', `${rules}$&`),
};
beforeAll(() => design.install(withStrict));

const text = (html, slot = 'main') => ({ type: 'richText', slot, html });
const create = (input) => TestPage.create(server, { title: 'T', ...input });
const problemsOf = async (page) =>
  (await page.variation()).problems.map(({ part, message }) => `${part} ${message}`);
const picture = async (name) =>
  TestDocument.upload(server, name, await samplePicture(1600, 900).png().toBuffer());

describe('content rules', () => {
  test('a new page has the blocks that it needs, and is told what they lack', async () => {
    const page = await create({ template: 'strict' });
    const [first, image] = (await page.content()).placeholders.plain;
    expect([first.type, image.type]).toEqual(['richText', 'image']);
    expect(await problemsOf(page)).toEqual([
      'order:plain This needs at least 1 “Text” block, and has none.',
      `block:${image.id} Choose an image, or remove the block.`,
    ]);
    await expect(page.publish()).rejects.toMatchObject({ code: 'BROKEN_RULES' });
  });

  test('too many blocks, and one that is not allowed, can be saved and not published', async () => {
    const blocks = {
      a: text('A', 'plain'),
      b: text('B', 'plain'),
      c: text('C', 'plain'),
      d: text('D', 'shut'),
    };
    expect(await problemsOf(await create({ template: 'strict', blocks }))).toEqual([
      'order:plain This takes at most 2 “Text” blocks, and has 3.',
      'order:plain This needs exactly 1 “Image” block, and has none.',
      'block:d “Shut” does not take this kind of block. Move or remove it.',
    ]);
  });

  test('an import obeys them when it publishes, and names the line', async () => {
    const line = { kind: 'page', name: 'imported', title: 'T', template: 'strict', body: 'Text' };
    await expect(server.import([{ ...line, publish: true }])).rejects.toThrow(
      /^Line 2: .* needs exactly 1 “Image”/,
    );
    await server.import([line]);
  });

  test("text is held to its placeholder's HTML rule, also when it moves", async () => {
    const page = await create({ blocks: { a: text('<b>A</b> <i>B</i>') } });
    const { html } = (await page.content()).placeholders.main[0];
    expect(html).toContain('<strong>');
    await page.edit({ template: 'strict', blocks: { a: text(html, 'plain') } });
    expect((await page.content()).placeholders.plain[0].html).toBe(
      html.replace(/<\/?strong>/g, ''),
    );
  });

  test.each([
    [{ 'a b': text('A') }, /only letters/],
    [{ a: { ...text('A'), type: 'script' } }, /type is one of/],
    [{ a: { ...text('A'), onclick: 'x' } }, /has no "onclick"/],
    [{ a: 'text' }, /type is one of/],
    [{ a: { type: 'image', slot: 'main', documentId: 'x' } }, /id of a document/],
    [{ a: { type: 'element', slot: 'main', template: 'x' } }, /no element template "x"/],
    [
      { a: { type: 'element', slot: 'main', template: 'box', behaviour: 'dynamic' } },
      /can be: structural/,
    ],
    [Object.fromEntries(Array.from({ length: 1001 }, (_, id) => [id, text('')])), /1000 blocks/],
  ])('a malformed block is refused (%#)', (blocks, message) =>
    expect(create({ blocks })).rejects.toThrow(message),
  );
});

describe('two people at once', () => {
  const order = async (page) => (await page.content()).placeholders.main.map(({ id }) => id);

  test('keep both of their new blocks and both of their edits to different blocks', async () => {
    const page = await create({ blocks: { a: text('A'), b: text('B') } });
    await page.edit({
      baseRevision: 1,
      blocks: { a: text('A1'), x: text('X') },
      order: { main: ['x', 'a', 'b'] },
    });
    await page.edit({
      baseRevision: 1,
      blocks: { b: text('B2'), y: text('Y') },
      order: { main: ['b', 'a', 'y'] },
    });
    expect(await order(page)).toEqual(['b', 'a', 'y', 'x']);
    await page.publish();
    expect(await page.liveText()).toBe('T|B2|A1|Y|X');
  });

  test('conflict when one removes the block that the other has edited', async () => {
    const page = await create({ blocks: { a: text('A') } });
    await page.edit({ blocks: { a: text('A1') } });
    await expect(page.edit({ baseRevision: 1, blocks: { a: null } })).rejects.toMatchObject({
      code: 'CONFLICT',
      details: { fields: { 'block:a': expect.any(String) } },
    });
  });
});

test('text in a bound style fills its property, which can still be set by hand', async () => {
  const html = '<span class="lead">Calm &amp; clear</span> on <span class="day">31.5.2027</span>';
  const page = await create({ template: 'strict', blocks: { a: text(html, 'plain') } });
  expect((await page.content()).fields).toMatchObject({
    description: 'Calm & clear',
    validOn: '2027-05-31T00:00:00.000Z',
  });
  await page.edit({ description: 'Mine' });
  await page.edit({ blocks: { a: text(html.replace('31.5.2027', '5/6/2027'), 'plain') } });
  expect((await page.content()).fields).toMatchObject({
    description: 'Mine',
    validOn: '2027-05-31T00:00:00.000Z',
  });
});

test('a duplicate is a draft with the same content and readers', async () => {
  await server.import([
    { kind: 'page', name: 'pay', title: 'Pay', body: 'Text', readers: ['staff'], publish: true },
  ]);
  const original = await TestPage.named(server, 'pay');
  const copy = await server.graphql(
    `mutation { duplicatePage(id: "${original.id}") { name title status readers variation { draft { content } } } }`,
  );
  expect(copy).toMatchObject({
    name: 'pay-copy',
    title: 'Copy of Pay',
    status: 'DRAFT',
    readers: ['staff'],
  });
  expect(copy.variation.draft.content.placeholders).toEqual(
    (await original.content()).placeholders,
  );
});

describe('documents in a page', () => {
  test("go live with it, fitted to the placeholder's format, and are known to be in use", async () => {
    const document = await picture('quay.png');
    const page = await create({
      blocks: { a: { type: 'image', slot: 'picture', documentId: document.id, caption: '<Quay>' } },
    });
    expect((await page.variation()).draftDocuments).toEqual(['quay']);
    expect((await server.visit('localhost/files/quay.png')).status).toBe(404);

    await page.publish();
    const { body } = await server.visit(`localhost/${page.name}`);
    const [, src] =
      /<figure><img src="([^"]+)" srcset="[^"]+" sizes="[^"]+" width="1400" height="600" alt=""><figcaption>&lt;Quay&gt;/.exec(
        body,
      );
    expect((await server.visit(`localhost${src}`)).headers['content-type']).toBe('image/png');
    expect((await document.read('uses { entityId isLive }')).uses).toEqual([
      { entityId: page.id, isLive: true },
    ]);

    await document.delete({ evenIfUsed: true });
    expect(await page.liveText()).toBe('T');
    expect(await problemsOf(page)).toEqual(['block:a This uses a document that has been deleted.']);
  });

  test('are as open as the most open live page that uses them', async () => {
    await picture('chart.png');
    const line = {
      kind: 'page',
      title: 'T',
      body: '<img src="document:chart.png">',
      publish: true,
    };
    await server.import([{ ...line, name: 'closed', readers: ['staff'] }]);
    expect((await server.visit('localhost/files/chart.png')).status).toBe(302);
    await server.import([{ ...line, name: 'open' }]);
    expect((await server.visit('localhost/files/chart.png')).status).toBe(200);
  });

  test('go offline with their last live use, unless they were published by themselves', async () => {
    await picture('wages.png');
    await (await picture('logo.png')).publish();
    const body = '<img src="document:wages.png"><img src="document:logo.png">';
    const line = { kind: 'page', title: 'T', body, readers: ['staff'], publish: true };
    await server.import(['one', 'two', 'three'].map((name) => ({ ...line, name })));
    const status = async (name) => (await server.visit(`localhost/files/${name}.png`)).status;

    await server.import([{ ...line, name: 'one', body: 'Nothing' }]);
    await (await TestPage.named(server, 'two')).unpublish();
    expect(await status('wages')).toBe(302);
    const { id } = await TestPage.named(server, 'three');
    await server.graphql(`mutation { deletePages(selection: { ids: ["${id}"] }) }`);
    expect([await status('wages'), await status('logo')]).toEqual([404, 200]);
  });

  test('are made of the pictures inside imported HTML, once', async () => {
    const data = (await samplePicture(30, 30).png().toBuffer()).toString('base64');
    const line = {
      kind: 'page',
      name: 'inline',
      title: 'T',
      body: `<img alt="Dot" src="data:image/png;name=Red%20dot.png;base64,${data}">`,
    };
    await server.import([line]);
    const page = await TestPage.named(server, 'inline');
    const { draft } = await page.variation();
    expect(draft.body).toMatch(/<img src="document:[\w-]{36}" alt="Dot">/);
    expect((await page.variation()).draftDocuments).toEqual(['Red dot']);
    await server.import([line]);
    expect((await page.variation()).draft).toEqual(draft);
  });
});

test('a bundle gives nested blocks, and importing it again changes nothing', async () => {
  const columns = {
    type: 'element',
    template: 'columns',
    placeholders: {
      first: [{ type: 'richText', html: '<h2>Same</h2>' }],
      second: [{ type: 'richText', html: '<h2>Same</h2>' }],
    },
  };
  const line = {
    kind: 'page',
    name: 'nested',
    title: 'T',
    placeholders: { main: [columns] },
    publish: true,
  };
  await server.import([line]);
  await server.import([line]);
  expect(await (await TestPage.named(server, 'nested')).variation()).toMatchObject({
    liveVersion: 1,
    draft: { revision: 1 },
  });
  expect((await server.visit('localhost/nested')).body).toMatch(
    /class="pair">\s*<div><h2 id="same">.*<div><h2 id="same-1">/s,
  );

  const twice = [
    { id: 'a', type: 'richText' },
    { id: 'a', type: 'image' },
  ];
  await expect(server.import([{ ...line, placeholders: { main: twice } }])).rejects.toThrow(
    'Line 2: Two blocks have the id "a".',
  );
});

test('a design that loses a placeholder names the pages, and their blocks come back with it', async () => {
  const blocks = {
    e: { type: 'element', slot: 'main', template: 'columns' },
    a: text('Left', 'e/first'),
    b: text('Right', 'e/second'),
  };
  const page = await create({ title: 'Orphan', blocks });
  await page.publish();
  await design.push({
    ...withStrict,
    'CmsSite.xml': (xml) =>
      withStrict['CmsSite.xml'](xml).replace('<Placeholder axid="second"/>', ''),
    'elements/columns.liquid': '{% placeholder "first" %}',
  });
  const { orphans } = await design.read('orphans { items { title losses } }');
  expect(orphans.items).toContainEqual({
    title: 'Orphan',
    losses: ['The placeholder “Second column” is gone, with 1 block (English).'],
  });

  await design.publish();
  await page.edit({ title: 'Edited' });
  await page.publish();
  expect(await page.liveText()).toBe('Edited|Left');
  await design.install(withStrict);
  expect(await page.liveText()).toBe('Edited|Left|Right');
});

test('search and sharing fields reach the head of the page', async () => {
  const { id } = await picture('share.png');
  const page = await create({
    description: 'Plain',
    fields: { metaDescription: 'For "search"', noindex: true, socialImage: id },
  });
  await page.publish();
  const { body } = await server.visit(`localhost/${page.name}`);
  expect(body).toContain('<meta name="description" content="For &#34;search&#34;">');
  expect(body).toContain('<meta name="robots" content="noindex">');
  expect(body).toMatch(
    /og:image" content="http:\/\/localhost\/_\/images\/.*og:image:width" content="1200"/s,
  );
});

test('a preview shows edits that are not saved, cleaned, and saves none', async () => {
  const page = await create({ blocks: { a: text('Saved') } });
  const { body } = await server.request(`/api/v1/preview/${page.id}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ blocks: { a: text('Typed<script>x()</script>') } }),
  });
  expect(body).toMatch(/<!--block:a--><p data-id="\w+">Typed<\/p><!--\/block-->/);
  expect((await page.variation()).draft.revision).toBe(1);
});

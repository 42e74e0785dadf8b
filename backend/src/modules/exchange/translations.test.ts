import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { TestEntity } from '../../testing/TestEntity';
import { TestExchange, withTargets } from '../../testing/TestExchange';
import { TestPage } from '../../testing/TestPage';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { readFields } from '../../testing/translate';

const locales = ['de', 'fr-CA', 'pt-BR'].map((tag) => ({ kind: 'locale', tag }));
const server = useTestServer(locales);
const exchange = new TestExchange(server);

const formats = ['xliff12', 'xliff20', 'csv', 'xlsx'];
const source = {
  name: 'Oak stool',
  story: 'Made by hand.',
  terms: '<p>See <a href="https://example.test/?a=1&amp;b=2">the <strong>terms</strong></a>.</p>',
};
const exportOf = (entity, format = 'xliff12', more) =>
  exchange.export(format, { ...entity.input, locale: 'de' }, more);
const fieldsOf = (entity, client = server) => readFields(client, entity.input, 'de');
const german = (xml) =>
  xml
    .replace('Oak stool', 'Hocker')
    .replace('Made by hand', 'Handarbeit')
    .replace('See ', 'Siehe ');

test('what an untouched export brings back changes nothing, and is the same in another installation', async () => {
  const other = new TestServer();
  onTestFinished(() => other.stop());
  await other.start();
  await other.import(locales);
  const piece = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 6 }).map((text) => text.replaceAll('\0', '')),
    fc.constantFrom(
      ' ',
      '  ',
      '\t',
      '\n',
      '\r\n',
      '\r',
      '\u00a0',
      '\u200f',
      '=1+1',
      '-',
      '@',
      "'",
      '"',
      ',',
      ';',
      '&',
      '<b>',
      ']]>',
      '\x0b',
      'مرحبا',
      '木',
      '_x000D_',
    ),
  );
  const plain = fc
    .array(piece, { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join(''))
    .filter((text) => text.trim() !== '');
  const escaped = plain.map((text) =>
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('\u00a0', '&nbsp;'),
  );
  const rich = fc
    .tuple(escaped, escaped)
    .map(([one, two]) => `${one}<a href="/x?a=1&amp;b=2"><em>${two}</em></a><br>`);
  const texts = fc.record({ name: plain, story: plain, terms: rich });
  const samples = fc.sample(
    fc.tuple(texts, texts, fc.constantFrom('REVIEW_PENDING', 'APPROVED', 'REJECTED'), fc.boolean()),
    { seed: 7, numRuns: 24 },
  );

  for (const [index, [written, translated, state, isOutdated]] of samples.entries()) {
    const format = formats[index % formats.length];
    const entity = await TestEntity.create(server, isOutdated ? source : written);
    await entity.write(translated, state);
    await entity.changeSource(written);
    const [before, file] = [await fieldsOf(entity), await exportOf(entity, format)];
    expect((await exchange.import(file)).outcomes).toEqual(['UNCHANGED', 'UNCHANGED', 'UNCHANGED']);
    expect(await fieldsOf(entity)).toEqual(before);

    await TestEntity.create(other, source);
    await entity.as(other).changeSource(written);
    await new TestExchange(other).import(file);
    expect((await fieldsOf(entity, other)).map(({ fieldValue }) => fieldValue)).toEqual([
      translated.name,
      translated.story,
      translated.terms,
    ]);
  }
}, 90_000);

describe.each(['xliff12', 'xliff20'])('%s', (format) => {
  test('a preview changes nothing, and applying brings the text with its markup for review', async () => {
    const entity = await TestEntity.create(server, source);
    await entity.write({ story: 'Alt.' }, 'APPROVED');
    const preview = await exchange.preview(withTargets(await exportOf(entity, format), german));
    expect(preview.outcomes).toEqual(['NEW', 'CHANGED', 'NEW']);
    expect(await entity.read('name')).toMatchObject({ fieldValue: null });
    await exchange.apply(preview.id);
    expect(await fieldsOf(entity)).toMatchObject(
      Object.values(source).map((text) => ({
        fieldValue: german(text),
        state: 'REVIEW_PENDING',
        outdated: false,
      })),
    );
  });

  test('a translation of an older source arrives outdated, and newer work is kept unless asked', async () => {
    const entity = await TestEntity.create(server, source);
    const file = withTargets(await exportOf(entity, format), german);
    await entity.changeSource({ ...source, name: 'Ash stool' });
    await entity.write({ story: 'Von Hand.', terms: '<p>Kurz.</p>' });
    const { id, outcomes } = await exchange.import(file);
    expect(outcomes).toEqual(['SOURCE_CHANGED', 'EDITED', 'EDITED']);
    expect(await fieldsOf(entity)).toMatchObject([
      { fieldValue: 'Hocker', outdated: true, translatedFrom: 'Oak stool' },
      { fieldValue: 'Von Hand.' },
      { fieldValue: '<p>Kurz.</p>' },
    ]);

    await entity.write({ terms: '<p>Nach der Vorschau.</p>' });
    await exchange.apply(id, true);
    expect(await fieldsOf(entity)).toMatchObject([
      { fieldValue: 'Hocker', outdated: true },
      { fieldValue: 'Handarbeit.' },
      { fieldValue: '<p>Nach der Vorschau.</p>' },
    ]);
  });
});

test('without stamps, the source text and the time of the export tell the same', async () => {
  const entity = await TestEntity.create(server, source);
  await entity.write({ terms: source.terms });
  const file = withTargets(await exportOf(entity), german).replace(/ extradata="\w+"/g, '');
  await entity.changeSource({ ...source, name: 'Ash stool' });
  await entity.write({ story: 'Von Hand.' });
  expect((await exchange.preview(file)).outcomes).toEqual(['SOURCE_CHANGED', 'EDITED', 'CHANGED']);
});

test('an outdated text that the translator confirms is no longer outdated', async () => {
  const entity = await TestEntity.create(server, { name: 'Stol' });
  await entity.write({ name: 'Hocker' }, 'APPROVED');
  await entity.changeSource({ name: 'Stool' });
  await exchange.import(
    withTargets(await exportOf(entity, 'xliff12', { openOnly: true }), () => 'Hocker'),
  );
  expect(await entity.read('name')).toMatchObject({ state: 'REVIEW_PENDING', outdated: false });
});

test.each([
  ['a lost end of a pair', (xml) => xml.replace(/<ept id="3">.*?<\/ept>/, ''), 'lacks its partner'],
  [
    'a lost link',
    (xml) => xml.replace(/<(bpt|ept) id="2">.*?<\/\1>/g, ''),
    "The source's <a> is missing.",
  ],
  ['an invented code', (xml) => `${xml}<x id="9"/>`, 'not in the source'],
  [
    'a script',
    (xml) => `${xml}<bpt id="9">&lt;script></bpt><ept id="9">&lt;/script></ept>`,
    '<script> is not in the source.',
  ],
])('%s is broken markup, and the other units go in', async (_, damage, message) => {
  const entity = await TestEntity.create(server, source);
  const { units } = await exchange.import(
    withTargets(await exportOf(entity), (xml) =>
      xml.includes('<bpt') ? damage(xml) : german(xml),
    ),
  );
  expect(units).toMatchObject([
    { isWritten: true },
    { isWritten: true },
    { outcome: 'BROKEN', message: expect.stringContaining(message) },
  ]);
  expect(await entity.read('terms')).toMatchObject({ fieldValue: null });
});

test('codes that a tool has emptied get their markup back, and typed angle brackets stay text', async () => {
  const entity = await TestEntity.create(server, source);
  const file = withTargets(await exportOf(entity), (xml) => xml.replace('See', '&lt;b>'));
  await exchange.import(
    file.replace(/<bpt id="(\d)">.*?<\/bpt>/g, '<g id="$1">').replace(/<ept .*?<\/ept>/g, '</g>'),
  );
  expect((await entity.read('terms')).fieldValue).toBe(source.terms.replace('See', '&lt;b&gt;'));
});

test('a sheet by hand: empty cells erase nothing, and unknown or contested ids are named', async () => {
  const entity = await TestEntity.create(server, source);
  await entity.write({ name: 'Hocker' });
  const id = (name) => `shop:product:${entity.input.entityId}:${name}`;
  const rows = [
    'Delivery 3',
    '',
    'TARGET;id',
    `;${id('name')}`,
    `Eins;${id('story')}`,
    `Zwei;${id('story')}`,
    `Drei;${id('colour')}`,
    'Vier;shop:product:gone:name',
    'Fünf;17',
  ];
  const file = Buffer.from(rows.join('\r\n'), 'latin1');
  await expect(exchange.preview(file)).rejects.toMatchObject({ details: { settledBy: 'locale' } });
  expect((await exchange.import(file, 'locale=DE')).outcomes).toEqual([
    'EMPTY',
    'REFUSED',
    'REFUSED',
    'UNKNOWN',
    'UNKNOWN',
    'UNKNOWN',
  ]);
  expect(await fieldsOf(entity)).toMatchObject([
    { fieldValue: 'Hocker' },
    { fieldValue: null },
    { fieldValue: null },
  ]);
});

test('a file finds its locale as tools spell it, and is refused for any other', async () => {
  const entity = await TestEntity.create(server, { name: 'Oak stool' });
  const file = withTargets(await exportOf(entity), german);
  const into = (tag) => file.replace('target-language="de"', `target-language="${tag}"`);
  await expect(exchange.preview(file, 'locale=fr-CA')).rejects.toThrow(
    'The file is for the locale "de", not for "fr-CA".',
  );
  await expect(exchange.preview(into('pt-PT'))).rejects.toThrow(
    'the locales here are en, de, fr-CA, pt-BR',
  );
  expect((await exchange.preview(into('en'))).units).toMatchObject([
    { outcome: 'REFUSED', message: 'English is its source locale.' },
  ]);
  await exchange.import(into('de_de'));
  await exchange.import(into('fr'));
  expect(await entity.read('name')).toMatchObject({ fieldValue: 'Hocker' });
  expect(await new TestEntity(server, entity.input, 'fr-CA').read('name')).toMatchObject({
    fieldValue: 'Hocker',
  });
});

test('a character that cannot be stored refuses its unit alone', async () => {
  const entity = await TestEntity.create(server, source);
  const file = withTargets(await exportOf(entity, 'xliff20'), (xml) =>
    xml === 'Oak stool' ? 'A<cp hex="0000"/>' : german(xml),
  );
  expect((await exchange.import(file)).outcomes).toEqual(['REFUSED', 'NEW', 'NEW']);
});

test('the archive of several locales comes back as one', async () => {
  const { input } = await TestEntity.create(server, { name: 'Oak stool' });
  const files = Object.entries(unzipSync(await exchange.export('xliff12', input))).map(
    ([name, file]) => [name, Buffer.from(withTargets(Buffer.from(file), () => name))],
  );
  await exchange.import(Buffer.from(zipSync(Object.fromEntries(files))));
  for (const locale of ['de', 'fr-CA', 'pt-BR'])
    expect((await readFields(server, input, locale))[0].fieldValue).toBe(
      `translations.${locale}.xlf`,
    );
});

test('several locales make an archive, and nothing to export says why', async () => {
  const { input } = await TestEntity.create(server, source);
  expect(Object.keys(unzipSync(await exchange.export('csv', input))).sort()).toEqual([
    'translations.de.csv',
    'translations.fr-CA.csv',
    'translations.pt-BR.csv',
  ]);
  await expect(exchange.export('csv', { locale: 'de', entityType: 'pages' })).rejects.toThrow(
    'There is no type "pages"',
  );
  await expect(exchange.export('csv', { locale: 'it' })).rejects.toThrow('There is no locale "it"');
});

test('a page that is checked out is refused in the preview, and holds up no other', async () => {
  const [held, free] = [
    await TestPage.create(server, { title: 'Fares held' }),
    await TestPage.create(server, { title: 'Fares free' }),
  ];
  const file = withTargets(
    await exchange.export('xliff12', { locale: 'de', search: 'Fares' }),
    (text) => `de: ${text}`,
  );
  await (
    await server.as('editor')
  ).graphql(
    `mutation { checkOut(subject: { type: "page", id: "${held.id}", locale: "de" }) { __typename } }`,
  );
  const translator = new TestExchange(server, await server.as('translator'));
  const preview = await translator.preview(file);
  expect(preview.outcomes.toSorted()).toEqual(['NEW', 'REFUSED']);
  expect(preview.units.find(({ isWritten }) => !isWritten).message).toContain('checked');
  await translator.apply(preview.id);
  expect(await readFields(server, free.entity, 'de')).toMatchObject([
    { fieldValue: 'de: Fares free' },
  ]);
  expect(await readFields(server, held.entity, 'de')).toMatchObject([{ fieldValue: null }]);
  await expect(
    new TestExchange(server, await server.as('translator')).apply(preview.id),
  ).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('a detached variation goes out and comes back as its own segments', async () => {
  const page = await TestPage.create(server, { title: 'Oak stool', body: '<p>Made by hand.</p>' });
  await page.publish();
  await page.change('detachVariation', 'de');
  const file = withTargets(
    await exchange.export('xliff12', { ...page.entity, locale: 'de' }),
    german,
  );
  await page.edit({ title: 'Ash stool' });
  await page.publish();
  expect((await exchange.import(file)).outcomes).toEqual(['SOURCE_CHANGED', 'SOURCE_CHANGED']);
  expect((await page.variation('de')).draft).toMatchObject({
    title: 'Hocker',
    body: expect.stringContaining('Handarbeit.'),
  });
  expect(await readFields(server, page.entity, 'de')).toMatchObject([
    { state: 'REVIEW_PENDING', outdated: true },
    { outdated: true },
  ]);
});

test('a failure in the middle of applying leaves nothing written', async () => {
  const entity = await TestEntity.create(server, source);
  const page = await TestPage.create(server, { title: 'Last' });
  const rows = [
    'ID,Target',
    `shop:product:${entity.input.entityId}:name,Hocker`,
    `waystation:page:${page.id}:title,Kaputt`,
  ];
  const { id } = await exchange.preview(rows.join('\n'), 'locale=de');
  await server.sql(`
    create function refuse() returns trigger language plpgsql as $$ begin raise 'The disk is full'; end $$;
    create trigger refuse before insert on translations for each row when (new.value = 'Kaputt') execute function refuse()`);
  server.waystation.context.log.level = 'silent';
  await server.graphql(`mutation { applyTranslationImport(id: "${id}") { id } }`);
  await expect
    .poll(() => server.graphql(`{ translationImport(id: "${id}") { state } }`), { timeout: 10_000 })
    .toEqual({ state: 'FAILED' });
  server.waystation.context.log.level = 'error';
  expect(await entity.read('name')).toMatchObject({ fieldValue: null });
  await server.sql('drop trigger refuse on translations');
  expect((await exchange.apply(id)).outcomes).toEqual(['NEW', 'NEW']);
});

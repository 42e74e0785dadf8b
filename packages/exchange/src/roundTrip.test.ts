import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { formats } from './files';
import { fromHtml, toHtml } from './html';
import { read } from './testing';
import { writeTmx } from './tmx';
import { plainText, tidied } from './unit';
import { parseUnitId, unitId } from './unitId';

const corpus = process.env.WAYSTATION_CORPUS;
const seeded = { seed: 7, numRuns: 100 };

const awkward = fc.constantFrom(
  ...[
    ' ',
    '  ',
    '\t',
    '\n',
    '\r',
    '\r\n',
    '\u00a0',
    '\u2028',
    '\u0085',
    '\u200f',
    '\ufeff',
    '\x01',
    '\x0b',
    '\uffff',
  ],
  ...[
    '=',
    '+',
    '-',
    '@',
    "'",
    '"',
    ',',
    ';',
    '|',
    '(',
    '&',
    '<',
    '>',
    ']]>',
    '&amp;',
    '<b>',
    '_x000D_',
    '_x0041',
    '_2F',
  ],
  ...['مرحبا', '日本語', 'नमस्ते', '👩‍👩‍👧', 'e\u0301', '007'],
);
const text = fc
  .array(
    fc.oneof({ weight: 3, arbitrary: awkward }, fc.string({ unit: 'grapheme', maxLength: 4 })),
    { minLength: 1, maxLength: 7 },
  )
  .map((pieces) => pieces.join('') || 'x');
const { html } = fc.letrec((tie) => ({
  html: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    text.map((words) => toHtml([words])),
    fc.constantFrom('<br>', '<img src="a.png" alt="A &amp; B">', '&eacute;', '</i>', '<li>'),
    tie('html').map((inner) => `<strong>${inner}</strong>`),
    fc
      .tuple(fc.nat(2), tie('html'))
      .map(([page, inner]) => `<a href="/${page}?a&amp;b">${inner}</a>`),
  ),
}));
const key = fc.record({ serviceId: text, entityType: text, entityId: text, fieldName: text });

const unitOf = (value, toContent, isHtml) =>
  fc.record({
    id: key.map(unitId),
    sourceLocale: fc.constantFrom('en', 'zh-Hant'),
    source: value.map(toContent),
    target: fc.option(value.map(toContent)),
    isHtml: fc.constant(isHtml),
    state: fc.constantFrom('outdated', 'rejected', 'translated', 'approved'),
    stamp: fc.constant('w1-2'),
    notes: fc.constant(['Short & "sweet"']),
    maxLength: fc.option(fc.integer({ min: 1, max: 99 }), { nil: undefined }),
    owner: fc.record({ key: fc.constantFrom('a', 'b'), title: text }),
    title: text,
  });
const units = fc.uniqueArray(
  fc.oneof(
    unitOf(html, fromHtml, true),
    unitOf(text, (words) => tidied([words]), false),
  ),
  {
    minLength: 1,
    maxLength: 4,
    selector: ({ id }) => id,
  },
);

test('rich text comes back from its codes as it was', () => {
  fc.assert(
    fc.property(html, (value) => toHtml(fromHtml(value)) === value),
    { ...seeded, numRuns: 1000 },
  );
});

test('an id is a name token, and gives back what it was made of', () => {
  fc.assert(
    fc.property(key, (given) => {
      expect(unitId(given)).toMatch(/^[\w.:-]+$/);
      expect(parseUnitId(unitId(given))).toEqual(given);
    }),
    { ...seeded, numRuns: 1000 },
  );
});

test.each(Object.keys(formats))('%s gives back every text, state, note and limit', (format) => {
  const facts = ({
    id,
    sourceLocale,
    source,
    target,
    state,
    stamp,
    notes,
    maxLength,
    problem,
  }) => ({
    ...{ id, sourceLocale, stamp, maxLength, problem, note: notes[0] },
    texts: [source, target].map((content) => content && [toHtml(content), plainText(content)]),
    state: target && state,
  });
  return fc.assert(
    fc.asyncProperty(units, async (given) => {
      const back = await read(formats[format].write({ locale: 'ar', units: given }));
      expect(back.map(facts)).toEqual(given.map(facts));
      expect(back.map(({ locale }) => locale)).toEqual(given.map(() => 'ar'));
    }),
    seeded,
  );
});

test('TMX gives back every pair', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.record({ source: html, target: html })), async (texts) => {
      const pairs = texts.map((pair) => ({ ...pair, sourceLocale: 'en', locale: 'ja' }));
      let file = '';
      for await (const piece of writeTmx(
        [pairs.map((pair) => ({ ...pair, updatedAt: new Date(0) }))],
        '1',
      ))
        file += piece;
      const back = (await read(file)).map(({ sourceLocale, locale, source, target }) => ({
        ...{ sourceLocale, locale },
        ...{ source: toHtml(source), target: toHtml(target) },
      }));
      expect(back).toEqual(pairs);
    }),
    seeded,
  ));

test.skipIf(!corpus).each([
  ['xliff12', '1.2/xliff-core-1.2-strict.xsd', 'xml.xsd'],
  ['xliff20', '2.0/xliff_core_2.0.xsd', 'informativeCopiesOf3rdPartySchemas/w3c/xml.xsd'],
])(
  '%s passes the official schema',
  async (format, schemaFile, imported) => {
    const folder = path.join(corpus, 'xliff-schemas', path.dirname(schemaFile));
    const load = (fileName) => ({
      fileName,
      contents: readFileSync(path.join(folder, fileName), 'utf8'),
    });
    const errorsIn = async (xml) =>
      (await validateXML({ xml, schema: load(path.basename(schemaFile)), preload: load(imported) }))
        .errors;
    const file = formats[format].write({ locale: 'ar', units: fc.sample(units, seeded).flat() });
    expect(await errorsIn(file)).toEqual([]);
    expect(await errorsIn(file.replace('<source', '<wrong/><source'))).not.toEqual([]);
  },
  30_000,
);

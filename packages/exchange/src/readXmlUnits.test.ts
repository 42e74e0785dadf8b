import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { toHtml } from './html';
import { read } from './testing';
import { plainText } from './unit';

const corpus = process.env.WAYSTATION_CORPUS;

const in12 = (units) =>
  `<xliff version="1.2"><file target-language="de"><body>${units}</body></file></xliff>`;
const in20 = (unit) =>
  `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" version="2.1"><x:file><x:unit id="1">${unit.replace(/<(\/?)/g, '<$1x:')}</x:unit></x:file></x:xliff>`;
const bold12 = '<source><bpt id="1">&lt;b></bpt>One.<ept id="1">&lt;/b></ept> Two.</source>';
const segmented =
  '<seg-source><mrk mtype="seg" mid="1">One.</mrk> <mrk mtype="seg" mid="2">Two.</mrk></seg-source>';
const unit12 = (inner) => in12(`<trans-unit id="1">${bold12}${inner}</trans-unit>`);

test.each([
  ['codes turned into g', unit12('<target>Zwei <g id="1">eins</g></target>'), 'Zwei <b>eins</b>'],
  [
    'bx and ex, paired by rid',
    unit12('<target><bx id="1" rid="r"/>A<ex id="2" rid="r"/></target>'),
    '<b>A</b>',
  ],
  [
    'a match that is no target',
    unit12('<alt-trans><target>No</target></alt-trans><v:target>No</v:target>'),
    null,
  ],
  [
    'struck-out text',
    unit12('<target>A<mrk mtype="x-sdl-deleted">B</mrk><mrk mtype="x-sdl-added">C</mrk></target>'),
    'AC',
  ],
  [
    'indented segments',
    unit12(
      `${segmented}<target>\n <mrk mtype="seg" mid="2">Zwei.</mrk>\n <mrk mtype="seg" mid="1">Eins.</mrk>\n</target>`,
    ),
    'Zwei. Eins.',
  ],
  [
    'a pair split over reordered segments, and a code point',
    in20(`<originalData><data id="a">&lt;i></data><data id="b">&lt;/i></data></originalData>
      <segment><source><sc id="1" dataRef="a"/>A</source><target order="3">a<ec startRef="1"/></target></segment>
      <ignorable><source> </source></ignorable>
      <segment><source>B<ec startRef="1" dataRef="b"/></source><target order="1"><sc id="1"/>b<cp hex="0007"/></target></segment>`),
    '<i>b\x07 a</i>',
  ],
  [
    'TMX 1.1 with a document type, whose source comes last',
    '\n<?xml version="1.0"?><!DOCTYPE tmx SYSTEM "tmx11.dtd"><tmx><header srclang="EN"/><body><tu>' +
      '<tuv lang="DE"><seg><hi>Ja</hi></seg></tuv><tuv lang="EN-US"><seg>Yes</seg></tuv></tu></body></tmx>',
    'Ja',
  ],
])('it reads %s', async (_name, file, expected) => {
  const [{ target, problem }] = await read(file);
  expect([target && toHtml(target), problem]).toEqual([expected, undefined]);
});

test.each([
  unit12(
    `${segmented}<target><mrk mtype="seg" mid="1">Eins.</mrk> <mrk mtype="seg" mid="2"/></target>`,
  ),
  in20(
    '<segment><source>A</source><target>a</target></segment><segment><source>B</source></segment>',
  ),
])('half a translation is marked as such (%#)', async (file) => {
  expect((await read(file))[0].problem).toBe('Only some of its segments are translated.');
});

test('translate="no" is inherited, and can be lifted again', async () => {
  const units = await read(
    in12('<group translate="no"><group><trans-unit/><trans-unit translate="yes"/></group></group>'),
  );
  expect(units.map(({ isLocked }) => isLocked)).toEqual([true, false]);
});

test.each([
  ['<!DOCTYPE x [<!ENTITY a SYSTEM "other.txt">]><xliff>&a;</xliff>', 'declares entities'],
  ['\n<xliff>\n&nbsp;</xliff>', 'Line 3 is not well-formed XML: undefined entity'],
  [in12('<trans-unit>').slice(0, -22), 'unclosed tag'],
  [in12('<group>'.repeat(100_000)), 'nested 100 deep at most'],
  [unit12('<x/>'.repeat(100_001)), 'a unit of over 100,000 elements'],
  [in12('<trans-unit/>'.repeat(200_001)), '200,000 units at most'],
  ['<html/>', 'neither XLIFF nor TMX: it starts with <html>'],
  [' \n', 'This file is empty.'],
])(
  'bad file %# is refused with its cause',
  (file, cause) => expect(read(file)).rejects.toThrow(cause),
  30_000,
);

describe.skipIf(!corpus)('the public samples', () => {
  const bytesOf = (name) => readFileSync(path.join(corpus, name));
  const textsOf = async (name) =>
    (await read(bytesOf(name))).map(({ id, source, target }) => [
      id,
      plainText(source),
      target && plainText(target),
    ]);

  /** A second reading, through a DOM and with no code of ours. */
  function expectedOf(name) {
    const { document } = new JSDOM(bytesOf(name), { contentType: 'application/xml' }).window;
    for (const code of document.querySelectorAll('ph, bpt, ept, it')) code.remove();
    const childOf = (parent, local) =>
      [...parent.children].find(({ localName }) => localName === local);
    return [...document.querySelectorAll('trans-unit, unit')].map((unit) => {
      const pieces =
        unit.localName === 'unit' ? [...unit.querySelectorAll('segment, ignorable')] : [unit];
      const targets = pieces.map((piece, index) => {
        const target =
          childOf(piece, 'target') ?? (piece.localName === 'ignorable' && childOf(piece, 'source'));
        return [Number(target?.getAttribute?.('order') ?? index + 1), target?.textContent ?? ''];
      });
      const target = targets
        .sort(([one], [other]) => one - other)
        .map(([, text]) => text)
        .join('');
      return [
        unit.getAttribute('id'),
        pieces.map((piece) => childOf(piece, 'source').textContent).join(''),
        pieces.some((piece) => childOf(piece, 'target'))
          ? name.includes('matecat')
            ? target.trim()
            : target
          : null,
      ];
    });
  }

  const names = corpus
    ? ['xliff12', 'xliff20'].flatMap((folder) =>
        readdirSync(path.join(corpus, folder)).map((file) => `${folder}/${file}`),
      )
    : [];

  test.each(names)('%s has the texts that a DOM finds', async (name) => {
    expect(await textsOf(name)).toEqual(expectedOf(name));
  });

  test('some of them, spelt out', async () => {
    expect(await textsOf('xliff20/withMatches.xlf')).toEqual([['1', 'Text', 'Texte2']]);
    expect((await textsOf('xliff20/everything-core.xlf'))[0][2]).toBe(
      'Contenu du segment. Exemple de segment.',
    );
    expect((await textsOf('xliff12/okapi--RB-12-Test02.xlf'))[3][2]).toBe(
      'Text with code and bold.',
    );
    expect((await textsOf('xliff12/xtm--StatusSample.docx.xlf'))[2]).toEqual([
      't3',
      'Fuzzy Exact match segment.',
      '',
    ]);
  });
});

import { parse } from 'csv-parse/sync';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from '../testing';
import { writeCsv } from './csv';
import { writeXlsx } from './writeXlsx';

const pairs = async (...args) => (await read(...args)).map(({ id, target }) => [id, target?.[0]]);

test.each([
  ['semicolons and Mac line ends', 'id;source;target\ra;One;"Eins; zwei"\r'],
  [
    'tabs, and headings in another order and case',
    'TRANSLATION (de)\tMine\t Id\nEins; zwei\tx\t a \n',
  ],
  [
    'a title, empty rows, repeated headings and a total',
    'sep=,\nJob 7, "urgent"\n\nID,Target\n,\na,Eins; zwei\nID,Target\n1 row\n',
  ],
  ['spaces after the commas', 'ID, Source, Target\na, "One, two", "Eins; zwei"\n'],
])('it reads CSV with %s', async (_name, file) => {
  expect(await pairs(file)).toEqual([['a', 'Eins; zwei']]);
});

test('no cell starts a formula, whichever separator the spreadsheet expects', () => {
  const texts = ['=1+1', ' +1', '-1', '@A1', "'a", 'a;=1', 'a\n-2+cmd|x', 'a\n- milk'];
  expect(parse(writeCsv([texts]), { bom: true })).toEqual([
    ["'=1+1", "' +1", "'-1", "'@A1", "''a", "a;'=1", "a\n'-2+cmd|x", 'a\n- milk'],
  ]);
});

test('an apostrophe that a translator typed stays', async () => {
  expect(await pairs("ID,Target\na,'s ochtends")).toEqual([['a', "'s ochtends"]]);
});

test('where the column is not clear it says so, and takes its name', async () => {
  const file = 'ID,Target (de),Target (fr)\na,Eins,Un';
  await expect(read(file)).rejects.toMatchObject({
    message: expect.stringContaining('Several columns'),
    details: { settledBy: 'targetColumn' },
  });
  expect(await pairs(file, 'target fr')).toEqual([['a', 'Un']]);
});

test('a row that a spreadsheet or a hand has damaged is marked', async () => {
  expect((await read('ID,Target\na,Eins, zwei\nb,#NAME?')).map(({ problem }) => problem)).toEqual([
    'Line 2 has more cells than headings. A text may lack its quotation marks.',
    'Line 3 holds the error #NAME? of a formula.',
  ]);
  await expect(read('ID,Target\na,"Eins\nb,Zwei')).rejects.toThrow('never closed');
});

function workbookWith(parts) {
  const ours = unzipSync(writeXlsx([], []));
  const changed = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync({ ...ours, ...Object.fromEntries(changed) });
}

test('it reads shared and formatted strings, formulas and numbers, and marks dates and errors', async () => {
  const cells = [
    't="s"><v>2</v>',
    't="str"><f>A1</f><v>Eins_x000D_</v>',
    '><v>1.1000000000000001</v>',
    's="1"><v>45000</v>',
    't="e"><v>#NAME?</v>',
  ];
  const rows = cells.map(
    (cell, at) => `<row><c r="B${at + 2}"><v>${at}</v></c><c r="AA${at + 2}" ${cell}</c></row>`,
  );
  const units = await read(
    workbookWith({
      'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="worksheet" Target="/xl/a.xml"/>
        <Relationship Type="x/sharedStrings" Target="b.xml"/><Relationship Type="x/styles" Target="c.xml"/></Relationships>`,
      'xl/a.xml': `<worksheet><row><c r="B1" t="s"><v>0</v></c><c r="AA1" t="s"><v>1</v></c></row>${rows.join('')}</worksheet>`,
      'xl/b.xml':
        '<sst><si><t>ID</t></si><si><t>Target</t></si><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></si></sst>',
      'xl/c.xml':
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    }),
  );
  expect(units.map(({ target, problem }) => problem?.split('.')[0] ?? target[0])).toEqual([
    '東京',
    'Eins\r',
    '1.1',
    'The cell AA5 holds a date, a truth value or a formatted number',
    'The cell AA6 holds the error #NAME?',
  ]);
});

test('an archive is refused when it is too large unzipped, lies about that, is cut short or is no workbook', async () => {
  function claiming(size) {
    const zip = Buffer.from(zipSync({ 'a.xml': new Uint8Array(1_000_000) }));
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }
  await expect(read(claiming(2 ** 30))).rejects.toThrow('256 MB at most when unzipped');
  await expect(read(claiming(10))).rejects.toThrow('too many bytes');
  await expect(read(workbookWith({}).slice(0, 500))).rejects.toThrow('damaged or cut short');
  await expect(read(claiming(1_000_000))).rejects.toThrow('no XLSX workbook');
});

test('an archive gives the units of its files, passes over litter, and names one that is bad', async () => {
  const files = {
    'back/DE.CSV': strToU8('id,target\na,Eins'),
    'back/fr.xlsx': writeXlsx(
      [
        ['ID', 'Target'],
        ['a', 'Un'],
      ],
      [],
    ),
    'back/~$fr.xlsx': strToU8('lock'),
    '__MACOSX/back/._DE.CSV': strToU8('fork'),
    'invoice.pdf': strToU8('%PDF'),
  };
  expect(await pairs(zipSync(files))).toEqual([
    ['a', 'Eins'],
    ['a', 'Un'],
  ]);
  await expect(read(zipSync({ ...files, 'ar.xlf': strToU8(' ') }))).rejects.toThrow(
    'ar.xlf: This file is empty.',
  );
  await expect(read(zipSync({ 'again.xlsx': zipSync(files) }))).rejects.toThrow('no XLSX workbook');
});

test('a text that no cell can hold is refused, and not cut', () => {
  expect(() => writeXlsx([['a', 'x'.repeat(32_768)]], [])).toThrow('a has a text that is longer');
});

import { strToU8, zipSync } from 'fflate';
import { tooLarge } from '../ExchangeError';
import { element, hexOf, xmlDeclaration, xmlText } from '../xml/writeXml';

const maxCellLength = 32_767;

const office = 'http://schemas.openxmlformats.org';
const main = `${office}/spreadsheetml/2006/main`;
const relations = `${office}/officeDocument/2006/relationships`;

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(([type, Target]) =>
    element('Relationship', { Id: type, Type: `${relations}/${type}`, Target }),
  );
  return element('Relationships', { xmlns: `${office}/package/2006/relationships` }, each.join(''));
}

const override = (PartName: string, type: string): string =>
  element('Override', {
    PartName,
    ContentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
  });

/** Format 49 is "Text", so what a translator types there stays text too. Style 1 is for cells, and 2 for headings. */
const textStyle = (fontId: number): string =>
  `<xf numFmtId="49" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">` +
  '<alignment vertical="top" wrapText="1"/></xf>';

const fixedParts = {
  '[Content_Types].xml': `<Types xmlns="${office}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${override('/xl/workbook.xml', 'sheet.main')}
${override('/xl/styles.xml', 'styles')}
${override('/xl/worksheets/sheet1.xml', 'worksheet')}
</Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
  'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${relations}">
<sheets><sheet name="Translations" sheetId="1" r:id="worksheet"/></sheets>
</workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${main}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf xfId="0"/>${textStyle(0)}${textStyle(1)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

/** Office spells awkward characters as `_x000D_`, so text that looks like that needs it too. */
function cellText(text: string): string {
  const spelt = text.replace(/\r|_(?=x[0-9a-f]{4})/gi, (character) => `_x${hexOf(character)}_`);
  return xmlText(spelt, (hex) => `_x${hex}_`);
}

function writeRow(cells: readonly string[], index: number): string {
  const written = cells.map((text, column) => {
    if (text.length > maxCellLength)
      throw tooLarge(
        `${cells[0]} has a text that is longer than the 32,767 characters of a cell. Choose XLIFF.`,
      );
    const place = { r: `${String.fromCharCode(65 + column)}${index + 1}`, s: index === 0 ? 2 : 1 };
    if (text === '') return element('c', place);
    return element(
      'c',
      { ...place, t: 'inlineStr' },
      `<is><t xml:space="preserve">${cellText(text)}</t></is>`,
    );
  });
  return element('row', { r: index + 1 }, written.join(''));
}

/** One sheet of at most 26 columns, in which every cell is text. Its first row stays in view. */
export function writeXlsx(
  rows: readonly (readonly string[])[],
  widths: readonly number[],
): Uint8Array {
  const columns = widths.map((width, index) =>
    element('col', { min: index + 1, max: index + 1, width, customWidth: 1, style: 1 }),
  );
  const sheet = `<worksheet xmlns="${main}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols>
<sheetData>${rows.map(writeRow).join('\n')}</sheetData>
</worksheet>`;
  const parts = Object.entries({ ...fixedParts, 'xl/worksheets/sheet1.xml': sheet });
  const files = parts.map(([name, xml]) => [name, strToU8(xmlDeclaration + xml)]);
  return zipSync(Object.fromEntries(files), { level: 3 });
}

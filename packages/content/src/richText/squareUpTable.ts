import { ContentError } from '../contentError';
import { emptyParagraph, type Container } from './model';
import { richTextLimits } from './parseHtml';

/** Makes all rows equally wide, as the editor would on opening the table. */
export function squareUpTable(rows: Container[]): void {
  const widths = rows.map(() => 0);
  let widest = 0;
  rows.forEach((row, top) => {
    for (const { attributes } of row.children) {
      const height = Math.min(Number(attributes.rowspan ?? 1), rows.length - top);
      if (height > 1) attributes.rowspan = String(height);
      else delete attributes.rowspan;

      for (let index = top; index < top + height; index++) {
        const width = (widths[index] ?? 0) + Number(attributes.colspan ?? 1);
        widths[index] = width;
        widest = Math.max(widest, width);
      }
      if (widest * rows.length > richTextLimits.tableCells) {
        const limit = richTextLimits.tableCells.toLocaleString('en');
        throw new ContentError(`This text has a table of more than ${limit} cells. Split it up.`);
      }
    }
  });
  rows.forEach((row, index) => {
    for (let width = widths[index] ?? 0; width < widest; width++) {
      row.children.push({ tag: 'td', attributes: {}, children: [emptyParagraph()] });
    }
  });
}

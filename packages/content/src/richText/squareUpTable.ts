import { ContentError } from '../contentError';
import { emptyParagraph, type Container } from './model';
import { richTextLimits } from './parseHtml';

/**
 * Makes all rows equally wide, as the editor would on opening the table. A few tags can ask for a
 * great many cells, so all tables of a text draw on one `allowance`.
 */
export function squareUpTable(rows: Container[], allowance: { cells: number }): void {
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
      if (widest * rows.length > allowance.cells) {
        const limit = richTextLimits.tableCells.toLocaleString('en');
        throw new ContentError(`This text has more than ${limit} table cells. Split it up.`);
      }
    }
  });
  allowance.cells -= widest * rows.length;
  rows.forEach((row, index) => {
    for (let width = widths[index] ?? 0; width < widest; width++) {
      row.children.push({ tag: 'td', attributes: {}, children: [emptyParagraph()] });
    }
  });
}

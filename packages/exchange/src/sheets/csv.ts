import { stringify } from 'csv-stringify/sync';
import { limits, requireUnitCount } from '../ExchangeError';
import { csvSeparators, readCsvRecords, type CsvDialect } from './csvRecords';
import {
  findTable,
  mostBeforeHeadings,
  trimmed,
  type HeadingTest,
  type Row,
  type Table,
} from './table';

/**
 * Where an apostrophe keeps a spreadsheet from running a formula, and where one must be doubled so
 * that taking it away again is exact. A spreadsheet that expects semicolons also starts a cell after
 * each of those and each line break, whatever the quotes. A dash there is left alone if it calls nothing.
 */
const atStart = String.raw`'|\s*[=+\-@＝＋－＠]`;
const within = String.raw`'*[ "]*(?:[=＝]|[+\-@＋－＠][^;\t\r\n]*[(|!])`;
const needsGuard = new RegExp(String.raw`^(?=${atStart})|(?<=[;\t\r\n])(?=${within})`, 'g');
const guard = new RegExp(String.raw`^'(?=${atStart})|(?<=[;\t\r\n])'(?=${within})`, 'g');

/** With the byte order mark, without which Excel takes the file for its own code page. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  const guarded = rows.map((cells) => cells.map((cell) => cell.replace(needsGuard, "'")));
  return stringify(guarded, { bom: true, quoted: true, record_delimiter: 'windows' });
}

function parseRows(text: string, dialect: CsvDialect, most: number): Row[] {
  return readCsvRecords(text, dialect, most).map(({ line, cells }) => ({
    place: `Line ${line}`,
    cells: cells.map((cell) => cell.replace(guard, '')),
  }));
}

function headingsIn(
  start: string,
  dialect: CsvDialect,
  isHeading: HeadingTest,
): readonly string[] | undefined {
  for (let to = 1; to <= mostBeforeHeadings; to++) {
    try {
      const table = findTable(parseRows(start, dialect, to), isHeading);
      if (table) return table.headings;
    } catch {
      return undefined;
    }
  }
  return undefined;
}

function withOverflow(row: Row, width: number): Row {
  if (!row.cells.slice(width).some((cell) => trimmed(cell) !== '')) return row;
  const problem = `${row.place} has more cells than headings. A text may lack its quotation marks.`;
  return { ...row, problems: Object.fromEntries(row.cells.map((_, index) => [index, problem])) };
}

/** The separator is the one that finds the headings. Nothing if none does. */
export function readCsv(text: string, isHeading: HeadingTest): Table | undefined {
  const start = text.slice(0, 64 * 1024);
  for (const delimiter of csvSeparators) {
    const headings = headingsIn(start, { delimiter, trim: false }, isHeading);
    if (!headings) continue;
    const trim = headings.slice(1).every((heading) => heading === '' || heading.startsWith(' '));
    const rows = parseRows(text, { delimiter, trim }, mostBeforeHeadings + limits.units + 1);
    requireUnitCount(rows.length - mostBeforeHeadings);
    const table = findTable(rows, isHeading);
    return table && { ...table, rows: table.rows.map((row) => withOverflow(row, headings.length)) };
  }
  return undefined;
}

import { CsvError, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { ExchangeError, requireUnitCount } from '../ExchangeError';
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

const separators = [',', ';', '\t', '|'];

/** With the byte order mark, without which Excel takes the file for its own code page. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  const guarded = rows.map((cells) => cells.map((cell) => cell.replace(needsGuard, "'")));
  return stringify(guarded, { bom: true, quoted: true, record_delimiter: 'windows' });
}

interface Dialect {
  delimiter: string;
  /** For a file with spaces around its separators. Only quoted cells then keep theirs. */
  trim: boolean;
}

function parseRows(text: string, dialect: Dialect, to?: number): Row[] {
  const rows: Row[] = [];
  parse(text, {
    ...dialect,
    to,
    bom: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    on_record(cells: string[], { lines }) {
      rows.push({ place: `Line ${lines}`, cells: cells.map((cell) => cell.replace(guard, '')) });
      requireUnitCount(rows.length - mostBeforeHeadings);
      return to === undefined ? null : cells;
    },
  });
  return rows;
}

function headingsIn(
  start: string,
  dialect: Dialect,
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
  for (const delimiter of separators) {
    const headings = headingsIn(start, { delimiter, trim: false }, isHeading);
    if (!headings) continue;
    const trim = headings.slice(1).every((heading) => heading === '' || heading.startsWith(' '));
    try {
      const table = findTable(parseRows(text, { delimiter, trim }), isHeading);
      return (
        table && { ...table, rows: table.rows.map((row) => withOverflow(row, headings.length)) }
      );
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      throw new ExchangeError(
        error.code === 'CSV_QUOTE_NOT_CLOSED'
          ? 'A cell starts with a quotation mark that is never closed. The file may be cut short.'
          : `Line ${String(error.lines)} is not valid CSV. Check its quotation marks.`,
      );
    }
  }
  return undefined;
}

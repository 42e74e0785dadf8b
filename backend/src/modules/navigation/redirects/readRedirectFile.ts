import {
  csvSeparators,
  ExchangeError,
  mostBeforeHeadings,
  readCsvRecords,
  trimmed,
  type CsvRecord,
} from '@waystation/exchange';
import { decodeText } from '../../../platform/decodeText';
import { WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';

export const maxFileBytes = 10 * 1024 * 1024;
const maxRows = 50_000;

/** A row's cells as they were written. */
export interface FileRow {
  line: number;
  from: string;
  to: string;
  type: string;
  /** It has text beyond its last column, as when an address has a comma and no quotes. */
  overflows: boolean;
}

type Columns = Record<'from' | 'to' | 'type', number>;

const headings: Record<keyof Columns, RegExp> = {
  from: /^((redirect)?from|source|old|origin(al)?|request)(url|path|address)?$|^(path|address)$/,
  to: /^((redirect)?to|target|destination|new|leadsto)(url|path|address)?$|^redirect(url)?$/,
  type: /^(redirect|http)?(type|kind|status|code|statuscode)$/,
};

function refusal(message: string): WaystationError {
  return new WaystationError('INVALID_INPUT', message);
}

function tooManyRows(): WaystationError {
  return refusal(`A file can have at most ${maxRows.toLocaleString('en')} rows. Split it.`);
}

/** Leaves out blank rows and comments. */
function rowsIn(records: readonly CsvRecord[]): CsvRecord[] {
  return records
    .map(({ line, cells }) => ({ line, cells: cells.map(trimmed) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith('#'));
}

function columnsNamedIn({ cells }: CsvRecord): Columns | undefined {
  const names = cells.map((cell) =>
    cell.includes('/') ? '' : cell.toLowerCase().replace(/[^a-z]/g, ''),
  );
  const find = (column: keyof Columns): number =>
    names.findIndex((name) => headings[column].test(name));
  const columns = { from: find('from'), to: find('to'), type: find('type') };
  return columns.from >= 0 && columns.to >= 0 ? columns : undefined;
}

/** The one that finds the headings, or else the one that splits the most of the first rows. */
function separatorOf(text: string): string {
  const scores = csvSeparators.map((delimiter) => {
    try {
      const rows = rowsIn(readCsvRecords(text, { delimiter, trim: true }, mostBeforeHeadings));
      return rows.some(columnsNamedIn)
        ? Infinity
        : rows.filter(({ cells }) => cells.length > 1).length;
    } catch {
      return text.includes(delimiter) ? 0.5 : 0;
    }
  });
  return csvSeparators[scores.indexOf(Math.max(...scores))] ?? ',';
}

function parseRows(text: string): CsvRecord[] {
  // Excel's way to name the separator. A blank line stands in for it, which keeps the line numbers.
  const [marker, named] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const body = marker ? text.slice(marker.length - 1) : text;
  const most = mostBeforeHeadings + maxRows + 1;
  try {
    const records = readCsvRecords(
      body,
      { delimiter: named ?? separatorOf(body), trim: true },
      most,
    );
    if (records.length === most) throw tooManyRows();
    return rowsIn(records);
  } catch (error) {
    throw error instanceof ExchangeError ? refusal(error.message) : error;
  }
}

/** Reads a CSV file as spreadsheets save it. With no headings, its columns are from, to and type. */
export function readRedirectFile(bytes: Uint8Array, encoding?: string): FileRow[] {
  if (Buffer.from(bytes.subarray(0, 4)).equals(Buffer.from('PK\x03\x04')))
    throw refusal('This is a workbook or an archive. Save the sheet as CSV.');
  const rows = parseRows(
    decodeText(bytes, { name: 'The file', encoding, advice: 'Save it as “CSV UTF-8”.' }),
  );

  const heading = rows.slice(0, mostBeforeHeadings).find(columnsNamedIn);
  const columns = (heading && columnsNamedIn(heading)) ?? { from: 0, to: 1, type: 2 };
  const start = heading
    ? rows.indexOf(heading) + 1
    : rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const body =
    start < 0 ? [] : rows.slice(start).filter((row) => row.cells.join() !== heading?.cells.join());
  const [first] = body;
  if (!first) throw refusal('This file has no redirects. It needs the columns "from" and "to".');
  // Headings in unknown words could stand in any order, and would be taken for a redirect.
  if (!heading && !first.cells[0]?.includes('/')) {
    throw refusal(
      `Line ${first.line} starts with ${quoted(first.cells[0] ?? '')}, which is neither a path nor a known heading. Name the columns "from", "to" and "type".`,
    );
  }
  if (body.length > maxRows) throw tooManyRows();

  const width = heading ? heading.cells.findLastIndex(Boolean) + 1 : 3;
  return body.map(({ line, cells }) => ({
    line,
    from: cells[columns.from] ?? '',
    to: cells[columns.to] ?? '',
    type: cells[columns.type] ?? '',
    overflows: cells.slice(width).some(Boolean),
  }));
}

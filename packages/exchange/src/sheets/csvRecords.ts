import { CsvError, parse } from 'csv-parse/sync';
import { ExchangeError } from '../ExchangeError';

export const csvSeparators = [',', ';', '\t', '|'];

export interface CsvDialect {
  delimiter: string;
  /** For a file with spaces around its separators. Only quoted cells then keep theirs. */
  trim: boolean;
}

export interface CsvRecord {
  /** The line that it ends in. */
  line: number;
  cells: string[];
}

/** The first records that are not empty, `most` at most, with their cells as they were written. */
export function readCsvRecords(text: string, dialect: CsvDialect, most: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  try {
    parse(text, {
      ...dialect,
      to: most,
      bom: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      on_record(cells: string[], { lines }) {
        records.push({ line: lines, cells });
        return cells;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ExchangeError(
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A cell starts with a quotation mark that is never closed. The file may be cut short.'
        : `Line ${String(error.lines)} is not valid CSV. Check its quotation marks.`,
    );
  }
  return records;
}

import { ExchangeError, limits, requireUnitCount, tooLarge } from './ExchangeError';
import { readXmlUnits } from './readXmlUnits';
import { readCsv, writeCsv } from './sheets/csv';
import { readXlsx } from './sheets/readXlsx';
import { columnWidths, hasUnitHeadings, rowsOf, unitsOf } from './sheets/sheetUnits';
import type { HeadingTest, Table } from './sheets/table';
import { writeXlsx } from './sheets/writeXlsx';
import type { Outgoing, Unit } from './unit';
import { writeXliff12 } from './xliff/writeXliff12';
import { writeXliff20 } from './xliff/writeXliff20';

interface Writer {
  extension: string;
  mediaType: string;
  write(outgoing: Outgoing): string | Uint8Array;
}

export const formats = {
  xliff12: { extension: 'xlf', mediaType: 'application/x-xliff+xml', write: writeXliff12 },
  xliff20: { extension: 'xlf', mediaType: 'application/xliff+xml', write: writeXliff20 },
  csv: {
    extension: 'csv',
    mediaType: 'text/csv; charset=utf-8',
    write: (outgoing) => writeCsv(rowsOf(outgoing)),
  },
  xlsx: {
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: (outgoing) => writeXlsx(rowsOf(outgoing), columnWidths),
  },
} satisfies Record<string, Writer>;

export type Format = keyof typeof formats;

export interface Incoming {
  format: 'xliff' | 'tmx' | 'sheet';
  units: Unit[];
}

/** `declared` is the encoding that an XML file names for itself. */
export type Decoder = (bytes: Uint8Array, declared?: string) => string;

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 200));
}

/** What an XML file says of itself. A declaration of UTF-16 that can be read a byte at a time is wrong. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i.exec(startOf(bytes))?.[1];
}

/** Nothing for a workbook. */
function textOf(bytes: Uint8Array, decode: Decoder): string | undefined {
  if (bytes.length > limits.fileBytes)
    throw tooLarge(`A file can have ${limits.fileBytes / 1024 / 1024} MB at most.`);
  const start = startOf(bytes);
  if (start.startsWith('PK\x03\x04')) return undefined;
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    throw new ExchangeError(
      'This is an old XLS workbook, or one with a password. Save it as XLSX without one.',
    );
  const text = decode(bytes, declaredEncoding(bytes));
  if (text.trim() === '') throw new ExchangeError('This file is empty.');
  return text;
}

async function tablesIn(
  bytes: Uint8Array,
  text: string | undefined,
  isHeading: HeadingTest,
): Promise<Table[]> {
  return text === undefined ? readXlsx(bytes, isHeading) : [readCsv(text, isHeading) ?? []].flat();
}

/** Reads CSV or XLSX, whichever it is. */
export async function readTables(
  bytes: Uint8Array,
  decode: Decoder,
  isHeading: HeadingTest,
): Promise<Table[]> {
  return tablesIn(bytes, textOf(bytes, decode), isHeading);
}

/** Tells the format by the content, whatever the file is called. */
export async function readUnits(
  bytes: Uint8Array,
  { decode, targetColumn }: { decode: Decoder; targetColumn?: string },
): Promise<Incoming> {
  const text = textOf(bytes, decode);
  if (text?.trimStart().startsWith('<')) return readXmlUnits(text);
  const tables = await tablesIn(bytes, text, hasUnitHeadings);
  if (tables.length === 0)
    throw new ExchangeError(
      'This is neither XLIFF nor a sheet with the headings "ID" and "Target" near its top.',
    );
  const units = tables.flatMap((table) => unitsOf(table, targetColumn));
  requireUnitCount(units.length);
  return { format: 'sheet', units };
}

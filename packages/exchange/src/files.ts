import { ExchangeError, limits, requireUnitCount, tooLarge } from './ExchangeError';
import { readXmlUnits } from './readXmlUnits';
import { readCsv, writeCsv } from './sheets/csv';
import { readXlsx } from './sheets/readXlsx';
import { columnWidths, hasUnitHeadings, rowsOf, unitsOf } from './sheets/sheetUnits';
import type { HeadingTest, Table } from './sheets/table';
import { writeXlsx } from './sheets/writeXlsx';
import type { Outgoing, Unit } from './unit';
import { unzip, type Tally } from './unzip';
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

const isZipped = (bytes: Uint8Array): boolean => startOf(bytes).startsWith('PK\x03\x04');

/** Nothing for a workbook. */
function textOf(bytes: Uint8Array, decode: Decoder): string | undefined {
  if (bytes.length > limits.fileBytes)
    throw tooLarge(`A file can have ${limits.fileBytes / 1024 / 1024} MB at most.`);
  if (isZipped(bytes)) return undefined;
  if (startOf(bytes).startsWith('\xd0\xcf\x11\xe0'))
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
  tally?: Tally,
): Promise<Table[]> {
  return text === undefined
    ? readXlsx(bytes, isHeading, tally)
    : [readCsv(text, isHeading) ?? []].flat();
}

/** Reads CSV or XLSX, whichever it is. */
export async function readTables(
  bytes: Uint8Array,
  decode: Decoder,
  isHeading: HeadingTest,
): Promise<Table[]> {
  return tablesIn(bytes, textOf(bytes, decode), isHeading);
}

interface Reading {
  decode: Decoder;
  targetColumn?: string;
}

async function readOneFile(
  bytes: Uint8Array,
  { decode, targetColumn }: Reading,
  tally: Tally,
): Promise<Incoming> {
  const text = textOf(bytes, decode);
  if (text?.trimStart().startsWith('<')) return readXmlUnits(text);
  const tables = await tablesIn(bytes, text, hasUnitHeadings, tally);
  if (tables.length === 0)
    throw new ExchangeError(
      'This is neither XLIFF nor a sheet with the headings "ID" and "Target" near its top.',
    );
  const units = tables.flatMap((table) => unitsOf(table, targetColumn));
  requireUnitCount(units.length);
  return { format: 'sheet', units };
}

/** Not what a workbook embeds, nor the hidden files that macOS and an open Excel leave in a folder. */
const archivedFile = /^(?!xl\/)(.*\/)?(?!\.|~\$)[^/]+\.(xlf|\w*xliff|csv|tsv|xlsx)$/i;

/** Tells the format by the content, whatever the file is called. A ZIP archive gives the units of all its files. */
export async function readUnits(bytes: Uint8Array, reading: Reading): Promise<Incoming> {
  const tally = { bytes: 0 };
  const archived = isZipped(bytes) ? await unzip(bytes, archivedFile, tally) : [];
  let all: Incoming | undefined;
  for (const [name, content] of archived) {
    try {
      const { format, units } = await readOneFile(content, reading, tally);
      if (format === 'tmx') throw new ExchangeError('This is TMX. Import it by itself.');
      all = { format, units: all?.units.concat(units) ?? units };
    } catch (error) {
      if (!(error instanceof ExchangeError)) throw error;
      throw new ExchangeError(`${name}: ${error.message}`, error.details);
    }
    requireUnitCount(all.units.length);
  }
  return all ?? readOneFile(bytes, reading, tally);
}

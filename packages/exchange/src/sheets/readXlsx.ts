import { unzip, type Tally } from '../unzip';
import { ExchangeError, requireUnitCount } from '../ExchangeError';
import { childOf, childrenOf, textIn, walkXml, type XmlElement } from '../xml/walkXml';
import { findTable, mostBeforeHeadings, type HeadingTest, type Row, type Table } from './table';

/** Further ones are passed over, or one cell in the last column would make every row huge. */
const maxColumns = 256;

/** General, a whole number, and text. Any other shows a number as something else, such as a date. */
const plainFormats = ['0', '1', '49'];

async function mapElements<Value>(
  xml: string | undefined,
  name: string,
  read: (element: XmlElement) => Value,
): Promise<Value[]> {
  const values: Value[] = [];
  if (xml)
    await walkXml(xml, { isWanted: (own) => own === name, visit: (one) => values.push(read(one)) });
  return values;
}

function unspelt(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Formatted runs are joined. The reading aids of Japanese text are no part of it. */
function stringOf(item: XmlElement | undefined): string {
  const texts = childrenOf(item, 't', 'r').map((one) =>
    one.name === 't' ? one : childOf(one, 't'),
  );
  return unspelt(texts.map(textIn).join(''));
}

function columnOf(reference = ''): number | undefined {
  const [letters] = /^[A-Z]+/.exec(reference) ?? [];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

interface Shared {
  strings: readonly string[];
  /** By style, whether a number shows as it is stored. */
  isPlain: readonly boolean[];
}

function readCell(
  cell: XmlElement,
  { strings, isPlain }: Shared,
): [text: string, problem?: string] {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const value = textIn(childOf(cell, 'v'));
  if (type === 's') return [strings[Number(value)] ?? ''];
  if (type === 'inlineStr') return [stringOf(childOf(cell, 'is'))];
  if (value === '' && childOf(cell, 'f')) return ['=', 'holds a formula that was never worked out'];
  if (type === 'str' || value === '') return [unspelt(value)];
  if (type === 'e') return [value, `holds the error ${value}`];
  if (type === 'n' && (isPlain[Number(style)] ?? true))
    return [String(Number(Number(value).toPrecision(15)))];
  return [value, 'holds a date, a truth value or a formatted number'];
}

function readRow(row: XmlElement, shared: Shared): Row {
  const cells: string[] = [];
  const problems: Record<number, string> = {};
  for (const cell of childrenOf(row, 'c')) {
    const column = columnOf(cell.attributes.r) ?? cells.length;
    if (column >= maxColumns) break;
    const [text, problem] = readCell(cell, shared);
    while (cells.length < column) cells.push('');
    cells[column] = text;
    if (problem)
      problems[column] =
        `The cell ${cell.attributes.r ?? ''} ${problem}. Format it as text, and type it again.`;
  }
  return { place: `Row ${row.attributes.r ?? ''}`, cells, problems };
}

/** A table for each visible sheet that has the headings. A formula gives the value that was saved with it. */
export async function readXlsx(
  bytes: Uint8Array,
  isHeading: HeadingTest,
  tally?: Tally,
): Promise<Table[]> {
  const parts = new Map<string, string>();
  for (const [name, part] of await unzip(bytes, /\.(xml|rels)$/i, tally))
    parts.set(name.toLowerCase(), new TextDecoder().decode(part));
  const workbook = parts.get('xl/workbook.xml');
  if (!workbook)
    throw new ExchangeError(
      'This archive is no XLSX workbook. Unpack it, or save the sheet as XLSX or CSV.',
    );
  const links = await mapElements(
    parts.get('xl/_rels/workbook.xml.rels'),
    'Relationship',
    (link) => link.attributes,
  );
  const partAt = (target = ''): string | undefined =>
    parts.get((target.startsWith('/') ? target.slice(1) : `xl/${target}`).toLowerCase());
  const partOfType = (type: string): string | undefined =>
    partAt(links.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target);

  const styles = partOfType('styles');
  const formats = await mapElements(styles, 'numFmt', ({ attributes }) => attributes);
  const general = formats.filter(({ formatCode = '' }) => /^(general|@)$/i.test(formatCode));
  const plain = new Set([...plainFormats, ...general.map(({ numFmtId }) => numFmtId)]);
  const [isPlain = []] = await mapElements(styles, 'cellXfs', (list) =>
    childrenOf(list, 'xf').map(({ attributes }) => plain.has(attributes.numFmtId ?? '0')),
  );
  const shared = {
    isPlain,
    strings: await mapElements(partOfType('sharedStrings'), 'si', stringOf),
  };

  const sheets = await mapElements(workbook, 'sheet', ({ attributes }) => attributes);
  const visibleIds = new Set(
    sheets
      .filter(({ state = 'visible' }) => state === 'visible')
      .map((sheet) => Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1]),
  );
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  const tables: Table[] = [];
  let count = -mostBeforeHeadings;
  for (const sheet of new Set([...visibleIds].map((id) => partAt(targets.get(id))))) {
    const rows = await mapElements(sheet, 'row', (element) => {
      const row = readRow(element, shared);
      if (!row.cells.some(Boolean)) return [];
      requireUnitCount(++count);
      return row;
    });
    const table = findTable(rows.flat(), isHeading);
    if (table) tables.push(table);
  }
  return tables;
}

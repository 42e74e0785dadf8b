// The columns of a translation sheet, which CSV and XLSX share.
import { ExchangeError } from '../ExchangeError';
import { fromHtml, toHtml } from '../html';
import {
  plainText,
  tidied,
  type Content,
  type Outgoing,
  type OutgoingUnit,
  type Unit,
  type UnitState,
} from '../unit';
import { headingKey, trimmed, type HeadingTest, type Row, type Table } from './table';

const states: readonly UnitState[] = [
  'untranslated',
  'outdated',
  'rejected',
  'translated',
  'approved',
];

function cellOf({ isHtml }: OutgoingUnit, content: Content | null): string {
  return (isHtml ? toHtml : plainText)(content ?? []);
}

interface Column {
  heading: string;
  /** Of a heading's `headingKey`. */
  pattern?: RegExp;
  width: number;
  write(unit: OutgoingUnit, locale: string): string | undefined;
}

const columns = {
  id: { heading: 'ID', pattern: /^(unit)?id$|^key$/, width: 14, write: (unit) => unit.id },
  owner: { heading: 'Item', width: 22, write: (unit) => unit.owner.title },
  title: { heading: 'Field', width: 16, write: (unit) => unit.title },
  source: {
    heading: 'Source',
    pattern: /^(source|original)(text)?$/,
    width: 60,
    write: (unit) => cellOf(unit, unit.source),
  },
  target: {
    heading: 'Target',
    pattern: /^(target|translation|translated)(text)?$/,
    width: 60,
    write: (unit) => cellOf(unit, unit.target),
  },
  notes: {
    heading: 'Notes',
    pattern: /^notes?$/,
    width: 30,
    write: (unit) => unit.notes.join('\n'),
  },
  maxLength: {
    heading: 'Max length',
    pattern: /^maxlength$/,
    width: 12,
    write: (unit) => unit.maxLength?.toString(),
  },
  state: { heading: 'State', pattern: /^state$/, width: 14, write: (unit) => unit.state },
  format: {
    heading: 'Format',
    pattern: /^format$/,
    width: 9,
    write: (unit) => (unit.isHtml ? 'html' : 'text'),
  },
  sourceLocale: {
    heading: 'Source locale',
    pattern: /^source(locale|language)$/,
    width: 14,
    write: (unit) => unit.sourceLocale,
  },
  locale: {
    heading: 'Target locale',
    pattern: /^(target)?(locale|language)$/,
    width: 14,
    write: (_, locale) => locale,
  },
  stamp: { heading: 'Stamp', pattern: /^stamp$/, width: 24, write: (unit) => unit.stamp },
} satisfies Record<string, Column>;

const allColumns: Column[] = Object.values(columns);

export const columnWidths = allColumns.map(({ width }) => width);

export function rowsOf({ locale, units }: Outgoing): string[][] {
  return [
    allColumns.map(({ heading }) => heading),
    ...units.map((unit) => allColumns.map((column) => column.write(unit, locale) ?? '')),
  ];
}

/** A heading may have a remark in brackets, as in "Target (de)". */
function indexesOf({ pattern }: Column, headings: readonly string[]): number[] {
  return headings.flatMap((heading, index) =>
    pattern?.test(headingKey(heading.replace(/[([][^([]*$/, ''))) ? index : [],
  );
}

export const hasUnitHeadings: HeadingTest = (cells) =>
  cells.filter(Boolean).length > 1 && indexesOf(columns.id, cells).length > 0;

function targetIndex(headings: readonly string[], named?: string): number {
  const found = named
    ? headings.flatMap((heading, index) => (headingKey(heading) === headingKey(named) ? index : []))
    : indexesOf(columns.target, headings);
  const [index] = found;
  if (index !== undefined && found.length === 1) return index;
  const all = headings.map(trimmed).filter(Boolean).join(', ').slice(0, 300);
  const problem =
    index === undefined
      ? `No column is headed "${named ?? 'Target'}"`
      : 'Several columns could hold the translations';
  throw new ExchangeError(`${problem}. The headings are: ${all}.`, { settledBy: 'targetColumn' });
}

/** What a spreadsheet saves in place of a text that it took for a formula. */
const formulaError = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|ERROR!|N\/A)|Err:5\d\d)$/;

export function unitsOf({ headings, rows }: Table, targetColumn?: string): Unit[] {
  const at = Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [name, indexesOf(column, headings)[0] ?? -1]),
  ) as Record<keyof typeof columns, number>;
  at.target = targetIndex(headings, targetColumn);

  function unitOf({ cells, place, problems }: Row): Unit {
    const word = (name: keyof typeof columns): string | undefined =>
      trimmed(cells[at[name]]) || undefined;
    const isHtml = word('format')?.toLowerCase() === 'html';
    const contentOf = (text = ''): Content => (isHtml ? fromHtml(text) : tidied([text]));
    const [source, target = '', notes] = [at.source, at.target, at.notes].map(
      (index) => cells[index],
    );
    const isError = formulaError.test(target) && target !== source;
    return {
      id: word('id') ?? '',
      sourceLocale: word('sourceLocale'),
      locale: word('locale'),
      source: at.source < 0 ? null : contentOf(source),
      target: target === '' ? null : contentOf(target),
      state: states.find((state) => state === word('state')?.toLowerCase()),
      stamp: word('stamp')?.toLowerCase(),
      notes: notes ? [notes] : [],
      maxLength: Number(word('maxLength')) || undefined,
      isHtml,
      problem:
        problems?.[at.target] ??
        (isError ? `${place} holds the error ${target} of a formula.` : undefined),
    };
  }

  // A remark or a total below the table has neither text.
  const hasText = ({ cells }: Row): boolean =>
    Boolean(cells[at.source] || cells[at.target]) || /^\S+:\S+$/.test(trimmed(cells[at.id]));
  return rows.filter(hasText).map(unitOf);
}

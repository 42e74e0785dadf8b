export interface Row {
  /** Where a person finds it: "Line 4", or "Row 4". */
  place: string;
  cells: readonly string[];
  /** By column, why a cell is not the text that its author saw. */
  problems?: Readonly<Record<number, string>>;
}

/** The rows below a row of headings. */
export interface Table {
  headings: readonly string[];
  rows: Row[];
}

/** Says whether these cells are the headings. */
export type HeadingTest = (cells: readonly string[]) => boolean;

/** Rows in which the headings may still come, after a title and notes. */
export const mostBeforeHeadings = 30;

/** Only the letters and digits of a heading count, in any letter case. */
export function headingKey(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** For a cell that holds a name or a flag, and no text to translate. */
export function trimmed(cell = ''): string {
  return cell.replace(/[\u200b\ufeff]/g, '').trim();
}

/** Leaves out titles, empty rows, and headings that are repeated further down. */
export function findTable(all: readonly Row[], isHeading: HeadingTest): Table | undefined {
  const filled = all.filter(({ cells }) => cells.some((cell) => trimmed(cell) !== ''));
  const start = filled.slice(0, mostBeforeHeadings).findIndex(({ cells }) => isHeading(cells));
  const headings = filled[start]?.cells;
  if (!headings) return undefined;
  const isRepeat = ({ cells }: Row): boolean =>
    headings.every((heading, index) => trimmed(heading) === trimmed(cells[index]));
  return { headings, rows: filled.slice(start + 1).filter((row) => !isRepeat(row)) };
}

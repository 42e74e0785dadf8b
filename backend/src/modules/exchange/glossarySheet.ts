// The columns of a glossary file: a term, what is said of it, and a column for each locale.
import { headingKey, readTables, trimmed, writeCsv, type Row } from '@waystation/exchange';
import { canonicalLocale, localeName } from '@waystation/translation';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { Term } from '../localization/glossary/readTerms';
import type { TermInput } from '../localization/glossary/writeTerms';
import { decoderFor, refusingBadFiles, type IncomingFile } from './incomingFile';

export interface TermRow {
  place: string;
  /** Throws what is wrong with the row. */
  read(): TermInput;
}

export interface GlossarySheet {
  rows: TermRow[];
  /** Headings that name neither a property nor a locale. */
  ignoredColumns: string[];
}

const patterns = {
  text: /^(source)?term$|^source$/,
  locale: /^(source)?(language|locale)$/,
  description: /^(notes?|description|definition|comments?)$/,
  isCaseSensitive: /^(casesensitive|matchcase)$/,
  isKept: /^(donottranslate|dnt|untranslatable)$/,
};

const yes = /^(yes|y|true|10*|x|ja|wahr|oui|vrai|sí|verdadero)$/i;
const no = /^(|no|n|false|0+|nein|falsch|non|faux|falso)$/i;

export function writeGlossary(terms: readonly Term[], tags: readonly string[]): string {
  const flag = (isSet: boolean): string => (isSet ? 'yes' : 'no');
  return writeCsv([
    ['Term', 'Language', 'Note', 'Case sensitive', 'Do not translate', ...tags],
    ...terms.map(({ text, locale, description, isCaseSensitive, isTranslatable, translations }) => [
      ...[text, locale, description, flag(isCaseSensitive), flag(!isTranslatable)],
      ...tags.map((tag) => translations[tag] ?? ''),
    ]),
  ]);
}

/** By its tag or its English name. */
function localeIn(text: string, tags: readonly string[]): string | undefined {
  const written = canonicalLocale(trimmed(text).normalize('NFKC').replace(/[.:]$/, ''));
  return tags.find((tag) => tag === written || headingKey(localeName(tag)) === headingKey(text));
}

function flagIn(cell?: string): boolean | undefined {
  if (cell === undefined) return undefined;
  const word = headingKey(cell) || cell;
  if (yes.test(word) || no.test(word)) return yes.test(word);
  throw invalidField('flag', `${quoted(cell)} is neither yes nor no.`);
}

/** With no column "Term", the first locale's column has the terms. */
function readerFor(headings: readonly string[], tags: readonly string[]): (row: Row) => TermInput {
  const columnOf = (name: keyof typeof patterns): number =>
    headings.findIndex((heading) => patterns[name].test(headingKey(heading)));
  const localeColumns = headings.flatMap((heading, index) => {
    const locale = localeIn(heading, tags);
    return locale ? { locale, index } : [];
  });
  const first = columnOf('text') < 0 ? localeColumns[0] : undefined;

  return ({ cells, problems = {} }) => {
    const [problem] = Object.values(problems);
    if (problem) throw invalidField('row', problem);
    const cell = (name: keyof typeof patterns): string | undefined =>
      columnOf(name) < 0 ? undefined : trimmed(cells[columnOf(name)]);
    const [language, isKept] = [cell('locale'), flagIn(cell('isKept'))];
    return {
      text: cell('text') ?? trimmed(cells[first?.index ?? 0]),
      locale: first?.locale ?? (language ? (localeIn(language, tags) ?? language) : undefined),
      description: cell('description') || undefined,
      isCaseSensitive: flagIn(cell('isCaseSensitive')),
      isTranslatable: isKept === undefined ? undefined : !isKept,
      translations: localeColumns
        .map(({ locale, index }) => ({ locale, text: trimmed(cells[index]) }))
        .filter(({ text }) => text !== ''),
    };
  };
}

export async function readGlossarySheet(
  file: IncomingFile,
  tags: readonly string[],
): Promise<GlossarySheet> {
  const isKnown = (heading: string): boolean =>
    Boolean(localeIn(heading, tags)) ||
    Object.values(patterns).some((one) => one.test(headingKey(heading)));
  const isHeading = (cells: readonly string[]): boolean =>
    cells.some((cell) => patterns.text.test(headingKey(cell))) ||
    cells.filter((cell) => localeIn(cell, tags)).length > 1;
  const tables = await refusingBadFiles(() =>
    readTables(file.content, decoderFor(file), isHeading),
  );
  if (tables.length === 0) {
    const message = `No row near the top has the heading "Term", or two of the locales ${tags.join(', ')}.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  return {
    ignoredColumns: tables.flatMap(({ headings }) =>
      headings.map(trimmed).filter((one) => one && !isKnown(one)),
    ),
    rows: tables.flatMap(({ headings, rows }) => {
      const read = readerFor(headings, tags);
      // A rule or a fence below the table has no word in it.
      const worded = rows.filter(({ cells }) => cells.some(headingKey));
      return worded.map((row) => ({ place: row.place, read: () => read(row) }));
    }),
  };
}

import { foldText, unspacedScripts } from './words';

/** A term, as it concerns one pair of locales. */
export interface GlossaryTerm {
  id: string;
  text: string;
  description: string;
  isCaseSensitive: boolean;
  /** False for a name that stays as it is. */
  isTranslatable: boolean;
  translation: string | null;
}

export interface TermOccurrence {
  term: GlossaryTerm;
  start: number;
  end: number;
}

/** What may be joined to a term and leave it the same word, by language. */
const affixes: Record<string, { before?: RegExp; after?: RegExp }> = {
  ar: { before: /^[وف]?(?:[بك]?ال|لل|[بكل])?$/, after: /^(?:ات|ان|ين|ون|ها|هم|كم|نا|[هكيا])$/ },
  de: { after: /^(?:e[mnrs]?|[ns])$/ },
  en: { after: /^e?s$/ },
  es: { after: /^e?s$/ },
  fr: { after: /^[sx]$/ },
  he: { before: /^[ושהבכלמ]{1,3}$/ },
  ko: { after: /^\p{sc=Hangul}{1,3}$/u },
  nl: { after: /^(?:en|s)$/ },
  pt: { after: /^e?s$/ },
};

const letter = `(?:[^\\P{L}${unspacedScripts}ー]|[\\p{N}\\p{M}])`;
const [wordStart, wordEnd] = [new RegExp(`^${letter}*`, 'u'), new RegExp(`${letter}*$`, 'u')];
const longestAffix = 8;

/** Unlike `foldText`, this keeps every character in its place. */
function lowerInPlace(text: string): string {
  return text
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replace(/\s/g, ' ')
    .replace(/[’ς]/g, (one) => (one === 'ς' ? 'σ' : "'"));
}

/** The terms of one pair of locales, and where they stand in a source text. */
export class Glossary {
  readonly #byStart = new Map<string, { term: GlossaryTerm; lower: string }[]>();
  readonly #affixes: (typeof affixes)[string];

  constructor(terms: readonly GlossaryTerm[], sourceLocale: string) {
    this.#affixes = affixes[new Intl.Locale(sourceLocale).language] ?? {};
    for (const term of terms.toSorted((one, other) => other.text.length - one.text.length)) {
      const lower = lowerInPlace(term.text);
      const alike = this.#byStart.get(lower.slice(0, 2)) ?? [];
      this.#byStart.set(lower.slice(0, 2), alike);
      alike.push({ term, lower });
    }
  }

  /** In order, and without overlaps: of two terms at one place, the longer counts. */
  find(text: string): TermOccurrence[] {
    const found: TermOccurrence[] = [];
    const lower = this.#byStart.size > 0 ? lowerInPlace(text) : '';
    for (let start = 0; start < lower.length; start++) {
      const candidates = [lower.slice(start, start + 2), lower.charAt(start)].flatMap(
        (key) => this.#byStart.get(key) ?? [],
      );
      const term = candidates.find(
        ({ term, lower: wanted }) =>
          (term.isCaseSensitive
            ? text.startsWith(term.text, start)
            : lower.startsWith(wanted, start)) &&
          this.#isWholeWord(lower, start, start + wanted.length),
      )?.term;
      if (!term) continue;
      found.push({ term, start, end: start + term.text.length });
      start += term.text.length - 1;
    }
    return found;
  }

  termsIn(text: string): GlossaryTerm[] {
    return [...new Set(this.find(text).map(({ term }) => term))];
  }

  #isWholeWord(text: string, start: number, end: number): boolean {
    const own = text.slice(start, end);
    const before =
      wordStart.exec(own)?.[0] &&
      wordEnd.exec(text.slice(Math.max(0, start - longestAffix), start))?.[0];
    const after =
      wordEnd.exec(own)?.[0] && wordStart.exec(text.slice(end, end + longestAffix))?.[0];
    const isAffix = (joined?: string, pattern?: RegExp): boolean =>
      !joined || Boolean(pattern?.test(joined));
    return isAffix(before, this.#affixes.before) && isAffix(after, this.#affixes.after);
  }
}

function withoutAccents(text: string): string {
  return foldText(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f\u064b-\u0655\u0640]/g, '')
    .normalize('NFC');
}

/** Whether a translation has the wanted words, allowing for their endings, articles and compounds. */
export function usesWording(translation: string, wording: string): boolean {
  const text = withoutAccents(translation);
  const isUnspaced = new RegExp(`[${unspacedScripts}]`, 'u').test(wording);
  return withoutAccents(wording)
    .split(/[ '’-]/)
    .map((word) => word.replace(/^ال(?=...)/, ''))
    .every((word) =>
      text.includes(
        isUnspaced ? word : word.slice(0, Math.max(4, word.length - 2)).replace(/ة$/, ''),
      ),
    );
}

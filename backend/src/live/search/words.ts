/** Scripts that put no space between words. */
const unspaced =
  '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const letter = '[\\p{L}\\p{M}\\p{N}]';
const runs = new RegExp(`((?:(?=${letter})[${unspaced}])+)|(?:(?![${unspaced}])${letter})+`, 'gu');

/** Accents of Latin, Greek and Cyrillic, the vowel points of Hebrew and Arabic, and the tatweel. */
const optionalMarks = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g;

const maxWordLength = 60;

/** As people type it when they search: in one case, and without what they may leave out. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(optionalMarks, '')
    .replaceAll('ß', 'ss')
    .replaceAll('ς', 'σ')
    .replaceAll('ı', 'i')
    .normalize('NFC');
}

export interface Word {
  /** As it was written. */
  text: string;
  index: number;
  /** What is indexed and looked up: the folded word, or each pair of letters in an unspaced script. */
  keys: string[];
  isUnspaced: boolean;
}

export function wordsIn(text: string): Word[] {
  return [...text.matchAll(runs)].flatMap(({ 0: written, 1: unspacedRun, index }) => {
    // Folding is most of what indexing costs, and these need none.
    if (/^[a-z\d]{1,60}$/i.test(written))
      return { text: written, index, keys: [written.toLowerCase()], isUnspaced: false };
    const letters = [...fold(written)];
    const keys = unspacedRun
      ? letters.map((one, at) => one + (letters[at + 1] ?? ''))
      : [letters.slice(0, maxWordLength).join('')];
    return letters.length > 0
      ? { text: written, index, keys, isUnspaced: Boolean(unspacedRun) }
      : [];
  });
}

/** For a `tsvector` or a `tsquery`. Folding can bring in a quote or a backslash. */
export function lexeme(key: string): string {
  return `'${key.replace(/['\\]/g, '\\$&')}'`;
}

/** Those that PostgreSQL 15 has. Other languages match by whole words and their beginnings. */
const stemmers: Record<string, string> = {
  ar: 'arabic',
  ca: 'catalan',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  eu: 'basque',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hi: 'hindi',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
  yi: 'yiddish',
};

export function stemmerOf(locale: string): string {
  return stemmers[locale.split('-')[0] ?? ''] ?? 'simple';
}

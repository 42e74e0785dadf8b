/** Scripts that put no spaces between words, for use inside a pattern's character class. */
export const unspacedScripts = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');

const spacedLetter = `[^\\P{L}${unspacedScripts}ー]`;
const wordPart = `(?:${spacedLetter}|\\p{N})(?:${spacedLetter}|[\\p{N}\\p{M}\\u200c\\u200d])*`;
const word = new RegExp(`${wordPart}(?:[-'’.,/_@]${wordPart})*|\\p{L}`, 'gu');
/** The same for text that is all ASCII, in a fraction of the time. */
const asciiWord = /[a-z\d]+(?:[-'.,/_@][a-z\d]+)*/gi;

/** Counts as translators bill: by the word, and by the character where words have no spaces. */
export function countWords(text: string): number {
  const pattern = /[^ -~\n]/.test(text) ? word : asciiWord;
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** What is left of a text when letter case, character width and spacing do not matter. */
export function foldText(text: string): string {
  const lower = text.normalize('NFKC').toLowerCase();
  // A capital sigma has two small forms, and which it gets depends on what follows.
  return lower
    .replaceAll('ς', 'σ')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

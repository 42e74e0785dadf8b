/** Without the differences that a search ignores: letter case and accents. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Gives a test of whether a folded text has every word of `search`. */
export function hasWords(search: string): (text: string) => boolean {
  const words = folded(search).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}

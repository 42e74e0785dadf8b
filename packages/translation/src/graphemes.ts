const segmenter = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

/** The segmenter takes quadratic time on long text, so it is given a window at a time. */
const windowLength = 1024;

/** Counts characters as a reader does: a flag, or a letter with its accents, is one. */
export function countGraphemes(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let count = 0;
  let start = 0;
  let length = windowLength;
  while (start + length < text.length) {
    const segments = [...segmenter.segment(text.slice(start, start + length))];
    // The window may have cut its last grapheme in two, so the next one starts before both halves.
    const resumeAt = segments.at(-2)?.index ?? 0;
    if (resumeAt > 0) count += segments.length - 2;
    length = resumeAt > 0 ? windowLength : length * 2;
    start += resumeAt;
  }
  return count + [...segmenter.segment(text.slice(start))].length;
}

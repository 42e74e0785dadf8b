import { diffArrays } from 'diff';

/** A run of text that both sides have, or only one. */
interface Piece {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** The work grows with the square of this. Texts that differ more are shown as replaced whole. */
const maxEditLength = 1000;

// It finds words in Japanese and Thai too, and does so by the script, whatever the locale.
const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function wordsOf(text: string): string[] {
  return linesOf(text).flatMap((line) => Array.from(segmenter.segment(line), (one) => one.segment));
}

/** What both have, and then what stands in the place of what. */
interface Stretch {
  same: string;
  removed: string;
  added: string;
}

function stretchesOf(before: string[], after: string[]): Stretch[] {
  const changes =
    before.length > 0 && after.length > 0 && diffArrays(before, after, { maxEditLength });
  if (!changes) return [{ same: '', removed: before.join(''), added: after.join('') }];

  let stretch: Stretch = { same: '', removed: '', added: '' };
  const stretches = [stretch];
  for (const [index, { value, added, removed }] of changes.entries()) {
    const text = value.join('');
    // A lone space between two changes would only break a rewritten phrase into confetti.
    const isGap = !added && !removed && !text.trim() && index > 0 && index < changes.length - 1;
    if (removed || isGap) stretch.removed += text;
    if (added || isGap) stretch.added += text;
    if (!added && !removed && !isGap)
      stretches.push((stretch = { same: text, removed: '', added: '' }));
  }
  return stretches;
}

/** Compares lines, and then the words of those that differ. Either text can be put together again from the pieces. */
export function diffWords(before: string, after: string): Piece[] {
  const pieces: Piece[] = [];
  function add(kind: Piece['kind'], text: string): void {
    const last = pieces.at(-1);
    if (last?.kind === kind) last.text += text;
    else if (text) pieces.push({ kind, text });
  }

  for (const lines of stretchesOf(linesOf(before), linesOf(after))) {
    add('same', lines.same);
    for (const words of stretchesOf(wordsOf(lines.removed), wordsOf(lines.added)))
      for (const kind of ['same', 'removed', 'added'] as const) add(kind, words[kind]);
  }
  return pieces;
}

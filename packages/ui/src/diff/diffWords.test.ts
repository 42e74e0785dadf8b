import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffWords } from './diffWords';

const marks = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };
const marked = (before, after) =>
  diffWords(before, after)
    .map(({ kind, text }) => marks[kind].join(text))
    .join('');

test.each([
  ['a word', 'Nine euros a day.', 'Nineteen euros a day.', '[-Nine-]{+Nineteen+} euros a day.'],
  [
    'a phrase',
    'Boats leave every hour.',
    'Boats go twice daily.',
    'Boats [-leave every hour-]{+go twice daily+}.',
  ],
  [
    'a word in Cyrillic',
    'Паром уходит утром',
    'Паром уходит вечером',
    'Паром уходит [-утром-]{+вечером+}',
  ],
  [
    'a word in a script without spaces',
    '今日は東京へ行く',
    '今日は大阪へ行く',
    '今日は[-東京-]{+大阪+}へ行く',
  ],
  ['an emoji', 'Crew 👩‍✈️', 'Crew 👩‍🍳', 'Crew [-👩‍✈️-]{+👩‍🍳+}'],
  ['a line', 'One\nThree\n', 'One\nTwo\nThree\n', 'One\n{+Two\n+}Three\n'],
  ['a space', 'sea side', 'sea  side', 'sea[- -]{+  +}side'],
])('%s changes as a whole', (_what, before, after, expected) => {
  expect(marked(before, after)).toBe(expected);
});

test('texts with little in common are replaced whole', () => {
  const words = (letter) => Array.from({ length: 2000 }, (_, index) => letter + index).join(', ');
  expect(diffWords(words('a'), words('b')).map(({ kind }) => kind)).toEqual(['removed', 'added']);
});

test('the pieces always add up to both texts', () => {
  const text = fc.string({
    unit: fc.constantFrom('sea', 'bay', ' ', ' ', '\n', '\r\n', '.', '海', '⛴️'),
    maxLength: 30,
  });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const without = (other) =>
        diffWords(before, after)
          .flatMap((piece) => (piece.kind === other ? [] : piece.text))
          .join('');
      expect([without('added'), without('removed')]).toEqual([before, after]);
    }),
    { seed: 5, numRuns: 300 },
  );
});

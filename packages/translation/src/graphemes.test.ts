import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countGraphemes } from './graphemes';

const graphemes = ['a', 'e\u0301', '🇩🇪', '👩‍👩‍👧', 'بِ', '語', '\r\n', `x${'\u0301'.repeat(1500)}`];

test('text of any length counts one for each character that a reader sees', () => {
  const texts = fc.array(fc.constantFrom(...graphemes), { maxLength: 900, size: 'max' });
  fc.assert(
    fc.property(texts, (parts) => {
      expect(countGraphemes(parts.join(''))).toBe(parts.length);
    }),
    { seed: 1, numRuns: 25 },
  );
});

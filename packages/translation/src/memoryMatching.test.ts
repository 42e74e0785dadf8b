import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromMemoryText, matchScore, similarityKeys, toMemoryText } from './memoryMatching';
import { countWords } from './words';

const sharedKeys = (one, other) =>
  similarityKeys(one).filter((key) => similarityKeys(other).includes(key));

test('only the very same text scores 100', () => {
  expect(matchScore('Oak <b>chair</b>', 'Oak <b>chair</b>')).toBe(100);
  expect(matchScore('Oak <b>chair</b>', 'oak  chair')).toBe(99);
  expect(matchScore('Oak chairs', 'Oak chair')).toBe(90);
  expect(matchScore(`${'long '.repeat(200)}1`, `${'long '.repeat(200)}2`)).toBe(98);
});

test.each([
  [
    'The chair is made of solid oak.',
    'The table is made of solid oak.',
    'Nobody answered our letter.',
  ],
  [
    'この椅子は無垢のオーク材で作られています。',
    'この机は無垢のオーク材で作られています。',
    '手紙に誰も返事をしなかった',
  ],
  ['هذا الكرسي مصنوع من خشب البلوط', 'هذا الباب مصنوع من خشب البلوط', 'لم يرد أحد على رسالتنا'],
])('%s shares keys with a similar text, and none with another', (text, similar, unrelated) => {
  expect(sharedKeys(text, similar)).not.toEqual([]);
  expect(sharedKeys(text, unrelated)).toEqual([]);
});

test('stored keys keep their meaning', () => {
  expect(similarityKeys('Oak chair').slice(0, 3)).toMatchInlineSnapshot(`
    [
      -1143567109,
      1232809207,
      -1212068693,
    ]
  `);
});

test('plain text comes back from the memory as it went in', () => {
  const field = { uiFieldType: 'TEXTAREA' };
  const pieces = fc.array(fc.constantFrom('<b>', '&amp;', '&', '"', '\n', ' ', 'ä', '<br>', '>'));
  fc.assert(
    fc.property(
      pieces,
      (parts) => fromMemoryText(field, toMemoryText(field, parts.join(''))) === parts.join(''),
    ),
    { seed: 6 },
  );
});

test.each([
  ['It’s a well-made chair – for 1,200.50 €.', 6],
  ['مرحبًا بالعالم', 2],
  ['Gitのユーザー。', 6],
  ['…', 0],
])('"%s" has %i words', (text, count) => {
  expect(countWords(text)).toBe(count);
});

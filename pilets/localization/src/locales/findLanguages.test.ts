import { expect, test } from 'vitest';
import { findLanguages } from './findLanguages';

test.each([
  ['German', 'de'],
  ['  deutsch ', 'de'],
  ['francais', 'fr'],
  ['日本語', 'ja'],
  ['Filipino', 'fil'],
  ['jap', 'ja'],
  ['es', 'es'],
  ['FR_ca', 'fr-CA'],
  ['az-arab', 'az-Arab'],
])('"%s" finds %s first', (text, tag) => {
  expect(findLanguages(text)[0].value).toBe(tag);
});

test('text that is neither a name nor a tag finds nothing', () => {
  expect(findLanguages('no such tongue')).toEqual([]);
});

test('a language with an older code too is offered once', () => {
  expect(findLanguages('Hebrew').map(({ value }) => value)).toEqual(['he']);
});

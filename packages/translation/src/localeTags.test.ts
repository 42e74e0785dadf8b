import { expect, test } from 'vitest';
import { canonicalLocale, localeDirection, localeName } from './localeTags';

test.each([
  ['fr_ca', 'fr-CA'],
  [' EN ', 'en'],
  ['ZH-hant-tw', 'zh-Hant-TW'],
  ['iw', 'he'],
])('%j is stored as %s', (tag, canonical) => {
  expect(canonicalLocale(tag)).toBe(canonical);
});

test.each(['', 'english', 'en--US', 'd', '../de'])('%j is no language tag', (tag) => {
  expect(canonicalLocale(tag)).toBeUndefined();
});

test('direction follows the script', () => {
  expect(['ar', 'he', 'fa-IR', 'az-Arab'].map(localeDirection)).toEqual(Array(4).fill('rtl'));
  expect(['en', 'ja', 'az'].map(localeDirection)).toEqual(Array(3).fill('ltr'));
});

test('a locale is named in English or in its own language', () => {
  expect(localeName('fr-CA')).toBe('French (Canada)');
  expect(localeName('de', 'de')).toBe('Deutsch');
});

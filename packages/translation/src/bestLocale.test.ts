import { expect, test } from 'vitest';
import { bestLocale } from './bestLocale';

test.each([
  ['zh-TW', 'en zh-Hans zh-Hant', 'zh-Hant'],
  ['zh', 'en zh-Hant zh-Hans', 'zh-Hans'],
  ['zh-HK en', 'zh-Hans en', 'en'],
  ['sr-Latn', 'en sr', undefined],
  ['fr-BE de', 'de fr-CA fr', 'fr'],
  ['fr-BE de', 'de fr-CA', 'fr-CA'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['EN_gb', 'en en-GB', 'en-GB'],
  ['nb-NO', 'en no', 'no'],
  ['* !! ja de', 'en de', 'de'],
])('a reader of %s is offered %s, and gets %s', (wishes, offered, best) => {
  expect(bestLocale(wishes.split(' '), offered.split(' '))).toBe(best);
});

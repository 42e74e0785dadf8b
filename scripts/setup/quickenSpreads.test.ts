import { expect, test } from 'vitest';
import { quickenSpreads } from './quickenSpreads.js';

test('a leading spread with more after it gets another before it', () => {
  expect(quickenSpreads('f({ ...{ ...a, b }, c: "ü" })')).toBe(
    'f({ ...null, ...{ ...null, ...a, b }, c: "ü" })',
  );
});

test.each([
  'x = { ...a }',
  'x = { b, ...a }',
  '({ ...rest } = a)',
  'const { ...rest } = a',
  '"{ ...a, b }"',
  '[...a, b]',
])('%s stays as it is', (code) => expect(quickenSpreads(code)).toBe(code));

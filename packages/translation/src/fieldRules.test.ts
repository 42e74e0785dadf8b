import { expect, test } from 'vitest';
import { brokenRules, patternProblem } from './fieldRules';

function breaks(type, settings, value, uiFieldType = 'TEXTBOX') {
  const rule = { type, settings, message: 'No.', severity: 'ERROR' };
  const field = { fieldName: 'a', title: 'A', uiFieldType, fieldValidationRules: [rule] };
  return brokenRules(field, value).length > 0;
}

test('white space does not satisfy a required field', () => {
  expect(breaks('REQUIRED', { isRequired: true }, ' \n')).toBe(true);
  expect(breaks('REQUIRED', { isRequired: true }, 'x')).toBe(false);
  expect(breaks('REQUIRED', { isRequired: false }, '')).toBe(false);
});

test('length is counted in graphemes, without markup', () => {
  expect(breaks('LENGTH', { maxLength: 2 }, '👩‍👩‍👧🇩🇪')).toBe(false);
  expect(breaks('LENGTH', { maxLength: 2 }, 'abc')).toBe(true);
  expect(breaks('LENGTH', { minLength: 2 }, 'a')).toBe(true);
  expect(breaks('LENGTH', { maxLength: 2 }, '<a href="?a>b">&amp;</a>b', 'RICHTEXT')).toBe(false);
});

test('a pattern that would backtrack for ever still gets its answer', () => {
  expect(breaks('REGEX', { pattern: '^(a+)+$' }, `${'a'.repeat(5000)}!`)).toBe(true);
  expect(breaks('REGEX', { pattern: '^\\p{Lu}' }, 'Ärger')).toBe(false);
});

test('an unusable pattern is explained', () => {
  expect(patternProblem('(')).toMatch(/missing closing/);
  expect(patternProblem('^a$')).toBeUndefined();
});

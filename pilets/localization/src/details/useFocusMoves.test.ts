import { expect, test } from 'vitest';
import { sampleField } from './sampleField';
import { destinationOf } from './useFocusMoves';

const fields = [
  sampleField('empty', 'UNTRANSLATED'),
  sampleField('done', 'APPROVED'),
  sampleField('waiting', 'REVIEW_PENDING'),
  sampleField('stale', 'APPROVED', { outdated: true }),
];

test.each([
  ['next', 'empty', true, 'done'],
  ['next', 'stale', true, undefined],
  ['next', undefined, true, 'empty'],
  ['previous', 'done', true, 'empty'],
  ['previous', 'empty', true, undefined],
  ['nextUnfinished', undefined, true, 'empty'],
  ['nextUnfinished', 'empty', true, 'waiting'],
  ['nextUnfinished', 'empty', false, 'stale'],
  ['nextUnfinished', 'stale', true, 'empty'],
])('%s from %s, with the right to approve %s, leads to %s', (move, from, canApprove, to) => {
  expect(destinationOf(move, { fields, from, canApprove })?.fieldName).toBe(to);
});

import { expect, test } from 'vitest';
import { planApproval } from './planApproval';
import { sampleField } from './sampleField';

const names = (fields) => fields.map(({ fieldName }) => fieldName);

test('only text in review that is shown, current and within the rules is approved', () => {
  const shown = [
    sampleField('ready', 'REVIEW_PENDING'),
    sampleField('done', 'APPROVED'),
    sampleField('no source', 'UNTRANSLATED', { sourceValue: null }),
    sampleField('empty', 'UNTRANSLATED'),
    sampleField('rejected', 'REJECTED'),
    sampleField('stale', 'REVIEW_PENDING', { outdated: true }),
    sampleField('stale and approved', 'APPROVED', { outdated: true }),
    sampleField('long', 'REVIEW_PENDING', { fieldValue: 'Donaudampfschiff' }),
  ];
  const { ready, leftOut } = planApproval(
    [...shown, sampleField('unseen', 'REVIEW_PENDING')],
    shown,
  );

  expect(names(ready)).toEqual(['ready']);
  expect([...leftOut].map(([reason, fields]) => [reason, ...names(fields)])).toEqual([
    ['Untranslated', 'empty'],
    ['Rejected', 'rejected'],
    ['Outdated', 'stale', 'stale and approved'],
    ['Against a rule', 'long'],
    ['Hidden by the filter', 'unseen'],
  ]);
});

test('a warning does not stand in the way', () => {
  const field = sampleField('long', 'REVIEW_PENDING', { fieldValue: 'Donaudampfschiff' });
  field.definition.fieldValidationRules[0].severity = 'WARNING';
  expect(planApproval([field], [field]).ready).toEqual([field]);
});

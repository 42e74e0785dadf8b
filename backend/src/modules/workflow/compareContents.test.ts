import { expect, test } from 'vitest';
import { compareFields } from './compareContents';

const fields = (keys) => [...keys].map((key) => ({ key, label: 'Text', text: key }));
const changes = (older, newer) =>
  compareFields(fields(older), fields(newer)).map(({ key, kind }) => `${key} ${kind}`);

test('adding and removing a block moves no other', () => {
  expect(changes('abc', 'xac')).toEqual(['x ADDED', 'b REMOVED']);
});

test('a block that only changes its place is named once', () => {
  expect(changes('abcd', 'bcda')).toEqual(['a MOVED']);
});

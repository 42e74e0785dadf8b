import { expect, it } from 'vitest';
import { differingLines } from './differingLines';

it.each([
  ['a\nb\nc', 'a\nx\ny\nc', ['2  b', '2  x\n3  y']],
  ['a\na', 'a\na\na', ['', '3  a']],
  ['a', 'b', ['1  a', '1  b']],
])('%j and %j differ in %j', (one, other, lines) => {
  expect(differingLines(one, other)).toEqual(lines);
});

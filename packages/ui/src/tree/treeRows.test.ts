import { expect, test } from 'vitest';
import { Outline } from './Outline';
import { treeRows } from './treeRows';

const item = (id: string, parentId: string | null = null) => ({ id, parentId, label: id });
const outline = new Outline([
  item('a'),
  item('a1', 'a'),
  item('a2', 'a'),
  item('x', 'a2'),
  item('b'),
]);

const drawn = (...args) =>
  treeRows(outline, ...args)
    .map(
      ({ item, level, isContext }) =>
        '-'.repeat(level - 1) + (isContext ? `(${item.id})` : item.id),
    )
    .join(' ');

test('a closed branch hides all that is below it', () => {
  expect(drawn(({ id }) => id === 'a')).toBe('a -a1 -a2 b');
  expect(drawn(({ id }) => id === 'a2')).toBe('a b');
});

test('a match is shown with the way to it, also in a closed branch', () => {
  expect(drawn(() => false, new Set(['x', 'b', 'gone']))).toBe('(a) -(a2) --x b');
});

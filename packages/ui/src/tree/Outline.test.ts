import { expect, test } from 'vitest';
import { Outline } from './Outline';

const item = (id: string, parentId: string | null = null) => ({ id, parentId, label: id });
const outline = new Outline([item('a'), item('a1', 'a'), item('a2', 'a'), item('b'), item('c')]);

function drawn(tree: typeof outline, parentId: string | null = null): string {
  return tree
    .childrenOf(parentId)
    .map(({ id }) => (tree.childrenOf(id).length > 0 ? `${id}(${drawn(tree, id)})` : id))
    .join(' ');
}

test.each([
  ['b', 'up', 'b a(a1 a2) c'],
  ['a', 'down', 'b a(a1 a2) c'],
  ['b', 'down', 'a(a1 a2) c b'],
  ['b', 'in', 'a(a1 a2 b) c'],
  ['c', 'in', 'a(a1 a2) b(c)'],
  ['a1', 'out', 'a(a2) a1 b c'],
] as const)('moving %s %s gives %s', (id, step, expected) => {
  const place = outline.placeAfterStep(id, step)!;
  expect(drawn(new Outline(outline.afterMove(id, place)))).toBe(expected);
});

test.each([
  ['a', 'up'],
  ['c', 'down'],
  ['a2', 'down'],
  ['a1', 'in'],
  ['b', 'out'],
] as const)('%s cannot move %s', (id, step) => {
  expect(outline.placeAfterStep(id, step)).toBeUndefined();
});

test('a heading does not move, and nothing moves beside it', () => {
  const headed = new Outline([
    { ...item('a'), isHeading: true },
    item('a1', 'a'),
    { ...item('b'), isHeading: true },
  ]);
  expect([headed.placeAfterStep('a', 'down'), headed.placeAfterStep('a1', 'out')]).toEqual([
    undefined,
    undefined,
  ]);
});

test.each([
  ['a', 'before', 'c', 'b a(a1 a2) c'],
  ['c', 'after', 'a1', 'a(a1 c a2) b'],
  ['a', 'on', 'c', 'b c(a(a1 a2))'],
  ['b', 'before', 'b', 'a(a1 a2) b c'],
  ['b', 'after', 'b', 'a(a1 a2) b c'],
] as const)('dropping %s %s %s gives %s', (id, position, target, expected) => {
  const place = outline.placeAt(id, position, target);
  expect(drawn(new Outline(outline.afterMove(id, place)))).toBe(expected);
});

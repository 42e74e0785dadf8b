import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allBlocks, fromParts, strayPlaceholder, toParts } from '../index';

const text = (id) => ({ id, type: 'richText', html: id });
const element = (id, placeholders) => ({
  id,
  type: 'element',
  template: 't',
  behaviour: 'structural',
  settings: {},
  placeholders,
});
const page = {
  template: 'article',
  fields: { title: 'T', description: '', seats: 0 },
  placeholders: { main: [text('a'), element('e', { left: [text('b'), text('c')] }), text('d')] },
};
const idsIn = (content) => allBlocks(content).map(({ block }) => block.id);

it('puts a page together again from its parts', () => {
  expect(fromParts(toParts(page))).toEqual(page);
});

it('keeps a block that an order leaves out, and ignores ids that are not there', () => {
  const { placeholders } = fromParts({ ...toParts(page), 'order:main': ['d', 'gone', 'b', 'a'] });
  expect(placeholders.main.map(({ id }) => id)).toEqual(['d', 'a', 'e']);
});

it('keeps the blocks of an element that was removed without them', () => {
  const { placeholders } = fromParts({ ...toParts(page), 'block:e': undefined });
  expect(placeholders[strayPlaceholder]).toEqual([text('b'), text('c')]);
});

it('holds every block exactly once, whatever their slots and orders say', () => {
  const ids = ['a', 'b', 'c', 'd', 'e'];
  const slot = fc.constantFrom('main', 'side', 'gone/left', ...ids.map((id) => `${id}/left`));
  const block = fc.record({ slot, type: fc.constantFrom('element', 'richText') });
  const blocks = fc.dictionary(fc.constantFrom(...ids), block);
  const orders = fc.dictionary(slot, fc.array(fc.constantFrom(...ids)));
  const named = (kind, entries) =>
    Object.entries(entries).map(([key, value]) => [`${kind}:${key}`, value]);

  fc.assert(
    fc.property(blocks, orders, (given, order) => {
      const parts = Object.fromEntries([...named('block', given), ...named('order', order)]);
      expect(idsIn(fromParts(parts)).sort()).toEqual(Object.keys(given).sort());
    }),
    { seed: 3, numRuns: 1000 },
  );
});

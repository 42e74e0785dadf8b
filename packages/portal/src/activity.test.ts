import { hashKey } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import { isOutdatedBy } from './activity';

const [one, other] = [crypto.randomUUID(), crypto.randomUUID()];
const saved = { topic: 'pages', ids: [one] };
const personal = { topic: 'notices', ids: [] };

test.each([
  ['its own entity', ['pages', one], undefined, saved, true],
  ['another entity', ['pages', other], undefined, saved, false],
  ['an id deep in its key', ['localization', { entityId: one }], undefined, saved, true],
  ['the topic of a list', ['pages', 'sites'], undefined, saved, true],
  ['another topic', ['reviews', 'top'], undefined, saved, false],
  ['a bulk change', ['reviews', other], undefined, { topic: 'workflow' }, true],
  ['a topic that it names', ['tree', other], ['pages'], saved, true],
  ['any change, when it says so', ['reviews'], 'everything', saved, true],
  ['a notice, even so', ['reviews'], 'everything', personal, false],
])('whether a query follows %s', (_name, queryKey, follows, activity, expected) => {
  const query = { queryKey, queryHash: hashKey(queryKey), meta: { follows } };
  expect(isOutdatedBy(query, activity)).toBe(expected);
});

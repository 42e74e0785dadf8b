import { expect, test } from 'vitest';
import { routeTo } from './routes';

test.each([
  ['/notes/:noteId', '7', '/notes/7'],
  ['/notes/:noteId', { noteId: '../a b?' }, '/notes/..%2Fa%20b%3F'],
  ['/notes/:noteId', { id: '7' }, undefined],
  ['/notes/:noteId', undefined, undefined],
  ['/sites/:site/:node', 'main', undefined],
  ['/account', undefined, '/account'],
])('%s with %j resolves to %s', (route, segments, path) => {
  expect(routeTo(route)(segments)).toBe(path);
});

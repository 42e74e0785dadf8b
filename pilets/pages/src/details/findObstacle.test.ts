import { expect, test } from 'vitest';
import { findObstacle } from './findObstacle';

const sites = [
  { id: 'ferry', name: 'Ferry', locales: ['en', 'de'], homePage: { id: 'welcome' } },
  { id: 'museum', name: 'Museum', locales: ['en'], homePage: null },
];
const at = (siteId: string, isLive: boolean) => ({
  siteId,
  siteName: siteId,
  nodeId: `${siteId} node`,
  label: 'Fares',
  isLive,
});

test.each([
  ['in no navigation', 'fares', [], 'en', ['navigation-place-page', 'fares']],
  ['at a live node', 'fares', [at('ferry', true)], 'de', undefined],
  ['at a draft node', 'fares', [at('ferry', false)], 'de', ['node-details', 'ferry node']],
  ['on a site without its locale', 'fares', [at('museum', true)], 'de', ['site-details', 'museum']],
  [
    'live only where its locale is missing',
    'fares',
    [at('museum', true), at('ferry', false)],
    'de',
    ['node-details', 'ferry node'],
  ],
  ['that is a home page', 'welcome', [at('ferry', false)], 'de', undefined],
  ['that is a home page without its locale', 'welcome', [], 'ar', ['site-details', 'ferry']],
])('the remedy for a page %s', (_case, id, placements, locale, expected) => {
  const remedy = findObstacle({ id, placements }, { locale, liveUrl: null }, sites)?.remedy;
  expect(remedy && [remedy.station, remedy.id]).toEqual(expected);
});

test('nothing stands in the way of a page that has a live address', () => {
  const variation = { locale: 'en', liveUrl: 'http://ferry.localhost/who' };
  expect(findObstacle({ id: 'about', placements: [] }, variation, sites)).toBeUndefined();
});

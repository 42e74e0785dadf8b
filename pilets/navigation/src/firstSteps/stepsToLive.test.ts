import { expect, test } from 'vitest';
import { stepsToLive } from './stepsToLive';

const list = (...items) => ({ items });
const empty = { sites: [], latest: list(), live: list(), changed: list() };
const site = { id: 's', homePage: null, navigation: { publishedAt: null } };
const liveSite = { ...site, navigation: { publishedAt: '2026-01-01T00:00:00Z' } };
const page = { id: 'p', placements: [] };
const placed = { id: 'p', placements: [{ nodeId: 'n' }] };

const nextPath = (progress) =>
  stepsToLive({ ...empty, ...progress }, (station, id = '') => `${station} ${id}`.trim()).find(
    ({ isDone }) => !isDone,
  )?.action?.path;

test.each([
  [{}, '/settings/sites/create'],
  [{ latest: list(page), live: list(page) }, '/settings/sites/create'],
  [{ sites: [site] }, 'page-create'],
  [{ sites: [site], latest: list(page) }, '/navigation?place=p'],
  [{ sites: [site], latest: list(placed) }, 'page-details p'],
  [{ sites: [liveSite], latest: list(placed) }, 'page-details p'],
  [{ sites: [site], latest: list(placed), live: list(placed) }, '/navigation/sites/s'],
])('the next step leads on, in whichever order the others were taken (%#)', (progress, path) => {
  expect(nextPath(progress)).toBe(path);
});

test.each([
  { sites: [liveSite], live: list(placed) },
  { sites: [liveSite], changed: list(placed) },
  { sites: [{ ...site, homePage: page }], live: list(page) },
])('a new draft brings no steps back once a page is live (%#)', (progress) => {
  expect(stepsToLive({ ...empty, latest: list(page), ...progress }, () => '')).toEqual([]);
});

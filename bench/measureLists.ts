import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import { range, rareWord, siteHost, words } from './content';
import { printFigure } from './printFigure';
import type { Server } from './Server';

const pageRows = '{ items { id title status liveLocales updatedAt } totalCount }';
const localizationRows = '{ items { id entityTitle locale updatedAt } totalCount }';

const oneTitle = words(7, 2);

const queries = {
  'Pages, first 50': `{ pages ${pageRows} }`,
  'Pages, search for one title': `{ pages(filter: { search: "${oneTitle}" }) ${pageRows} }`,
  'Pages, search that 4 % match': `{ pages(filter: { search: "${rareWord}" }) ${pageRows} }`,
  'Localizations, first 50': `{ localizations ${localizationRows} }`,
  'Localizations, search that 4 % match': `{ localizations(filter: { search: "${rareWord}" }) ${localizationRows} }`,
};

const siteSearches = {
  'Site search for one title': oneTitle,
  'Site search that 4 % match': rareWord,
};

function searchSite({ liveUrl }: Server, q: string): Promise<unknown[]> {
  const url = `${liveUrl}/_/search?${new URLSearchParams({ q, format: 'json' })}`;
  return new Promise((resolve, reject) => {
    get(url, { headers: { host: siteHost } }, (response) => {
      json(response).then((answer) => resolve(Object(answer).results), reject);
    }).on('error', reject);
  });
}

async function measure(label: string, find: () => Promise<unknown[] | undefined>): Promise<void> {
  const times: number[] = [];
  for (const round of range(0, 9)) {
    const start = performance.now();
    const found = await find();
    times[round] = performance.now() - start;
    if (!found?.length) throw new Error(`${label}: nothing was found.`);
  }
  printFigure(`${label}, median of 9`, times.sort((one, other) => one - other)[4] ?? NaN, 'ms');
}

/** One request at a time, to show which of them grow with the number of pages. */
export async function measureLists(server: Server): Promise<void> {
  for (const [label, query] of Object.entries(queries))
    await measure(label, async () => {
      const lists = await server.graphql<Record<string, { items: unknown[] }>>(query);
      return Object.values(lists)[0]?.items;
    });
  for (const [label, q] of Object.entries(siteSearches))
    await measure(label, () => searchSite(server, q));
}

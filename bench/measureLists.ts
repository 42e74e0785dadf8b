import { range, rareWord, words } from './content';
import { printFigure } from './printFigure';
import type { Server } from './Server';

const pageRows = '{ items { id title status liveLocales updatedAt } totalCount }';
const localizationRows = '{ items { id entityTitle locale updatedAt } totalCount }';

const queries = {
  'Pages, first 50': `{ pages ${pageRows} }`,
  'Pages, search for one title': `{ pages(filter: { search: "${words(7, 2)}" }) ${pageRows} }`,
  'Pages, search that 4 % match': `{ pages(filter: { search: "${rareWord}" }) ${pageRows} }`,
  'Localizations, first 50': `{ localizations ${localizationRows} }`,
  'Localizations, search in all text': `{ localizations(filter: { search: "${rareWord}" }) ${localizationRows} }`,
};

/** One request at a time, to show which of them grow with the number of pages. */
export async function measureLists(server: Server): Promise<void> {
  for (const [label, query] of Object.entries(queries)) {
    const times: number[] = [];
    for (const round of range(0, 5)) {
      const start = performance.now();
      const [list] = Object.values(
        await server.graphql<Record<string, { items: unknown[] }>>(query),
      );
      times[round] = performance.now() - start;
      if (!list?.items.length) throw new Error(`${query} found nothing.`);
    }
    printFigure(`${label}, median of 5`, times.sort((one, other) => one - other)[2] ?? NaN, 'ms');
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { bundleOf, range, words } from './content';
import { printFigure } from './printFigure';
import type { Server } from './Server';

const pairCount = 200_000;

const sentenceOf = (seed: number): string => words(seed + 1e8, 4 + (seed % 20));

async function findPage(server: Server, name: string): Promise<string> {
  return (
    await server.graphql<{ pageByName: { id: string } }>(`{ pageByName(name: "${name}") { id } }`)
  ).pageByName.id;
}

/** Each lookup is for a stored sentence with one more word, and has to find that sentence. */
export async function measureMemory(server: Server): Promise<void> {
  const units = range(0, pairCount).map(
    (seed) =>
      `<tu><tuv xml:lang="en"><seg>${sentenceOf(seed)}</seg></tuv><tuv xml:lang="de"><seg>Satz ${seed}</seg></tuv></tu>`,
  );
  await server.post(
    '/api/v1/memory/import',
    `<tmx version="1.4"><header srclang="en"/><body>${units.join('\n')}</body></tmx>`,
  );
  const seeds = range(0, 100).map((index) => index * 1999);
  const body = seeds.map((seed) => `<p data-id="p${seed}">${sentenceOf(seed)} so</p>`).join('');
  const placeholders = { main: [{ id: 'b', type: 'richText', html: body }] };
  await server.post(
    '/api/v1/import',
    bundleOf([{ kind: 'page', name: 'lookups', title: 'Lookups', placeholders }]),
  );
  const input = {
    serviceId: 'waystation',
    entityType: 'page',
    entityId: await findPage(server, 'lookups'),
  };
  await server.settle();

  const times: number[] = [];
  let foundCount = 0;
  for (const seed of seeds) {
    const start = performance.now();
    const { memoryMatches } = await server.graphql<{ memoryMatches: { fieldValue: string }[] }>(
      'query ($input: EntityInput!, $name: String!) { memoryMatches(input: $input, locale: "de", fieldName: $name) { fieldValue } }',
      { input, name: `b/p${seed}` },
    );
    times.push(performance.now() - start);
    if (memoryMatches[0]?.fieldValue === `Satz ${seed}`) foundCount++;
  }
  const label = `Memory lookup in 200,000, 95th of 100 (${foundCount} found)`;
  printFigure(label, times.sort((one, other) => one - other)[94] ?? NaN, 'ms', { atMost: 50 });
}

async function secondsUntil(
  server: Server,
  id: string,
  state: string,
  start: number,
): Promise<[number, number]> {
  type Status = { state: string; failure: string | null; tallies: { writtenCount: number }[] };
  for (;;) {
    const { translationImport: status } = await server.graphql<{ translationImport: Status }>(
      `{ translationImport(id: "${id}") { state failure tallies { writtenCount } } }`,
    );
    if (status.failure) throw new Error(status.failure);
    if (status.state === state)
      return [(performance.now() - start) / 1000, status.tallies[0]?.writtenCount ?? 0];
    await sleep(100);
  }
}

/** Pages of 20 segments, in two sizes of file, to show how the time grows. */
export async function measureExchange(server: Server): Promise<void> {
  for (const [locale, unitCount] of [
    ['de', 12_500],
    ['fr', 50_000],
  ] as const) {
    const word = `batch${Date.now()}`;
    const pages = range(0, unitCount / 20).map((page) => ({
      kind: 'page',
      name: `${word}-${page}`,
      title: `${word} ${page}`,
      body: range(0, 19)
        .map((row) => `<p>${words(page * 19 + row, 12)} <em>${row}</em></p>`)
        .join(''),
    }));
    await server.post('/api/v1/import', bundleOf(pages));
    await server.settle();
    const exported = await fetch(`${server.portalUrl}/api/v1/translations/export`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${server.token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ format: 'xliff12', selection: { filter: { locale, search: word } } }),
    });
    const file = (await exported.text()).replace(
      /<source>(.*)<\/source>/g,
      '$&<target>in $1</target>',
    );

    let start = performance.now();
    const { id } = await server.post<{ id: string }>('/api/v1/translations/import', file);
    const [checking] = await secondsUntil(server, id, 'CHECKED', start);
    start = performance.now();
    await server.graphql(`mutation { applyTranslationImport(id: "${id}") { id } }`);
    const [applying, writtenCount] = await secondsUntil(server, id, 'APPLIED', start);
    if (writtenCount !== unitCount)
      throw new Error(`${writtenCount} of ${unitCount} units were imported.`);
    printFigure(`XLIFF of ${unitCount.toLocaleString('en')} units: preview`, checking, 's');
    printFigure(`XLIFF of ${unitCount.toLocaleString('en')} units: import`, applying, 's');
  }
}

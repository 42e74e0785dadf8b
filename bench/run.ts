import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command, Option } from 'commander';
import { bundleOf, localeLines, locales, pageLine, range, siteLines } from './content';
import { connections, drive, roundsBeside, type Round, type Work } from './load';
import { measureBrowser } from './measureBrowser';
import { measureLists } from './measureLists';
import { measureServers } from './measureServers';
import { measureExchange, measureMemory } from './measureTranslation';
import { Program } from './Program';
import { printFigure } from './printFigure';
import { barePage, draftSaves, explorerSearch, livePages } from './requests';
import { Server } from './Server';

const parts = [
  'hot',
  'uncached',
  'explorer',
  'save',
  'lists',
  'browser',
  'servers',
  'memory',
  'exchange',
] as const;

const options = new Command('npm run bench --')
  .option('--pages <count>', 'how many pages to import', Number, 10_000)
  .option('--seconds <count>', 'how long each round of a load lasts', Number, 3)
  .addOption(new Option('--only <parts...>').choices(parts).default(parts))
  .option('--data <dir>', 'keep the data in this folder, and import only if it is new')
  .option('--profile <dir>', "write the servers' CPU profiles into this folder")
  .parse()
  .opts<{
    pages: number;
    seconds: number;
    only: (typeof parts)[number][];
    data?: string;
    profile?: string;
  }>();
const { pages, seconds, only, profile } = options;
const data = options.data ?? (await mkdtemp(path.join(tmpdir(), 'waystation-bench-')));

async function withServer(
  hasCache: boolean,
  use: (server: Server) => Promise<void>,
): Promise<void> {
  const server = await Server.start({ data, hasCache, profile });
  await server.settle();
  await use(server).finally(() => server.program.stop());
}

/** A bundle has 256 MB at most, so a larger site comes in several. */
async function importSite(server: Server): Promise<void> {
  let elapsed = 0;
  for (let from = 0; from < pages; from += 10_000) {
    const to = Math.min(from + 10_000, pages);
    const bundle = bundleOf([
      ...localeLines,
      ...range(from, to).map(pageLine),
      ...(to === pages ? siteLines(pages) : []),
    ]);
    const start = performance.now();
    await server.post('/api/v1/import', bundle);
    elapsed += performance.now() - start;
  }
  printFigure(
    `Import and publish, ${locales.length} locales a page`,
    pages / (elapsed / 1000),
    'pages/s',
    { atLeast: 800 },
  );
  const start = performance.now();
  await server.settle();
  printFigure('Then the search indexes catch up in', (performance.now() - start) / 1000, 's');
}

async function measureLoads(bare: Work): Promise<void> {
  async function measure(
    label: string,
    atLeast: number,
    work: () => Work | Promise<Work>,
  ): Promise<void> {
    const rounds = await roundsBeside(bare, work, seconds);
    const { rate, bareRate, ratio } = rounds[Math.floor(rounds.length / 2)] as Round;
    const [rateText, bareText] = [rate, bareRate].map((one) =>
      Math.round(one).toLocaleString('en'),
    );
    printFigure(`${label}: ${rateText}/s`, ratio, '× bare Koa', { atLeast });
    const ratios = rounds.map((round) => round.ratio.toPrecision(2)).join(', ');
    console.log(`  The median round, with bare Koa at ${bareText}/s. All rounds: ${ratios}`);
  }

  if (only.includes('uncached')) {
    const label = `Live page, random of ${(pages * locales.length).toLocaleString('en')}, cache off`;
    await withServer(false, (server) => measure(label, 0.2, () => livePages(server, pages)));
  }
  await withServer(true, async (server) => {
    const cookie = await server.signIn('editor');
    let editedCount = 0;
    if (only.includes('hot'))
      await measure('Live page, 100 hot URLs', 0.6, () => livePages(server, 100 / locales.length));
    if (only.includes('explorer'))
      await measure('Explorer search', 0.02, () => explorerSearch(server, cookie, pages));
    if (only.includes('save'))
      await measure('Save one field', 0.03, () =>
        draftSaves(server, cookie, (editedCount += connections)),
      );
    if (!only.includes('uncached')) return;
    // This fills the response cache.
    await drive(livePages(server, pages), 15);
    printFigure("Node's memory after load", await server.program.residentMegabytes(), 'MB', {
      atMost: 250,
    });
  });
}

try {
  if (!existsSync(path.join(data, 'postgres'))) await withServer(true, importSite);
  if (parts.slice(0, 4).some((part) => only.includes(part))) {
    const koa = await Program.start([path.join(import.meta.dirname, 'bareKoa.js')], /(http\S+) /);
    await measureLoads(barePage(koa.announced[0] ?? '')).finally(() => koa.stop());
  }
  const others = {
    lists: measureLists,
    browser: measureBrowser,
    servers: measureServers,
    memory: measureMemory,
    exchange: measureExchange,
  };
  for (const [part, measure] of Object.entries(others))
    if (only.some((one) => one === part)) await withServer(true, measure);
} finally {
  if (!options.data) await rm(data, { recursive: true, force: true });
}

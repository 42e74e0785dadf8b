import { ContentError, readCmsSite } from '@waystation/content';
import { ExchangeError, readUnits } from '@waystation/exchange';
import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { WaystationError } from '../platform/errors';
import { node, page, site } from '../testing/lines';
import { mutationsOf } from '../testing/mutate';
import { TestExchange } from '../testing/TestExchange';
import { TestPage } from '../testing/TestPage';
import { useTestServer } from '../testing/TestServer';

const lines = [
  { kind: 'locale', tag: 'de', fallback: 'en' },
  { kind: 'column', key: 'wood', label: 'Wood', type: 'text' },
  { kind: 'type', key: 'product', name: 'Product', parent: 'page', fields: [{ key: 'wood' }] },
  site('main', { locales: ['en', 'de'], home: 'stools', errorPages: { notFound: 'stools' } }),
  { kind: 'document', name: 'hours.txt', content: 'OSB0byA1', publish: true },
  page('stools', {
    type: 'product',
    fields: { wood: 'Oak' },
    placeholders: {
      main: [
        {
          id: 'text',
          type: 'richText',
          html: '<p>See <a href="document:hours.txt">our <b>hours</b></a></p>',
        },
      ],
    },
    aliases: [{ site: 'main', path: '/seats' }],
    translations: { de: { title: 'Hocker', paragraphs: ['Eiche'], publish: true } },
  }),
  node('main', 'stools', { translations: { de: { label: 'Hocker', slug: 'hocker' } } }),
  { kind: 'redirect', site: 'main', path: '/benches', url: '/stools', temporary: true },
];
const server = useTestServer(lines);
const exchange = new TestExchange(server);

const isClear = (error) =>
  error instanceof ContentError ||
  error instanceof ExchangeError ||
  (error instanceof WaystationError && error.code !== 'INTERNAL');

/** Some of the inputs must be read and some refused, or else they would show nothing. */
async function fuzz(good, count, read) {
  const outcomes = new Set();
  const failures = [];
  for (const input of mutationsOf(good, count)) {
    try {
      await read(input);
      outcomes.add('read');
    } catch (error) {
      if (isClear(error)) outcomes.add('refused');
      else failures.push({ input, error });
    }
  }
  expect(failures.slice(0, 3)).toEqual([]);
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

const tryImport = (text) => server.importText(text, 'dryRun=true');

test('a spoilt bundle gives a result or a clear error', () =>
  fuzz(
    [{ kind: 'bundle', version: 1 }, ...lines].map((line) => JSON.stringify(line)).join('\n'),
    120,
    tryImport,
  ));

test('so does page XML', async () => {
  const { id } = await TestPage.named(server, 'stools');
  await fuzz(await exchange.get(`/api/v1/pages.xml?ids=${id}`), 100, tryImport);
});

test.each(['xliff12', 'xliff20'])('so does %s', async (format) => {
  const good = await exchange.export(format, { locale: 'de', entityType: 'page' });
  await fuzz(good.toString(), 500, (text) =>
    readUnits(Buffer.from(text), { decode: (bytes) => new TextDecoder().decode(bytes) }),
  );
});

test('so does CmsSite.xml', async () =>
  fuzz(
    await readFile(new URL('../../starter/design/CmsSite.xml', import.meta.url), 'utf8'),
    300,
    readCmsSite,
  ));

test.each([
  '/de/hocker?ActiveID=a&channel=print&lang=de',
  '/files/hours.txt?w=1',
  '/_/search?q=oak&page=1',
  '/_/api/resolve?url=/de/hocker',
])('so does the live address %s', (good) =>
  fuzz(good, 100, async (address) => {
    const sendable = address.toWellFormed().replace(/[^!-~]+/gu, encodeURIComponent);
    const { status } = await server.visit(`main.test/${sendable.replace(/^\//, '')}`);
    if (status >= 500) throw new Error(`It answered ${status}.`);
    if (status >= 400) throw new WaystationError('NOT_FOUND', 'It was refused.');
  }),
);

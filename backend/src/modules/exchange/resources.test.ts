import { expect, test } from 'vitest';
import { TestExchange } from '../../testing/TestExchange';
import { useTestServer } from '../../testing/TestServer';

const server = useTestServer(['de', 'ja'].map((tag) => ({ kind: 'locale', tag })));
const exchange = new TestExchange(server);

const entries = async () =>
  (
    await server.graphql(
      '{ memoryEntries(sort: { by: LENGTH, direction: ASC }) { items { sourceLocale source locale target } } }',
    )
  ).items;
const terms = async () =>
  (
    await server.graphql(
      '{ glossaryTerms { items { text locale description isTranslatable translations { locale text } } } }',
    )
  ).items;

test("the memory takes anyone's XLIFF, and comes back from TMX as it was", async () => {
  const xliff = `<xliff version="1.2"><file source-language="en-US"><body>
    <trans-unit id="1"><source>A <g id="1">stool</g> &amp; more</source><target>Ein <g id="1">Hocker</g> &amp; mehr</target></trans-unit>
    <trans-unit id="2"><source>A very <bpt id="1">&lt;em></bpt>low<ept id="1">&lt;/em></ept> oak table</source><target>Ein <bpt id="1">&lt;em></bpt>Tisch<ept id="1">&lt;/em></ept></target></trans-unit>
    <trans-unit id="3"><source>Chair</source><target state="new">Chair</target></trans-unit>
    <trans-unit id="4"><source>Bench</source></trans-unit></body></file></xliff>`;
  await expect(exchange.post('/api/v1/memory/import', xliff)).rejects.toMatchObject({
    details: { settledBy: 'locale' },
  });
  expect(await exchange.post('/api/v1/memory/import?locale=de-DE', xliff)).toEqual({
    unitCount: 4,
    pairCount: 2,
    addedCount: 2,
  });
  const pairs = [
    {
      sourceLocale: 'en',
      source: 'A stool &amp; more',
      locale: 'de',
      target: 'Ein Hocker &amp; mehr',
    },
    {
      sourceLocale: 'en',
      source: 'A very <em>low</em> oak table',
      locale: 'de',
      target: 'Ein <em>Tisch</em>',
    },
  ];
  expect(await entries()).toEqual(pairs);

  const tmx = await exchange.get('/api/v1/memory.tmx');
  expect(await exchange.get('/api/v1/memory.tmx?locale=ja')).not.toContain('<tu ');
  expect(await exchange.post('/api/v1/memory/import', tmx)).toMatchObject({ addedCount: 0 });
  await server.graphql('mutation { deleteMemoryEntries(selection: { filter: {} }) }');
  await exchange.post(
    '/api/v1/memory/import',
    Buffer.from(`\ufeff${tmx.replace('UTF-8', 'UTF-16')}`, 'utf16le'),
  );
  expect(await entries()).toEqual(pairs);
  await expect(exchange.preview(tmx)).rejects.toThrow('This is TMX');
});

test('the glossary takes a sheet as people make one, and its own export again', async () => {
  const sheet = [
    'Our words',
    'English;GERMAN;ja;Owner;Do not translate',
    'stool;Hocker;スツール;Kim;',
    '=Acme;;;;Ｙｅｓ.',
    'stool;Schemel;;;',
    'oak;Eiche;;;maybe',
    ';Tisch;;;',
    '-----',
  ].join('\r\n');
  const report = {
    addedCount: 2,
    ignoredColumns: ['Owner'],
    refusals: [
      { place: 'Line 5', message: '"stool" is in line 3 already.' },
      { place: 'Line 6', message: '"maybe" is neither yes nor no.' },
      { place: 'Line 7', message: 'Enter the term.' },
    ],
  };
  expect(await exchange.post('/api/v1/glossary/import?dryRun=true', sheet)).toMatchObject(report);
  expect(await terms()).toEqual([]);
  await exchange.post('/api/v1/glossary/import', sheet);
  const stored = await terms();
  expect(stored).toMatchObject([
    { text: '=Acme', isTranslatable: false },
    { text: 'stool', locale: 'en', translations: [{ text: 'Hocker' }, { text: 'スツール' }] },
  ]);

  const csv = await exchange.get('/api/v1/glossary.csv');
  expect(csv).toContain(`"'=Acme"`);
  expect(await exchange.post('/api/v1/glossary/import', csv)).toMatchObject({
    unchangedCount: 2,
    refusals: [],
  });
  await server.graphql('mutation { deleteGlossaryTerms(selection: { filter: {} }) }');
  await exchange.post('/api/v1/glossary/import', csv);
  expect(await terms()).toEqual(stored);

  expect(
    await exchange.post('/api/v1/glossary/import', 'Term,Note,de,ja\nstool,No back,,椅子'),
  ).toMatchObject({ changedCount: 1 });
  expect((await terms())[1]).toMatchObject({
    description: 'No back',
    translations: [{ text: 'Hocker' }, { text: '椅子' }],
  });
});

import { afterAll, beforeEach, expect, test } from 'vitest';
import { node, site } from '../../testing/lines';
import { TestDeepL } from '../../testing/TestDeepL';
import { TestJob, translatePages } from '../../testing/TestJob';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, writeFields } from '../../testing/translate';
import { DeepL } from './DeepL';
import { deepl } from './plugin';

const service = new TestDeepL();
const settings = { url: await service.start(), authKey: service.authKey };
afterAll(() => service.stop());
beforeEach(() => void service.requests.splice(0));
const server = useTestServer(
  [...['de', 'cy'].map((tag) => ({ kind: 'locale', tag })), site('main')],
  {
    plugins: [deepl(settings)],
    config: { translationModule: 'deepl' },
  },
);

const paragraphs = (count, text) =>
  Array.from({ length: count }, (_, index) => `<p>${index} ${text}</p>`).join('');
const sent = () => service.requests.flatMap(({ text }) => text);

test('it is off without a URL', () => {
  expect(deepl({}).translationModules).toEqual([]);
  expect(() => deepl({ url: settings.url })).toThrow('deepl needs an authKey.');
});

test.each([
  ['en-GB', 'de-AT', 'EN DE'],
  ['de', 'en', 'DE EN-US'],
  ['de', 'en-GB', 'DE EN-GB'],
  ['pt-BR', 'no', 'PT NB'],
  ['zh-TW', 'pt-PT', 'ZH PT-PT'],
  ['en', 'zh-TW', 'EN ZH-HANT'],
  ['en', 'en-GB', ''],
  ['en', 'cy', ''],
])('%s to %s has the codes "%s"', async (from, to, codes) => {
  expect(Object.values((await new DeepL(settings).codesFor(from, to)) ?? {}).join(' ')).toBe(codes);
});

test('a page is translated within the limits, marked as such, and never over a person', async () => {
  const body = `<p>A <a href="https://example.test/a">link</a> &amp; more</p>${paragraphs(55, 'short')}${paragraphs(3, '木'.repeat(20_000))}`;
  const page = await TestPage.create(server, { title: 'Oak stool', description: 'Low', body });
  await server.import([node('main', 'oak-stool', { slug: 'stools' })]);
  await expect(translatePages(server, [page], ['cy'])).rejects.toThrow('DeepL does not offer it');
  const job = await TestJob.start(server, [page], ['de']);
  await job.reaches('DONE');
  const fields = await readFields(server, page.entity, 'de');
  expect(
    fields.filter(({ state, origin }) => state === 'REVIEW_PENDING' && origin === 'MACHINE'),
  ).toHaveLength(61);
  expect(fields[2].fieldValue).toBe('A <a href="https://example.test/a">LINK</a> &amp; MORE');
  expect(new Set(sent()).size).toBe(sent().length);
  const [{ id }] = await server.sql('select id from nodes');
  expect(await readFields(server, ownEntity('node', id), 'de')).toMatchObject([
    { fieldValue: 'NODE OAK-STOOL' },
    { fieldValue: 'oak-stool', origin: 'MACHINE' },
  ]);

  const other = await TestPage.create(server, { title: 'Table', description: 'High' });
  await writeFields(server, other.entity, 'de', [{ fieldName: 'title', fieldValue: 'Tisch' }]);
  await (await TestJob.start(server, [other], ['de'])).reaches('DONE');
  expect(await readFields(server, other.entity, 'de')).toMatchObject([
    { fieldValue: 'Tisch', origin: null },
    { fieldValue: 'HIGH' },
  ]);
});

test('too many requests are tried again, and a used-up quota fails the job with nothing lost', async () => {
  const page = await TestPage.create(server, { title: 'Bench', body: paragraphs(60, 'long') });
  // The name, then the first batch of paragraphs.
  service.statuses.push(200, 200, 429, 456);
  const job = await TestJob.start(server, [page], ['de'], 'isDetached: true');
  await job.reaches('WAITING', 'DeepL has too many requests. It is tried again.');
  await job.retry();
  await job.reaches('FAILED', 'The DeepL quota is used up.');
  expect((await readFields(server, page.entity, 'de')).filter(({ origin }) => origin)).toHaveLength(
    51,
  );
  await job.retry();
  await job.reaches('DONE');
  expect(sent()).toHaveLength(61);
  expect((await page.variation('de')).draft.body).toContain('59 LONG');
});

test('it suggests to translators, and asks once for a text', async () => {
  const page = await TestPage.create(server, { title: 'Shelf' });
  const suggest = (locale) =>
    server.graphql(
      `query ($input: EntityInput!) { machineSuggestion(input: $input, locale: "${locale}", fieldName: "title") { moduleTitle fieldValue } }`,
      { input: page.entity },
    );
  expect([await suggest('de'), await suggest('de'), await suggest('cy')]).toEqual([
    ...Array(2).fill({ moduleTitle: 'DeepL', fieldValue: 'SHELF' }),
    null,
  ]);
  expect(sent()).toEqual(['Shelf']);
});

test('a wrong key says what to check', async () => {
  await expect(new DeepL({ ...settings, authKey: 'wrong' }).codesFor('en', 'de')).rejects.toThrow(
    'DeepL refuses the key.',
  );
});

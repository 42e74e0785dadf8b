import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WaystationError } from '../../platform/errors';
import { node, site } from '../../testing/lines';
import { TestJob, translatePages } from '../../testing/TestJob';
import { TestPage } from '../../testing/TestPage';
import { TestServer, useTestServer } from '../../testing/TestServer';
import { ownEntity, readFields, translateAll } from '../../testing/translate';

const lines = [
  ...['de', 'ar', 'ja'].map((tag) => ({ kind: 'locale', tag })),
  { kind: 'relation-type', key: 'series', name: 'Series', circle: true },
  { kind: 'relation-type', key: 'pair', name: 'Pair' },
  site('main'),
];
const relationsOf = (server, { id }, locale) =>
  server.graphql(
    `{ pageRelations(page: { pageId: "${id}", locale: "${locale}" }) { type locale } }`,
  );

describe('without a module', () => {
  const server = useTestServer(lines);

  test('missing copies are created with the content, and one that exists is left alone', async () => {
    const page = await TestPage.create(server, {
      title: 'Stool',
      description: 'Low',
      body: '<p>Oak</p>',
    });
    await translateAll(server, page.entity, 'de');
    const plan = await server.graphql(
      `{ translationPlan(selection: { ids: ["${page.id}"] }) { pages { copies { locale exists } } } }`,
    );
    expect(plan.pages[0].copies).toEqual([
      { locale: 'ar', exists: false },
      { locale: 'de', exists: true },
      { locale: 'ja', exists: false },
    ]);

    const before = await readFields(server, page.entity, 'de');
    const start = await translatePages(
      server,
      [page],
      ['de', 'AR', 'en'],
      'isDetached: true, relationTypes: ["series"]',
    );
    expect(start).toMatchObject({ createdCount: 1, job: null, localizationIds: { length: 2 } });
    expect(await page.variation('ar')).toMatchObject({
      kind: 'DETACHED',
      status: 'DRAFT',
      draft: { content: await page.content() },
    });
    expect((await page.variation('de')).kind).toBe('LINKED');
    expect(await readFields(server, page.entity, 'de')).toEqual(before);
    expect(await relationsOf(server, page, 'ar')).toContainEqual({ type: 'series', locale: 'en' });
    expect(await relationsOf(server, page, 'de')).not.toContainEqual({
      type: 'series',
      locale: 'en',
    });
  });

  test('a refusal creates none', async () => {
    const page = await TestPage.create(server, { title: 'Table' });
    await expect(translatePages(server, [page], ['de'], 'relationTypes: ["pair"]')).rejects.toThrow(
      'is no circle',
    );
    await expect(translatePages(server, [page], ['en'])).rejects.toThrow('nothing to translate');
    expect((await page.variation('de')).exists).toBe(false);
  });
});

describe('with a module', () => {
  const module = {
    name: 'agency',
    title: 'Agency',
    relationTypes: ['translation', 'pair'],
    targetLocales: async (_context, _page, locales) => locales.filter((tag) => tag !== 'ja'),
    nameCopies: async (_context, copies) =>
      copies.map(({ original, locale }) => `${original.title} ${locale}`),
    initializeCopies: vi.fn(async () => {}),
    begin: vi.fn(async () => 'Order 17 is placed.'),
    poll: vi.fn(async () => ({ isDone: false, message: 'In work.' })),
    cancel: vi.fn(async () => {}),
  };
  const plugins = [{ name: 'agency', translationModules: [module] }];
  const server = useTestServer(lines, { plugins, config: { translationModule: 'agency' } });

  test('it chooses locales, names and joins the copies, and begins with the original', async () => {
    const page = await TestPage.create(server, { title: 'Oak stool', body: '<p>Oak</p>' });
    await server.import([node('main', 'oak-stool')]);
    const { job, createdCount } = await translatePages(server, [page], ['de', 'ar', 'ja']);
    expect([createdCount, job]).toMatchObject([
      2,
      { state: 'WAITING', message: 'Order 17 is placed.' },
    ]);
    expect(module.begin.mock.lastCall[2]).toMatchObject([
      { locale: 'en', xml: expect.stringContaining('<field key="title">Oak stool</field>') },
      { locale: 'ar', xml: expect.stringContaining('<variation locale="ar">') },
      { locale: 'de' },
    ]);
    expect(await relationsOf(server, page, 'de')).toContainEqual({ type: 'pair', locale: 'en' });
    const [{ id }] = await server.sql('select id from nodes');
    expect((await readFields(server, ownEntity('node', id), 'de'))[1]).toMatchObject({
      fieldValue: 'oak-stool-de',
      state: 'REVIEW_PENDING',
    });
    await expect(translatePages(server, [page], ['ja'])).rejects.toThrow(
      'Agency does not offer it',
    );
  });

  test('a failure to initialize takes every copy back', async () => {
    const pages = [
      await TestPage.create(server, { title: 'One' }),
      await TestPage.create(server, { title: 'Two' }),
    ];
    module.initializeCopies.mockRejectedValueOnce(
      new WaystationError('REFUSED', 'No cost centre.'),
    );
    await expect(translatePages(server, pages, ['de', 'ar'], 'isDetached: true')).rejects.toThrow(
      'No cost centre.',
    );
    for (const page of pages) {
      expect(await page.variation('de')).toMatchObject({ exists: false, kind: 'LINKED' });
      expect(await relationsOf(server, page, 'en')).toEqual([]);
    }
  });

  test('a job fails with its cause, is retried and cancelled, and tells who started it', async () => {
    const editor = await server.as('editor');
    module.begin.mockRejectedValueOnce(new WaystationError('REFUSED', 'The account is closed.'));
    const job = await TestJob.start(
      editor,
      [await TestPage.create(server, { title: 'Three' })],
      ['de'],
    );
    await job.reaches('FAILED', 'The account is closed.');
    await job.retry();
    await job.reaches('WAITING', 'In work.');
    await job.cancel();
    await job.reaches('CANCELLED');
    expect(module.cancel).toHaveBeenCalledOnce();
    module.poll.mockImplementation(async () => ({ isDone: true, message: 'Delivered.' }));
    await job.retry();
    await job.reaches('DONE', 'Delivered.');
    await expect(job.cancel()).rejects.toThrow('This job is done already.');
    expect((await editor.graphql('{ notices { items { text } } }')).items).toContainEqual({
      text: `Translation job ${job.id} is back, and waits for review.`,
    });
  });

  test('a name that no module has stops the start', async () => {
    const other = new TestServer({ plugins, config: { translationModule: 'agentur' } });
    onTestFinished(() => other.stop());
    await expect(other.start()).rejects.toThrow(
      'no translation module "agentur". They have "agency".',
    );
  });
});

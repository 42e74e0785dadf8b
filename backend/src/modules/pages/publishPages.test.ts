import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { readFields, translateAll, writeFields } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'locale', tag: 'fr' },
]);

async function livePage() {
  const page = await TestPage.create(server, { title: 'Title', body: '<p>One</p>' });
  await page.publish();
  return page;
}

async function detachedPage(name) {
  const de = { title: 'Titel', body: '<p>Eins</p><p>Zwei</p>', publish: true };
  await server.import([
    { kind: 'page', name, title: 'Title', body: '<p>One</p>', publish: true, translations: { de } },
  ]);
  return TestPage.named(server, name);
}

test('a draft shows in the preview and never on the live site', async () => {
  const page = await TestPage.create(server, { title: 'First' });
  expect(await page.liveText()).toBeUndefined();
  await page.publish();
  await page.edit({ title: 'Secret' });
  expect(await page.liveText()).toBe('First');

  const { status, previewUrl } = await page.variation();
  const preview = await server.request(previewUrl);
  expect(status).toBe('CHANGED');
  expect(preview.body).toContain('<h1>Secret</h1>');
  expect(preview.headers['content-security-policy']).toMatch(
    /^sandbox allow-same-origin; script-src 'none';/,
  );
});

test('a draft that changed after the publisher saw it is not published', async () => {
  const page = await TestPage.create(server, { title: 'Seen' });
  await page.edit({ title: 'Unseen' });
  await expect(page.publish('en', { baseRevision: 1 })).rejects.toMatchObject({ code: 'CONFLICT' });
  expect(await page.liveText()).toBeUndefined();
});

test('a linked variation waits for its source', async () => {
  const page = await TestPage.create(server, { title: 'Draft' });
  await translateAll(server, page.entity, 'de');
  expect((await page.variation('de')).waitsForSource).toBe(true);
  await expect(page.publish('de', { allowUnapproved: true })).rejects.toMatchObject({
    code: 'SOURCE_NOT_LIVE',
  });
});

test('an unapproved segment blocks publishing by name, unless the source may stand there', async () => {
  const page = await livePage();
  await translateAll(server, page.entity, 'de', 'REVIEW_PENDING');
  await writeFields(server, page.entity, 'de', [
    { fieldName: 'title', fieldValue: 'Titel', state: 'APPROVED' },
  ]);
  await expect(page.publish('de')).rejects.toThrow(
    'German is not ready to publish: Paragraph 1 (waiting for review).',
  );
  await page.publish('de', { allowUnapproved: true });
  expect(await page.liveText('de')).toBe('Titel|One');
});

test('a translation of a source draft does not get out, even after that draft has moved on', async () => {
  const page = await livePage();
  await page.edit({ title: 'Merger' });
  await translateAll(server, page.entity, 'de');
  await page.edit({ title: 'Merger called off' });
  expect((await page.variation('de')).unreadySegments).toEqual([
    { title: 'Title', reason: 'FROM_DRAFT' },
  ]);
  await page.publish('de', { allowUnapproved: true });
  expect(await page.liveText('de')).toBe('Title|de: One');
});

test('an outdated translation of text that was published may go live', async () => {
  const page = await livePage();
  await translateAll(server, page.entity, 'de');
  await page.edit({ title: 'Newer' });
  await page.publish();
  await page.publish('de');
  expect(await page.liveText('de')).toBe('de: Title|de: One');
});

test("a translator's markup cannot add script or structure", async () => {
  const page = await livePage();
  const [, { fieldName }] = await readFields(server, page.entity, 'de');
  await writeFields(server, page.entity, 'de', [
    { fieldName: 'title', fieldValue: '<script>a()</script>', state: 'APPROVED' },
    {
      fieldName,
      fieldValue: '</p><img src=x onerror=b()><script>c()</script><em>Eins',
      state: 'APPROVED',
    },
  ]);
  await page.publish('de');
  const { body } = await server.visit(`localhost/de/${page.name}`);
  expect(body).toContain('<h1>&lt;script&gt;a()&lt;/script&gt;</h1>');
  expect(body).toContain('<em>Eins</em></p>');
  expect(body).not.toMatch(/<script|onerror/);
});

test('a detached variation is one text in the editor and in Localization Details', async () => {
  const page = await detachedPage('both-ways');
  const [, first] = await readFields(server, page.entity, 'de');
  expect(first).toMatchObject({
    sourceValue: null,
    fieldValue: 'Eins',
    state: 'APPROVED',
    outdated: false,
  });

  await writeFields(server, page.entity, 'de', [
    { fieldName: first.fieldName, fieldValue: '<b>Erstens</b>' },
  ]);
  const { kind, draft } = await page.variation('de');
  expect([kind, draft.body]).toEqual([
    'DETACHED',
    expect.stringContaining('<strong>Erstens</strong>'),
  ]);
  await page.edit({ body: draft.body.replace('Zwei', 'Zweitens') }, 'de');
  expect(await readFields(server, page.entity, 'de')).toMatchObject([
    { state: 'APPROVED' },
    { fieldValue: '<strong>Erstens</strong>', state: 'REVIEW_PENDING', revision: 2 },
    { fieldValue: 'Zweitens', state: 'REVIEW_PENDING' },
  ]);
  expect(await page.liveText('de')).toBe('Titel|Eins|Zwei');
  await expect(page.publish('de')).rejects.toMatchObject({ code: 'UNAPPROVED_SEGMENTS' });
  await expect(
    writeFields(server, page.entity, 'de', [{ fieldName: first.fieldName, fieldValue: '' }]),
  ).rejects.toThrow('in its editor');
});

test('a detached variation is outdated as a whole when its source is published again', async () => {
  const page = await detachedPage('as-a-whole');
  const flags = async () =>
    (await readFields(server, page.entity, 'de')).map(({ outdated }) => outdated);
  await page.edit({ title: 'Newer' });
  expect(await flags()).toEqual([false, false, false]);
  await page.publish();
  expect(await flags()).toEqual([true, true, true]);
});

test('in any order of work, only the published locale changes, and no unpublished text shows', async () => {
  const locales = ['en', 'de', 'fr'];
  const step = fc.tuple(
    fc.constantFrom('edit', 'translate', 'publish', 'publish', 'unpublish'),
    fc.constantFrom(...locales),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 16 }), async (steps) => {
      const page = await TestPage.create(server, { title: 'v0' });
      const published = new Set();
      let title = 'v0';
      const snapshots = async () =>
        Object.fromEntries(
          (
            await server.sql(`select locale, content from live_pages where page_id = '${page.id}'`)
          ).map((row) => [row.locale, row.content]),
        );

      for (const [index, [action, locale]] of steps.entries()) {
        const before = await snapshots();
        if (action === 'edit') await page.edit({ title: (title = `v${index + 1}`) });
        if (action === 'translate' && locale !== 'en')
          await translateAll(server, page.entity, locale);
        if (action === 'unpublish') await page.unpublish(locale);
        if (action === 'publish' && (locale === 'en' || before.en))
          await page.publish(locale, { allowUnapproved: true });
        if (action === 'publish' && locale === 'en') published.add(title);

        const after = await snapshots();
        for (const other of locales.filter((tag) => tag !== locale || !action.endsWith('publish')))
          expect(after[other]).toEqual(before[other]);
        for (const prefix of [undefined, 'de', 'fr']) {
          expect([undefined, ...published]).toContain(
            (await page.liveText(prefix))?.replace(/^\w\w: /, ''),
          );
        }
      }
    }),
    { seed: 11, numRuns: 8 },
  );
});

import { describe, expect, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { TestPerson } from '../../testing/TestPerson';
import { TestRelease } from '../../testing/TestRelease';
import { useTestServer } from '../../testing/TestServer';
import { TestSubject } from '../../testing/TestSubject';
import { readFields, translateAll, writeFields } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'locale', tag: 'de' },
  { kind: 'locale', tag: 'fr' },
]);

const paragraphs = (texts) =>
  Object.entries(texts)
    .map(([id, text]) => `<p data-id="${id}">${text}</p>`)
    .join('');
const german = (page, client = server) => new TestSubject(client, 'page', page.id, 'de');
const segmentsOf = async (page) =>
  (await readFields(server, page.entity, 'de')).map(({ fieldValue, state, outdated }) =>
    [fieldValue, state, outdated && 'outdated'].filter(Boolean).join(' '),
  );

/** Live in English and German. */
async function translatedPage(texts = { a: 'One', b: 'Two' }) {
  const page = await TestPage.create(server, { title: 'Fares', body: paragraphs(texts) });
  await page.publish();
  await translateAll(server, page.entity, 'de');
  await page.publish('de');
  return page;
}

function create(variations, { client = server, skipExisting } = {}) {
  return client.graphql(
    `mutation ($variations: [NewVariationInput!]!, $skipExisting: Boolean) {
      createVariations(variations: $variations, skipExisting: $skipExisting) { locale isDetached } }`,
    { variations, skipExisting },
  );
}

function preview(page) {
  return server.graphql(`{ linkingPreview(pageId: "${page.id}", locale: "de") {
    fingerprint progress { total approved untranslated } changes { before after } } }`);
}

describe('creating', () => {
  test('makes linked and detached drafts, and publishes none', async () => {
    const page = await TestPage.create(server, { title: 'Fares', body: '<p>One</p>' });
    const wanted = [
      { locale: 'de', isDetached: true },
      { locale: 'fr', isDetached: false },
    ];
    expect(await create(wanted.map((one) => ({ ...one, pageId: page.id })))).toEqual(wanted);
    expect(await page.variation('fr')).toMatchObject({
      exists: true,
      kind: 'LINKED',
      status: 'DRAFT',
    });
    expect(await page.variation('de')).toMatchObject({
      exists: true,
      kind: 'DETACHED',
      status: 'DRAFT',
    });
    expect(await segmentsOf(page)).toEqual(['Fares UNTRANSLATED', 'One UNTRANSLATED']);
  });

  test('one that exists refuses all, or is skipped, and is never written over', async () => {
    const page = await translatedPage();
    const wanted = ['fr', 'de'].map((locale) => ({ pageId: page.id, locale, isDetached: true }));
    await expect(create(wanted)).rejects.toMatchObject({
      code: 'CONFLICT',
      details: { existing: [{ pageId: page.id, locale: 'de' }] },
    });
    expect((await page.variation('fr')).exists).toBe(false);
    expect(await create(wanted, { skipExisting: true })).toEqual([
      { locale: 'fr', isDetached: true },
    ]);
    expect(await page.variation('de')).toMatchObject({ kind: 'LINKED', status: 'LIVE' });
  });

  test('of two who create the same at once, one does', async () => {
    const { id: pageId } = await TestPage.create(server, { title: 'Fares' });
    const both = await Promise.allSettled([1, 2].map(() => create([{ pageId, locale: 'de' }])));
    expect(both.map(({ reason }) => reason?.code ?? 'done').toSorted()).toEqual([
      'CONFLICT',
      'done',
    ]);
  });

  test.each([
    [{ locale: 'en' }, 'English is the source'],
    [{ locale: 'FR' }, 'is given twice'],
    [{ locale: 'sv' }, 'sv'],
    [{ locale: 'de', pageId: 'none' }, 'does not exist'],
    [{ locale: 'de' }, 'in German'],
  ])('with %j among them, a French translator creates none', async (other, message) => {
    const page = await TestPage.create(server, { title: 'Fares' });
    const client = await TestPerson.create(server, { roles: ['translator'], locales: ['fr'] });
    const french = { pageId: page.id, locale: 'fr' };
    await expect(create([french, { ...french, ...other }], { client })).rejects.toThrow(message);
    await expect(create([{ ...french, isDetached: true }], { client })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
    expect(await create([french], { client })).toHaveLength(1);
  });
});

describe('deleting', () => {
  test('takes it offline and out of reach of publishing, and it comes back with its text', async () => {
    const page = await translatedPage();
    await german(page).step(
      'schedule',
      `step: UNPUBLISH, at: "${new Date(Date.now() + 86_400_000).toISOString()}"`,
    );
    await page.change('deleteVariation', 'de');
    expect(await page.variation('de')).toMatchObject({
      isDeleted: true,
      exists: false,
      status: 'DRAFT',
    });
    expect((await german(page).status()).schedules).toEqual([]);
    await expect(page.publish('de', { allowUnapproved: true })).rejects.toThrow('has been deleted');

    await create([{ pageId: page.id, locale: 'de' }]);
    expect((await page.variation('de')).status).toBe('DRAFT');
    await page.publish('de');
    expect(await page.liveText('de')).toBe('de: Fares|de: One|de: Two');
  });

  test('no rollback puts a deleted one live, and an import brings it back', async () => {
    const page = await translatedPage();
    const release = await TestRelease.create(server);
    await release.add([{ type: 'page', id: page.id, locale: 'de' }], 'step: UNPUBLISH');
    await release.call('publishRelease');
    await page.change('deleteVariation', 'de');
    await expect(release.call('rollBackRelease')).rejects.toThrow('has been deleted');

    await server.import([
      { kind: 'page', name: page.name, translations: { de: { title: 'Preise', publish: true } } },
    ]);
    expect(await page.liveText('de')).toBe('Preise|de: One|de: Two');
  });
});

describe('detaching', () => {
  test("keeps each segment's text and state, and changes nothing that is live", async () => {
    const page = await translatedPage();
    await page.edit({ body: paragraphs({ a: 'One', b: 'Second', c: 'Three' }) });
    await page.publish();
    await page.change('detachVariation', 'de');
    expect(await segmentsOf(page)).toEqual([
      'de: Fares APPROVED',
      'de: One APPROVED',
      'de: Two APPROVED outdated',
      'Three UNTRANSLATED',
    ]);
    expect(await page.liveText('de')).toBe('de: Fares|de: One|de: Two');
    await expect(page.publish('de')).rejects.toThrow('Paragraph 3 (not translated)');
    await expect(page.change('detachVariation', 'de')).rejects.toThrow('detached already');
  });

  test("copies none of the source's draft, and asks for a review of what was translated from it", async () => {
    const page = await translatedPage();
    await page.edit({ body: paragraphs({ a: 'One', b: 'Cheaper', c: 'Secret' }) });
    await translateAll(server, page.entity, 'de');
    await page.change('detachVariation', 'de');
    expect((await segmentsOf(page)).slice(1)).toEqual([
      'de: One APPROVED',
      'de: Cheaper REVIEW_PENDING outdated',
    ]);
  });

  test.each(['detachVariation', 'deleteVariation', 'updateVariations'])(
    "%s respects someone else's check-out and an editor's locales",
    async (mutation) => {
      const page = await translatedPage();
      const french = await TestPerson.create(server, { roles: ['editor'], locales: ['fr'] });
      await expect(page.change(mutation, 'de', '', french)).rejects.toMatchObject({
        code: 'FORBIDDEN',
      });
      await german(page, await server.as('editor')).step('checkOut');
      await expect(page.change(mutation, 'de')).rejects.toMatchObject({ code: 'CHECKED_OUT' });
    },
  );
});

describe('linking again', () => {
  test('straight after detaching, it leaves all as it was', async () => {
    const page = await translatedPage();
    await page.edit({ body: paragraphs({ a: 'One', b: 'Second', c: 'Three' }) });
    await page.publish();
    const before = await readFields(server, page.entity, 'de');
    await page.change('detachVariation', 'de');
    expect((await preview(page)).changes).toEqual([]);
    await page.change('linkVariation', 'de');
    const essence = ({ fieldValue, state, outdated }) => ({ fieldValue, state, outdated });
    expect((await readFields(server, page.entity, 'de')).map(essence)).toEqual(before.map(essence));
  });

  test('it does what its preview showed, and the blocks that it drops can be had back', async () => {
    const page = await translatedPage();
    await page.change('detachVariation', 'de');
    await page.edit(
      { body: paragraphs({ a: 'Eins', x: 'Nur hier', y: 'Und hier', b: 'de: Two' }) },
      'de',
    );
    await page.edit({ body: paragraphs({ a: 'One', b: 'Second', c: 'Three' }) });
    await page.publish();
    const stale = await preview(page);
    await page.edit({ title: 'Preise' }, 'de');
    await expect(
      page.change('linkVariation', 'de', `fingerprint: "${stale.fingerprint}"`),
    ).rejects.toMatchObject({ code: 'CONFLICT' });

    const own = await page.content('de');
    const { changes, progress, fingerprint } = await preview(page);
    expect(
      changes.map(({ before, after }) => [before, after].map((text) => text.split(/\n+/))),
    ).toEqual([
      [
        ['Eins', 'Nur hier', 'Und hier', 'de: Two'],
        ['Eins', 'de: Two', 'Three'],
      ],
    ]);
    expect(progress).toEqual({ total: 4, approved: 1, untranslated: 1 });
    await page.change('linkVariation', 'de', `fingerprint: "${fingerprint}"`);
    expect(await segmentsOf(page)).toEqual([
      'Preise REVIEW_PENDING',
      'Eins REVIEW_PENDING',
      'de: Two APPROVED outdated',
      'UNTRANSLATED',
    ]);
    expect(await page.liveText('de')).toBe('de: Fares|de: One|de: Two');

    const [linked, detached] = await german(page).history();
    expect(linked.comment).toBe('Linked to English again');
    await page.change('detachVariation', 'de');
    await german(page).restore(detached.number);
    expect(await page.content('de')).toEqual(own);
  });

  test.each([
    ['<h2>Eins</h2><p>Zwei</p>', ['Eins REVIEW_PENDING', 'Zwei REVIEW_PENDING']],
    ['<p>Zwei</p><h2>Eins</h2>', ['UNTRANSLATED', 'UNTRANSLATED']],
  ])(
    'the imported body %s is paired by place only where its shape is the same',
    async (body, expected) => {
      const name = `imported-${body.length}-${expected[0].length}`;
      const translations = { de: { title: 'Preise', body, publish: true } };
      await server.import([
        {
          kind: 'page',
          name,
          title: 'Fares',
          body: '<h2>One</h2><p>Two</p>',
          publish: true,
          translations,
        },
      ]);
      const page = await TestPage.named(server, name);
      await page.change('linkVariation', 'de');
      expect(await segmentsOf(page)).toEqual(['Preise APPROVED', ...expected]);
      await writeFields(server, page.entity, 'de', [{ fieldName: 'title', fieldValue: 'Tarife' }]);
      expect(await page.variation('de')).toMatchObject({ kind: 'LINKED', draft: null });
    },
  );
});

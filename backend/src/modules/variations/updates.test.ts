import { describe, expect, test } from 'vitest';
import { queueJob } from '../../platform/jobs';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { setRule, TestPerson } from '../../testing/TestPerson';
import { TestRelease } from '../../testing/TestRelease';
import { useTestServer } from '../../testing/TestServer';
import { TestSite } from '../../testing/TestSite';
import { noticesOf, TestSubject } from '../../testing/TestSubject';
import { readFields, translateAll } from '../../testing/translate';

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'locale', tag: 'de' },
  { kind: 'locale', tag: 'fr' },
]);

const one = '<p data-id="a">One</p>';
const two = `${one}<p data-id="b">Two</p>`;
const inGerman = {
  body: one,
  translations: { de: { title: 'Titel', paragraphs: ['Eins'], publish: true } },
};
const german = (page, client = server) => new TestSubject(client, 'page', page.id, 'de');
const textsOf = async (page) =>
  (await readFields(server, page.entity, 'de')).map(({ fieldValue }) => fieldValue);
const liveGerman = async ({ id }) =>
  JSON.stringify(
    await server.sql(`select content from live_pages where page_id = '${id}' and locale = 'de'`),
  );
const nodeId = async (site, key) =>
  (await server.sql(`select id from nodes where site_id = '${site.id}' and key = '${key}'`))[0].id;

async function republish(page, body = two) {
  await page.edit({ body });
  await page.publish();
}

describe('hierarchies', () => {
  test('a subtree gets draft variations, and so do the pages that join it later', async () => {
    const site = await TestSite.create(server);
    const top = await site.addPage('travel');
    const translated = await site.addPage('fares', { ...inGerman, parent: 'travel' });
    const beside = await site.addPage('jobs');
    const args = `nodeId: "${await nodeId(site, 'travel')}", locales: ["DE"]`;
    expect(await site.run('createHierarchies', args)).toMatchObject([
      { totalCount: 2, skippedCount: 1, refusals: [] },
    ]);
    expect(await top.variation('de')).toMatchObject({
      exists: true,
      kind: 'LINKED',
      status: 'DRAFT',
    });
    expect(await german(top).history()).toMatchObject([
      { number: '0.1', comment: 'Created from English' },
    ]);
    expect(await textsOf(translated)).toEqual(['Titel', 'Eins']);

    const later = await site.addPage('boats', { parent: 'fares' });
    await republish(beside);
    await site.settled();
    expect((await later.variation('de')).exists).toBe(true);
    const { locales, hierarchies } = await site.read();
    expect(locales).toMatchObject([{ locale: 'de', linkedCount: 3, missingCount: 1 }]);
    expect(hierarchies).toMatchObject([{ locale: 'de', label: 'travel' }]);

    await server.graphql(`mutation { endHierarchy(id: "${hierarchies[0].id}") }`);
    const last = await site.addPage('piers', { parent: 'travel' });
    await site.settled();
    expect((await last.variation('de')).exists).toBe(false);
  });

  test('a whole site is worked through in several steps, and its translators get one notice', async () => {
    const site = await TestSite.create(server, { notifiesTranslators: true });
    const names = Array.from({ length: 60 }, (_, index) => `${site.key}-${index}`);
    await server.import([
      ...names.map((name) => ({ kind: 'page', name, title: name })),
      { kind: 'site', key: site.key, home: names[0] },
      { kind: 'node', site: site.key, key: 'all', label: 'All', also: names.slice(1) },
    ]);
    const [de, fr, editor] = await Promise.all(
      [
        { roles: ['translator'], locales: ['de'] },
        { roles: ['translator'], locales: ['fr'] },
        { roles: ['editor'] },
      ].map((standing) => TestPerson.create(server, standing)),
    );
    const [{ id: itemId }] = await server.sql(`select id from pages where name = '${names[1]}'`);
    await setRule(server, { itemId, userId: de.id, roles: [] });

    expect(await site.run('createHierarchies', 'locales: ["de"]')).toMatchObject([
      { totalCount: 60, skippedCount: 0, refusals: [] },
    ]);
    expect(await noticesOf(de)).toEqual(['59 pages have new text to translate into German.']);
    expect([await noticesOf(fr), await noticesOf(editor)]).toEqual([[], []]);
    expect((await site.read(de)).locales).toMatchObject([{ linkedCount: 59 }]);
  });

  test('a locale that the site lacks, or that is not the editor’s, is refused by name', async () => {
    const site = await TestSite.create(server);
    await expect(site.run('createHierarchies', 'locales: ["fr"]')).rejects.toThrow(
      'French is no active locale of',
    );
    const editor = await TestPerson.create(server, { roles: ['editor'], locales: ['en'] });
    await expect(site.run('createHierarchies', 'locales: ["de"]', editor)).rejects.toThrow(
      'in German',
    );
  });
});

describe('when a source is published', () => {
  test('by default its variations follow at once, and keep their text and what is live', async () => {
    const site = await TestSite.create(server);
    const page = await site.addPage('fares', inGerman);
    const live = await liveGerman(page);
    await republish(page);
    expect(await page.variation('de')).toMatchObject({
      status: 'CHANGED',
      pendingUpdate: null,
      unreadySegments: [{ reason: 'UNTRANSLATED' }],
    });
    expect([await textsOf(page), await liveGerman(page)]).toEqual([['Titel', 'Eins', null], live]);
  });

  test('on a manual site they stay on the source that they had, until someone updates them', async () => {
    const site = await TestSite.create(server, { updateMode: 'MANUAL' });
    const page = await site.addPage('fares', inGerman);
    const detached = await site.addPage('jobs', {
      translations: { de: { title: 'Stellen', body: '<p>Eigen</p>' } },
    });
    const [live, own] = [await liveGerman(page), await detached.content('de')];
    await republish(page);
    await republish(page, `${two}<p>Three</p>`);
    await republish(detached);
    expect(await page.variation('de')).toMatchObject({
      status: 'LIVE',
      unreadySegments: [],
      pendingUpdate: { dueAt: null, heldVersion: 1 },
    });
    expect((await site.read()).waiting).toEqual([{ title: 'fares', locale: 'de' }]);

    expect(await site.run('updateSiteVariations')).toMatchObject([
      { totalCount: 1, skippedCount: 0, refusals: [] },
    ]);
    expect(await page.variation('de')).toMatchObject({ status: 'CHANGED', pendingUpdate: null });
    expect([await textsOf(page), await liveGerman(page)]).toEqual([
      ['Titel', 'Eins', null, null],
      live,
    ]);
    expect(await detached.content('de')).toEqual(own);
  });

  test('an approval holds while its variation waits, and ends with the update', async () => {
    const site = await TestSite.create(server, { updateMode: 'MANUAL' });
    const page = await site.addPage('fares', { body: one });
    await translateAll(server, page.entity, 'de');
    await german(page).step('submitForApproval');
    await republish(page);
    expect((await german(page).status()).submission.isOutdated).toBe(false);
    await page.change('updateVariations', 'de');
    expect((await german(page).status()).submission.isOutdated).toBe(true);
  });

  test('a variation that goes live with it, by release or by import, is not held back', async () => {
    const site = await TestSite.create(server, { updateMode: 'MANUAL' });
    const page = await site.addPage('fares', inGerman);
    await republish(page, '<p data-id="a">First</p>');
    await page.edit({ body: two });
    await translateAll(server, page.entity, 'de');
    const subjects = ['en', 'de'].map((locale) => ({ type: 'page', id: page.id, locale }));
    await (await TestRelease.create(server, ...subjects)).call('publishRelease');
    expect(await page.variation('de')).toMatchObject({ status: 'LIVE', pendingUpdate: null });
    expect(await liveGerman(page)).toContain('de: Two');

    await site.addPage('fares', inGerman);
    expect(await page.variation('de')).toMatchObject({
      status: 'LIVE',
      pendingUpdate: { heldVersion: null },
    });
    expect(await liveGerman(page)).not.toContain('Two');
  });

  test("a schedule is in the site's zone, and a worker keeps it", async () => {
    const schedule = { weekday: 3, timeOfDay: '06:30', timeZone: 'Asia/Tokyo' };
    const site = await TestSite.create(server, { updateMode: 'SCHEDULED', ...schedule });
    const page = await site.addPage('fares', inGerman);
    await republish(page);
    const dueAt = new Date((await page.variation('de')).pendingUpdate.dueAt);
    expect(dueAt.toUTCString()).toMatch(/^Tue.* 21:30:00/);
    expect(Math.ceil((dueAt - Date.now()) / (7 * 86_400_000))).toBe(1);

    await server.sql(`update variation_updates set due_at = now() where page_id = '${page.id}'`);
    await queueJob(server.waystation.context.db, 'variations.start-updates');
    await site.settled();
    expect(await page.variation('de')).toMatchObject({ status: 'CHANGED', pendingUpdate: null });
  });

  test('going over to automatic updates what was waiting, but for what is checked out', async () => {
    const site = await TestSite.create(server, { updateMode: 'MANUAL' });
    const pages = [await site.addPage('fares', inGerman), await site.addPage('jobs', inGerman)];
    for (const page of pages) await republish(page);
    await german(pages[1], await server.as('editor')).step('checkOut');
    await site.set({ updateMode: 'AUTOMATIC' });
    await site.settled();
    expect((await site.read()).waiting).toEqual([{ title: 'jobs', locale: 'de' }]);
    expect(await site.run('updateSiteVariations')).toMatchObject([
      { refusals: [{ title: 'jobs', message: expect.stringContaining('has checked out') }] },
    ]);
  });

  test('of two sites that show it, the one that updates sooner counts', async () => {
    const [manual, automatic] = [
      await TestSite.create(server, { updateMode: 'MANUAL' }),
      await TestSite.create(server),
    ];
    const page = await manual.addPage('fares', inGerman);
    await server.import([
      { kind: 'node', site: automatic.key, key: 'fares', label: 'Fares', page: page.name },
    ]);
    await republish(page);
    expect(await page.variation('de')).toMatchObject({ status: 'CHANGED', pendingUpdate: null });
  });

  test.each([false, true])(
    'with recreatesDeleted %s, a deleted variation comes back or not, and never live',
    async (recreatesDeleted) => {
      const site = await TestSite.create(server, { recreatesDeleted });
      const page = await site.addPage('fares', inGerman);
      await site.run('createHierarchies', 'locales: ["de"]');
      await page.change('deleteVariation', 'de');
      await republish(page);
      await site.settled();
      expect(await page.variation('de')).toMatchObject({
        exists: recreatesDeleted,
        status: 'DRAFT',
      });
      expect(await textsOf(page)).toEqual(['Titel', 'Eins', null]);
    },
  );

  test('translators hear of it only when there is something to translate', async () => {
    const site = await TestSite.create(server, { notifiesTranslators: true });
    const page = await site.addPage('fares', { body: two });
    await translateAll(server, page.entity, 'de');
    const translator = await server.as('translator');
    await republish(page, one);
    await site.settled();
    expect(await noticesOf(translator)).toEqual([]);
    await republish(page, '<p data-id="a">First</p>');
    await site.settled();
    expect(await noticesOf(translator)).toEqual(['"fares" has new text to translate into German.']);
  });
});

describe('pictures', () => {
  const upload = async (name) =>
    TestDocument.upload(server, name, await samplePicture().png().toBuffer(), { alt: 'A map' });
  const showing = ({ id }) => ({ body: `<p><img src="document:${id}" alt=""></p>` });

  test('a locale gets one copy for all its pages, which goes live only with one of them', async () => {
    const site = await TestSite.create(server, { copiesPictures: true });
    const picture = await upload('map.png');
    const pages = [
      await site.addPage('fares', showing(picture)),
      await site.addPage('jobs', showing(picture)),
    ];
    await site.run('createHierarchies', 'locales: ["de"]');
    const copies = await server.graphql(
      '{ documents(filter: { search: "map-de" }) { items { id name status } } }',
    );
    expect(copies.items).toMatchObject([{ name: 'map-de.png', status: 'DRAFT' }]);
    const [{ id }] = copies.items;
    await expect(
      server.graphql(`mutation { deleteDocuments(selection: { ids: ["${id}"] }) }`),
    ).rejects.toMatchObject({ code: 'IN_USE' });

    await site.set({ copiesPictures: false });
    for (const page of pages) {
      await page.change('updateVariations', 'de');
      await page.publish('de', { allowUnapproved: true });
      expect(await liveGerman(page)).toContain(id);
      expect(await liveGerman(page)).not.toContain(picture.id);
      expect(JSON.stringify(await page.content())).toContain(picture.id);
    }
    expect((await server.visit(`${site.key}.localhost/de/fares`)).body).toContain(
      `/_/images/${id}/`,
    );
  });

  test('they are shared unless the site asks for copies, and a protected one always is', async () => {
    const [open, closed] = [await upload('pier.png'), await upload('plan.png')];
    await server.import([{ kind: 'document', name: closed.name, readers: ['crew'] }]);
    for (const [picture, copiesPictures] of [
      [open, false],
      [closed, true],
    ]) {
      const site = await TestSite.create(server, { copiesPictures });
      const page = await site.addPage('fares', showing(picture));
      await site.run('createHierarchies', 'locales: ["de"]');
      await page.publish('de', { allowUnapproved: true });
      expect(await liveGerman(page)).toContain(picture.id);
    }
  });
});

test.each([
  [{ timeOfDay: '24:00' }, 'Write a time such as'],
  [{ weekday: 0 }, 'from 1 for Monday'],
  [{ timeZone: 'Mars/Olympus' }, 'no known time zone'],
])('the setting %j is refused by name', async (edits, message) => {
  await expect(TestSite.create(server, edits)).rejects.toThrow(message);
});

test('the time zones that browsers name are known', async () => {
  const known = (await server.sql('select name from pg_timezone_names')).map(({ name }) => name);
  expect(known).toEqual(
    expect.arrayContaining(['UTC', 'Asia/Calcutta', 'Asia/Kolkata', 'Europe/Kiev']),
  );
});

import { expect, test } from 'vitest';
import { definePlugin } from '../../platform/plugin';
import { TestDesign } from '../../testing/TestDesign';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { ownEntity, translateAll } from '../../testing/translate';

let tides = 0;
const harbour = definePlugin({
  name: 'harbour',
  dataSources: [
    { name: 'tides', load: async ({ settings }) => [{ text: `<${settings.port} ${++tides}>` }] },
  ],
});

const element = (template, behaviour, settings) => ({
  placeholders: { main: [{ type: 'element', template, behaviour, settings }] },
});
const page = (name, more) => ({ kind: 'page', name, title: name, publish: true, ...more });
const node = (name, more) => ({
  kind: 'node',
  site: 'main',
  key: name,
  label: name,
  page: name,
  ...more,
});
const news = (name, day, more) =>
  page(name, { type: 'news', fields: { validOn: `2030-01-0${day}T00:00Z` }, ...more });

const server = useTestServer(
  [
    { kind: 'locale', tag: 'de' },
    { kind: 'type', key: 'news', name: 'News' },
    { kind: 'site', key: 'main', name: 'Main', locales: ['en', 'de'] },
    { kind: 'site', key: 'other', name: 'Other', locales: ['en'] },
    page('static', element('latest-pages', 'static', { limit: 2 })),
    page('dynamic', element('latest-pages', 'dynamic', { limit: 2 })),
    news('monday', 1, { translations: { de: { title: 'Montag', publish: true } } }),
    news('tuesday', 2),
    news('draft', 7, { publish: false }),
    news('closed', 8, { readers: ['staff'] }),
    news('elsewhere', 9),
    ...['static', 'dynamic', 'monday', 'tuesday', 'draft', 'closed'].map((name) => node(name)),
    node('elsewhere', { site: 'other' }),
  ],
  { plugins: [harbour] },
);

async function listed(path) {
  const [, list = ''] =
    /class="teasers">(.*?)<\/ul>/s.exec((await server.visit(`main.localhost/${path}`)).body) ?? [];
  return [...list.matchAll(/<(?:a href="[^"]+"|strong)>(.*?)</g)].map(([, title]) => title);
}

test("the latest pages are the site's own open and live ones, in the visitor's language", async () => {
  expect(await listed('static')).toEqual(['tuesday', 'monday']);
  expect(await listed('de/dynamic')).toEqual(['tuesday', 'Montag']);
});

test('a Static list stays until its page is published again, and a Dynamic one follows', async () => {
  await server.import([news('wednesday', 3), node('wednesday')]);
  expect(await listed('dynamic')).toEqual(['wednesday', 'tuesday']);
  expect(await listed('static')).toEqual(['tuesday', 'monday']);
  await (await TestPage.named(server, 'static')).publish();
  expect(await listed('static')).toEqual(['wednesday', 'tuesday']);
});

test('a Static list loses at once what visitors may no longer see', async () => {
  await server.import([{ kind: 'page', name: 'tuesday', readers: ['staff'] }]);
  expect(await listed('static')).toEqual(['wednesday']);
  await (await TestPage.named(server, 'wednesday')).unpublish();
  expect(await listed('static')).toEqual([]);
});

test('related pages are those with a link either way, then neighbours in the navigation', async () => {
  const [related] = element('related-pages', 'dynamic', { limit: 9 }).placeholders.main;
  await server.import([
    page('holm', {
      placeholders: {
        main: [{ type: 'richText', html: '<a href="page:monday">Out</a>' }, related],
      },
    }),
    page('inbound', { body: '<a href="page:holm">In</a>' }),
    page('sandray'),
    { kind: 'node', site: 'main', key: 'islands', label: 'Islands' },
    node('inbound'),
    ...['holm', 'sandray'].map((name) => node(name, { parent: 'islands' })),
  ]);
  expect(await listed('islands/holm')).toEqual(['monday', 'inbound', 'sandray']);
});

test('top reviews follow the database with no publishing, in approved translations only', async () => {
  const id = (digit) => `${digit}0000000-0000-4000-8000-000000000000`;
  const review = (digit, rating) => ({
    kind: 'review',
    id: id(digit),
    title: `R${digit}`,
    description: 'D',
    rating,
  });
  await server.import([
    review(1, 50),
    review(2, 90),
    review(3, null),
    page('voices', element('top-reviews', 'dynamic')),
    node('voices'),
  ]);
  expect(await listed('voices')).toEqual(['R2', 'R1']);
  await server.sql(`update reviews set rating = 99 where title = 'R1'`);
  expect(await listed('voices')).toEqual(['R1', 'R2']);

  await translateAll(server, ownEntity('review', id(1)), 'de');
  await translateAll(server, ownEntity('review', id(2)), 'de', 'REVIEW_PENDING');
  expect(await listed('de/voices')).toEqual(['de: R1', 'R2']);
});

test("a plugin's data source is Static by default, gets the design's settings, and is escaped", async () => {
  const definition =
    '<ElementTemplateDefinition axid="tides"><DataSource name="tides" port="Holm"/><File>tides.liquid</File></ElementTemplateDefinition>';
  await new TestDesign(server).install({
    'tides.liquid': '<p>{{ items.first.text }}</p>',
    'CmsSite.xml': (xml) =>
      xml
        .replace('</ElementTemplateDefinitions>', `${definition}$&`)
        .replace('</ElementTemplates>', '<ElementTemplate axid="tides"/>$&'),
  });
  await server.import([page('tides', element('tides')), node('tides')]);
  const asked = tides;
  expect((await server.visit('main.localhost/tides')).body).toMatch(/<p>&lt;Holm \d&gt;<\/p>/);
  expect(tides).toBe(asked);
});

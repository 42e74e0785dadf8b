import { expect, test } from 'vitest';
import { node, page, site } from '../../testing/lines';
import { TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';

const linksTo = (...targets) =>
  targets.map((target) => `<p><a href="${target}">Link</a></p>`).join('');

const server = useTestServer([
  site('main', { errorPages: { notFound: 'draft' } }),
  ...['fine', 'doomed'].map((name) => page(name)),
  page('draft', { publish: false, aliases: [{ site: 'main', path: '/early' }] }),
  page('live', { body: linksTo('page:fine', 'page:draft', 'page:doomed') }),
  node('main', 'draft'),
]);

async function report(filter) {
  const { items } = await server.graphql(
    `{ brokenLinks(filter: { ${filter} }) { items { sourceTitle targetTitle problem isLive isInDraft } } }`,
  );
  return items.map((item) => Object.values(item).join(' ')).sort();
}

test('it lists what leads to an unpublished page, from pages, nodes, aliases and sites', async () => {
  expect(await report('')).toEqual(
    ['/early', 'Node draft', 'Page live', 'main'].map(
      (source) => `${source} Page draft UNPUBLISHED true true`,
    ),
  );
});

test('a link to a deleted page stays listed until its mending is published', async () => {
  const { id } = await TestPage.named(server, 'doomed');
  await server.graphql(`mutation { deletePages(selection: { ids: ["${id}"] }) }`);
  expect(await report('problem: DELETED')).toEqual(['Page live Page doomed DELETED true true']);
  await server.import([page('live', { body: linksTo('page:fine'), publish: false })]);
  expect(await report('problem: DELETED')).toEqual(['Page live Page doomed DELETED true false']);
  await server.import([page('live')]);
  expect(await report('problem: DELETED')).toEqual([]);
});

test("a draft's unpublished document is no fault, since it goes live with the page", async () => {
  const document = await TestDocument.upload(server, 'menu.txt');
  await server.import([page('dinner', { body: linksTo('document:menu.txt'), publish: false })]);
  expect(await report('search: "dinner"')).toEqual([]);
  await document.delete({ evenIfUsed: true });
  expect(await report('search: "dinner"')).toEqual(['Page dinner menu DELETED false true']);
});

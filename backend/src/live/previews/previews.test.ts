import { expect, test } from 'vitest';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { TestPage } from '../../testing/TestPage';
import { TestPerson } from '../../testing/TestPerson';
import { TestRelease } from '../../testing/TestRelease';
import { useTestServer } from '../../testing/TestServer';

const server = useTestServer([
  { kind: 'locale', tag: 'en', default: true },
  { kind: 'page', name: 'home', title: 'Home', publish: true },
  { kind: 'site', key: 'main', name: 'Main', locales: ['en'], home: 'home' },
]);

const inert = "sandbox allow-same-origin; script-src 'none'; frame-ancestors 'self'";
const linkTo = ({ id, name }) => `<p><a href="document:${id}">${name}</a></p>`;
const hrefOf = (html, text) => new RegExp(`href="([^"]+)"[^>]*>\\s*${text}\\s*<`).exec(html)?.[1];

async function share(client, page, days = 7) {
  const { id, url } = await client.graphql(
    `mutation { createShareLink(pageId: "${page.id}", days: ${days}) { id url } }`,
  );
  const { pathname } = new URL(url);
  return { id, pathname, open: () => server.nobody.request(pathname) };
}

test('a link shows a stranger the present draft with its documents, inert, and nothing else', async () => {
  const picture = await TestDocument.upload(
    server,
    'a.png',
    await samplePicture().png().toBuffer(),
    { alt: 'Flag' },
  );
  const [file, other] = [
    await TestDocument.upload(server, 'terms.txt'),
    await TestDocument.upload(server, 'b.txt'),
  ];
  const body = `${linkTo(file)}<p><img src="document:${picture.id}" alt="Flag"></p>`;
  const page = await TestPage.create(server, { title: 'First', body });
  const link = await share(server, page);
  await page.edit({ title: 'Second' });

  const { body: html, headers } = await link.open();
  expect(html).toContain('Second');
  expect(headers).toMatchObject({
    'content-security-policy': inert,
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'x-robots-tag': 'noindex, nofollow',
  });
  const source = /<img[^>]* src="([^"]+)"/.exec(html)[1].replaceAll('&amp;', '&');
  expect((await server.nobody.request(source)).headers['content-type']).toMatch(/^image\//);
  const href = hrefOf(html, 'terms.txt');
  expect((await server.nobody.request(href)).body).toBe('Some text');
  expect((await server.nobody.request(href.replace(file.id, other.id))).status).toBe(404);

  await server.graphql(`mutation { revokeShareLink(id: "${link.id}") }`);
  expect(await link.open()).toMatchObject({
    status: 404,
    body: expect.stringContaining('no longer works'),
  });
  expect((await server.nobody.request(href)).status).toBe(404);
});

test.each([
  [
    'it expires',
    ({ link }) => server.sql(`update share_links set expires_at = now() where id = '${link.id}'`),
  ],
  ['its creator is disabled', ({ person }) => person.update({ isDisabled: true })],
  ['its creator may no longer share', ({ person }) => person.update({ roles: ['reader'] })],
  [
    'the page is deleted',
    ({ page }) => server.graphql(`mutation { deletePages(selection: { ids: ["${page.id}"] }) }`),
  ],
])('a link ends when %s', async (title, end) => {
  const person = await TestPerson.create(server, { roles: ['editor'] });
  const page = await TestPage.create(server, { title });
  const link = await share(person, page);
  expect((await link.open()).status).toBe(200);
  await end({ link, person, page });
  expect((await link.open()).status).toBe(404);
});

test('links are for those who may share that page, and last 90 days at most', async () => {
  const page = await TestPage.create(server, { title: 'Theirs' });
  const link = await share(server, page, 90);
  const reader = await TestPerson.create(server, {
    roles: ['editor'],
    rules: { [page.id]: ['reader'] },
  });
  const forbidden = { code: 'FORBIDDEN' };
  await expect(share(reader, page)).rejects.toMatchObject(forbidden);
  await expect(
    reader.graphql(`{ shareLinks(pageId: "${page.id}") { url } }`),
  ).rejects.toMatchObject(forbidden);
  await expect(
    reader.graphql(`mutation { revokeShareLink(id: "${link.id}") }`),
  ).rejects.toMatchObject(forbidden);
  expect((await link.open()).status).toBe(200);
  await expect(share(server, page, 91)).rejects.toThrow('from 1 to 90 days');
});

test('a release is previewed as a whole site, with no other draft, and nothing goes live', async () => {
  const [{ id: siteId }] = await server.sql('select id from sites');
  const [kept, replaced] = [
    await TestDocument.upload(server, 'kept.txt', 'Live'),
    await TestDocument.upload(server, 'replaced.txt', 'Live'),
  ];
  for (const file of [kept, replaced]) await (await file.publish()).replace(file.name, 'Draft');
  const page = await TestPage.create(server, {
    title: 'Spring',
    body: linkTo(kept) + linkTo(replaced),
  });
  await server.graphql(
    `mutation { createNode(input: { siteId: "${siteId}", label: "Season", pageId: "${page.id}" }) { id } }`,
  );
  await (await TestPage.named(server, 'home')).edit({ title: 'Unfinished' });
  const release = await TestRelease.create(
    server,
    { type: 'page', id: page.id },
    { type: 'document', id: replaced.id },
    { type: 'navigation', id: siteId },
  );

  const home = await release.preview({ subject: siteId });
  expect(home.headers['content-security-policy']).toBe(inert);
  expect(home.body).not.toContain('Unfinished');
  expect(hrefOf(home.body, 'Season')).toBe('/season');
  const { body } = await release.preview({ url: 'http://main.localhost/SEASON' });
  expect(body).toContain('Spring');
  expect(body).toContain('content="http://main.localhost/season"');
  const files = [kept, replaced].map(
    async ({ name }) => (await server.request(hrefOf(body, name))).body,
  );
  expect(await Promise.all(files)).toEqual(['Live', 'Draft']);

  expect((await server.visit('main.localhost/season')).status).toBe(404);
  expect((await server.visit('main.localhost/')).body).not.toContain('Season');
  expect(await server.sql(`select from live_pages where page_id = '${page.id}'`)).toEqual([]);
});

test('a protected page is previewed by those who may read it in the portal', async () => {
  await server.import([
    {
      kind: 'page',
      name: 'pay',
      title: 'Salaries',
      publish: true,
      readers: ['staff'],
      aliases: [{ site: 'main', path: '/pay' }],
    },
  ]);
  const { id } = await TestPage.named(server, 'pay');
  const release = await TestRelease.create(server);
  const outsider = await TestPerson.create(server, { roles: ['editor'], rules: { [id]: [] } });
  expect((await release.preview({ subject: id })).body).toContain('Salaries');
  expect((await release.as(outsider).preview({ url: 'http://main.localhost/pay' })).body).toContain(
    'This is protected',
  );
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { TestDesign } from '../../testing/TestDesign';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { useTestServer } from '../../testing/TestServer';
import { createLiveAccess } from '../liveAccess';
import { loadDocumentViews } from '../render/documentViews';

const server = useTestServer([
  {
    kind: 'site',
    key: 'main',
    name: 'Main',
    locales: ['en'],
    baseUrl: 'https://example.test/news',
  },
  { kind: 'page', name: 'about', title: 'About', publish: true },
]);
const design = new TestDesign(server);
const urlOf = async (name) =>
  (await server.graphql(`{ pageByName(name: "${name}") { variations { newsletterUrl } } }`))
    .variations[0].newsletterUrl;

beforeAll(async () => {
  const body = '<p><a href="/about">Us</a> <a href="#top">Up</a></p>';
  await server.import([
    { kind: 'page', name: 'may', title: 'News & views', template: 'newsletter', body },
  ]);
});

async function exportWith(html, files = {}, query = '') {
  await design.install({
    'newsletter.liquid': (text) => text.replace('</body>', `${html}</body>`),
    ...files,
  });
  return (await server.request((await urlOf('may')) + query)).body;
}

test('a newsletter downloads with its styles in its tags, and absolute links', async () => {
  const { headers, body } = await server.request(await urlOf('may'));
  expect(headers['content-disposition']).toBe('attachment; filename="may.en.html"');
  expect(body).toMatch(/<h1 style="[^"]*font-size: 30px[^"]*">News &amp; views/);
  expect(body).toContain('href="https://example.test/news/about"');
  expect(body).toContain('href="#top"');
  expect(body).not.toMatch(/<link|<!--|(href|src)="\//);
});

test('other pages are no newsletters', async () => {
  const { id } = await server.graphql('{ pageByName(name: "about") { id } }');
  expect(await urlOf('about')).toBeNull();
  expect((await server.request(`/api/v1/newsletter/${id}`)).status).toBe(400);
});

test("the design's imports and images come along, and its script does not", async () => {
  const html = await exportWith(
    '<script>run()</script><b onclick="run()">B</b><!--[if mso]>M<![endif]-->',
    {
      'assets/newsletter.css':
        '@import "mail/more.css"; @media (max-width: 600px) { b { margin: 0 } }',
      'assets/mail/more.css': '@import url(../newsletter.css); b { background: url(../icon.svg) }',
    },
  );
  expect(html).toMatch(/<b style="background: url\(.{1,6}data:image\/svg\+xml;base64,/);
  expect(html).toContain('@media (max-width: 600px)');
  expect(html).toContain('<!--[if mso]>');
  expect(html).not.toContain('run()');
});

test('pictures are embedded or linked, and files are linked where visitors find them', async () => {
  const picture = await TestDocument.upload(
    server,
    'boat.png',
    await samplePicture().png().toBuffer(),
  );
  const { context, liveUrl } = server.waystation;
  const live = createLiveAccess(liveUrl);
  const scene = {
    place: { catalog: await live.catalog(context), locale: 'en' },
    url: live.url,
    isPreview: true,
  };
  const views = await loadDocumentViews(context.db, scene, [picture.id], 'en');
  const { src, srcset } = views.image(picture.id);
  const tags = `<img src="${src}" srcset="${srcset}"><a href="${views.file(picture.id).url}">File</a>`;

  const embedded = await exportWith(tags);
  expect(embedded).toContain('src="data:image/png;base64,iVBOR');
  expect(embedded).toContain('href="https://example.test/news/files/boat.png"');
  expect(embedded).not.toContain('/api/');

  const [, path] = /src="https:\/\/example.test\/news(.+?)"/.exec(
    await exportWith(tags, {}, '&images=linked'),
  );
  await picture.publish();
  await server.import([
    { kind: 'node', site: 'main', key: 'mail', label: 'Mail', alsoDocuments: ['boat.png'] },
  ]);
  expect((await server.visit(`main.localhost${path}`)).headers['content-type']).toBe('image/png');
});

test('nothing is fetched', async () => {
  let connections = 0;
  const other = createServer((_request, response) => response.end()).on(
    'connection',
    () => connections++,
  );
  onTestFinished(() => other.close());
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const there = `http://127.0.0.1:${other.address().port}`;
  const html = await exportWith(
    `<link rel="stylesheet" href="${there}/a.css"><style>@import "${there}/b.css";</style><img src="${there}/c.png">`,
  );
  expect(html.match(/127\.0\.0\.1[^"]*/g)).toEqual([`${there.slice(7)}/c.png`]);
  expect(connections).toBe(0);
});

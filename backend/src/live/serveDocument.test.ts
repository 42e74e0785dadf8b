import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { samplePicture, TestDocument } from '../testing/TestDocument';
import { adminToken, useTestServer } from '../testing/TestServer';
import { ownEntity, translateAll } from '../testing/translate';
import { createLiveAccess } from './liveAccess';
import { loadDocumentViews } from './render/documentViews';

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'site', key: 'main', name: 'Main', locales: ['en', 'de'] },
  { kind: 'site', key: 'shop', name: 'Shop', locales: ['en'] },
  { kind: 'type', key: 'leaflet', name: 'Leaflet', parent: 'document', sites: ['shop'] },
  { kind: 'type', key: 'flyer', name: 'Flyer', parent: 'leaflet' },
]);
const live = createLiveAccess('http://localhost');
const upload = (...given) => TestDocument.upload(server, ...given);
const publish = async (...given) => (await upload(...given)).publish();
// A host of no site has every live document.
const visit = (name, sent) => server.visit(`localhost/files/${name}`, sent);

async function viewsOf({ id }, { locale = 'en', isPreview = false } = {}) {
  const { context } = server.waystation;
  const place = { catalog: await live.catalog(context), locale };
  return loadDocumentViews(context.db, { place, url: live.url, isPreview }, [id], locale);
}

const imageOf = async (document, format, options) =>
  (await viewsOf(document, options)).image(document.id, format);

async function look(path, origin = server.waystation.liveUrl) {
  const response = await fetch(origin + path, {
    headers: { Authorization: `Bearer ${adminToken}` },
  });
  const picture = sharp(Buffer.from(await response.arrayBuffer()));
  const { format, width, height, pages } = await picture.metadata();
  const { r, b } = (await picture.stats()).dominant;
  return { format, width, height, pages, colour: r > b ? 'red' : 'blue' };
}

const png = await samplePicture(2000, 1000).png().toBuffer();
const exactly = (size) => ({ min: size, max: size });
const square = { id: 'square', fileTypes: ['jpeg'], width: exactly(700), height: exactly(700) };

test('visitors get the published file, and never a draft', async () => {
  const document = await upload('terms.txt', 'First');
  expect((await visit('terms.txt')).status).toBe(404);
  expect((await viewsOf(document)).file(document.id)).toBeUndefined();
  await document.publish();
  await document.replace('terms.txt', 'Second');
  await document.update({ title: 'Secret' });
  expect((await visit('terms.txt')).body).toBe('First');
  expect((await viewsOf(document)).file(document.id)).toEqual({
    url: '/files/terms.txt',
    title: 'terms',
    mimeType: 'text/plain',
    size: 5,
  });
  await document.publish();
  expect((await visit('terms.txt')).body).toBe('Second');
  await document.call('unpublishDocument');
  expect((await visit('terms.txt')).status).toBe(404);
  await (await document.publish()).delete();
  expect((await visit('terms.txt')).status).toBe(404);
});

test('ranges, HEAD and ETags work on both ports', async () => {
  const text = Array.from({ length: 250_000 }, (_, index) => index).join(' ');
  const { id } = await publish('numbers.txt', text);
  const { length } = text;
  for (const ask of [
    (sent) => visit('numbers.txt', sent),
    (sent) => server.request(`/api/v1/documents/${id}/file`, sent),
  ]) {
    const head = await ask({ method: 'HEAD' });
    expect([head.body, head.headers['content-length']]).toEqual(['', String(length)]);
    const { etag } = head.headers;
    for (const [headers, status, body, range] of [
      [{ Range: 'bytes=2-4', 'If-Range': etag }, 206, '1 2', `bytes 2-4/${length}`],
      [{ Range: 'bytes=262000-1400000' }, 206, text.slice(262_000, 1_400_001), expect.any(String)],
      [{ Range: 'bytes=-6' }, 206, '249999', `bytes ${length - 6}-${length - 1}/${length}`],
      [{ Range: `bytes=${length - 2}-99999999` }, 206, '99', expect.any(String)],
      [{ Range: `bytes=${length}-` }, 416, expect.any(String), `bytes */${length}`],
      [{ Range: 'bytes=2-4', 'If-Range': '"older"' }, 200, text, undefined],
      [{ Range: 'bytes=4-2' }, 200, text, undefined],
      [{ 'If-None-Match': etag }, 304, '', undefined],
    ]) {
      const reply = await ask({ headers: { 'Accept-Encoding': 'gzip', ...headers } });
      expect([reply.status, reply.body, reply.headers['content-range']]).toEqual([
        status,
        body,
        range,
      ]);
    }
  }
});

test('a name in any script is one address, and the name of the download', async () => {
  await publish('Fähre 表.pdf', '%PDF-1.4\n');
  const encoded = 'f%C3%A4hre-%E8%A1%A8.pdf';
  expect((await visit('fa\u0308hre-表.pdf')).headers).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': `inline; filename="f_hre-_.pdf"; filename*=UTF-8''${encoded}`,
  });
  for (const other of ['FÄHRE-表.pdf?a=1', 'fähre-表.pdf/?a=1'])
    expect((await visit(other)).headers.location).toBe(`/files/${encoded}?a=1`);
  expect((await visit('%E0%A4')).status).toBe(400);
});

test.each([
  ['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="alert(1)"/>', 'inline'],
  ['<html><script>alert(1)</script></html>', 'attachment'],
])('%s is sandboxed on both ports', async (content, disposition) => {
  const { id, name } = await publish('active', content);
  for (const { headers } of [
    await visit(name),
    await server.request(`/api/v1/documents/${id}/file`),
  ]) {
    expect(headers['content-security-policy']).toMatch(/^sandbox; default-src 'none'/);
    expect(headers['content-disposition']).toMatch(disposition);
    expect(headers['x-content-type-options']).toBe('nosniff');
  }
});

test('a type that is limited to a site keeps its documents there', async () => {
  const document = await publish('offer.txt', 'Cheap', { type: 'flyer' });
  const body = '<a href="document:offer.txt">Offer</a>';
  await server.import([
    { kind: 'page', name: 'offers', title: 'Offers', body, publish: true },
    ...['main', 'shop'].map((site) => ({
      kind: 'node',
      site,
      key: 'a',
      label: 'A',
      page: 'offers',
    })),
  ]);
  expect((await document.read('liveUrl')).liveUrl).toMatch(
    /\/\/shop.localhost:\d+\/files\/offer.txt$/,
  );
  expect((await server.visit('main.localhost/files/offer.txt')).status).toBe(404);
  expect((await server.visit('shop.localhost/files/offer.txt')).body).toBe('Cheap');
});

test('a picture is cropped around its published focal point, in every size', async () => {
  const document = await upload('halves.png', png);
  await document.update({ focalPoint: { x: 0.9, y: 0.5 } });
  await (await document.publish()).update({ focalPoint: { x: 0.1, y: 0.5 } });
  const { src, srcset, ...image } = await imageOf(document, square);
  expect(image).toEqual({ width: 700, height: 700, alt: '', title: 'halves' });
  const offered = srcset.split(', ').map((candidate) => candidate.split(' '));
  expect(offered).toEqual([
    [expect.any(String), '320w'],
    [src, '700w'],
  ]);
  expect(await look(src)).toEqual({ format: 'jpeg', width: 700, height: 700, colour: 'blue' });
  expect(await look(offered[0][0])).toMatchObject({ width: 320, height: 320, colour: 'blue' });

  const preview = await imageOf(document, square, { isPreview: true });
  expect(await look(preview.src, server.waystation.portalUrl)).toMatchObject({ colour: 'red' });
  await document.publish();
  expect((await imageOf(document, square)).src).not.toBe(src);
  expect(await look(src)).toMatchObject({ colour: 'red' });
});

test('a rendition is computed once, and visitors cannot ask for others', async () => {
  const { src } = await imageOf(await publish('once.png', await samplePicture(321).toBuffer()));
  await look(src);
  await server.sql(`update renditions set data = 'cached' where key like '%-321x100.png'`);
  expect((await server.visit(`localhost${src}`)).body).toBe('cached');
  for (const forged of [src.replace('321x100', '9000x9000'), src.replace('.png', '.avif')])
    expect((await server.visit(`localhost${forged}`)).status).toBe(404);
});

test('a drawing stays one unless its format says otherwise', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';
  const document = await publish('logo.svg', svg);
  expect(await imageOf(document)).toMatchObject({ src: '/files/logo.svg', width: 40, height: 20 });
  expect(await look((await imageOf(document, square)).src)).toMatchObject({
    format: 'jpeg',
    width: 700,
  });
});

test('a drawing cannot pull in a file of the server', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'waystation-test-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const red = await samplePicture().extract({ left: 0, top: 0, width: 9, height: 9 }).toBuffer();
  await writeFile(path.join(folder, 'red.png'), red);
  for (const [href, colour] of [
    [`data:image/png;base64,${red.toString('base64')}`, 'red'],
    [`file://${folder}/red.png`, 'blue'],
  ]) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">
      <rect width="9" height="9" fill="blue"/><image width="9" height="9" href="${href}"/></svg>`;
    const { src } = await imageOf(await publish('nosy.svg', svg), square);
    expect(await look(src)).toMatchObject({ colour });
  }
});

test('an animation keeps its frames through a crop', async () => {
  const frames = await Promise.all(
    [samplePicture(), samplePicture().flop()].map((one) => one.toBuffer()),
  );
  const gif = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
  const format = { fileTypes: [], width: exactly(50), height: exactly(50) };
  const { src } = await imageOf(await publish('blink.gif', gif), format);
  expect(await look(src)).toMatchObject({ format: 'gif', width: 50, height: 50, pages: 2 });
});

test('what only protected pages use is refused in every size', async () => {
  const document = await publish('staff.png', png);
  const { src } = await imageOf(document, square);
  const page = {
    kind: 'page',
    name: 'team',
    title: 'Team',
    body: '<img src="document:staff.png">',
  };
  for (const [readers, status] of [
    [[], 200],
    [['staff'], 302],
  ]) {
    await server.import([{ ...page, readers, publish: true }]);
    for (const path of [src, '/files/staff.png'])
      expect((await server.visit(`localhost${path}`)).status).toBe(status);
  }
});

test('a translation goes live once it is approved and published with its source', async () => {
  const document = await publish('boat.png', png, { alt: 'A boat' });
  const entity = ownEntity('document', document.id);
  const german = async (options) =>
    (await imageOf(document, undefined, { locale: 'de', ...options })).alt;
  await translateAll(server, entity, 'de', 'REVIEW_PENDING');
  expect(await document.read('status')).toEqual({ status: 'LIVE' });
  expect(await german({ isPreview: true })).toBe('de: A boat');
  await translateAll(server, entity, 'de');
  expect([await german(), await document.read('status')]).toEqual([
    'A boat',
    { status: 'CHANGED' },
  ]);
  await document.publish();
  expect([await german(), await document.read('status')]).toEqual([
    'de: A boat',
    { status: 'LIVE' },
  ]);

  await document.update({ alt: 'A secret' });
  await translateAll(server, entity, 'de');
  await document.update({ alt: 'A red boat' });
  await document.publish();
  expect(await german()).toBe('de: A boat');
});

import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { crc32, gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { streamBody } from '../../platform/http/requestBody';
import { samplePicture, TestDocument } from '../../testing/TestDocument';
import { adminToken, useTestServer } from '../../testing/TestServer';

const server = useTestServer();
const corpus = process.env.WAYSTATION_CORPUS;
const upload = (...given) => TestDocument.upload(server, ...given);

async function download({ id }, rest = 'file') {
  const response = await fetch(`${server.waystation.portalUrl}/api/v1/documents/${id}/${rest}`, {
    headers: { Authorization: `Bearer ${adminToken}` },
  });
  return Buffer.from(await response.arrayBuffer());
}

const png = await samplePicture().png().toBuffer();
const jpeg = await samplePicture().jpeg().toBuffer();
const oldOffice = Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(600)]);
const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"/>';

test.each([
  ['Harbour at dusk.PNG', png, 'harbour-at-dusk.png', 'image/png'],
  ['really-a-png.jpg', png, 'really-a-png.png', 'image/png'],
  ['long.jpeg', jpeg, 'long.jpeg', 'image/jpeg'],
  ['Fähre 時刻表', '%PDF-1.4\n', 'fähre-時刻表.pdf', 'application/pdf'],
  ['page.png', '<!DOCTYPE html><script>alert(1)</script>', 'page.html', 'text/html'],
  ['logo.txt', `\ufeff<?xml version="1.0"?>\n<!-- <p> -->\n${svg}`, 'logo.svg', 'image/svg+xml'],
  ['cars.csv', 'BMW;Audi\r\n1;2\r\n', 'cars.csv', 'text/csv'],
  ['wide.csv', Buffer.from('\ufeffa;b\r\n', 'utf16le'), 'wide.csv', 'text/csv'],
  ['latin.txt', Buffer.from('Fähre', 'latin1'), 'latin.txt', 'text/plain'],
  ['feed.xml', '<?xml version="1.0"?><feed/>', 'feed.xml', 'text/plain'],
  ['script.js', 'alert(1)', 'script.js', 'text/plain'],
  ['words.jpg', 'Only words', 'words.txt', 'text/plain'],
  ['minutes.doc', oldOffice, 'minutes.doc', 'application/msword'],
  ['logs.gz', gzipSync('logs'), 'logs.gz', 'application/gzip'],
  ['noise.pdf', Buffer.from([0, 1, 2, 3]), 'noise.bin', 'application/octet-stream'],
  ['../../?.txt', 'Text', 'document.txt', 'text/plain'],
])('%s is judged by its content', async (fileName, content, name, mimeType) => {
  const document = await upload(fileName, content);
  expect(await document.read('name file { mimeType }')).toEqual({ name, file: { mimeType } });
  expect(await download(document)).toEqual(Buffer.from(content));
});

test('files of one name that arrive together get a name each', async () => {
  const documents = await Promise.all(['a', 'b', 'c'].map((text) => upload('my_notes.txt', text)));
  expect(documents.map(({ name }) => name).sort()).toEqual([
    'my-notes-2.txt',
    'my-notes-3.txt',
    'my-notes.txt',
  ]);
  expect(await documents[0].read('title status')).toEqual({ title: 'my notes', status: 'DRAFT' });
});

test('a file of many chunks comes back as it went in', async () => {
  const content = Buffer.concat([Buffer.from('%PDF-1.4\n'), randomBytes(2_500_000)]);
  expect((await download(await upload('large.pdf', content))).equals(content)).toBe(true);
});

function withSize(picture, width, height) {
  const forged = Buffer.from(picture);
  forged.writeUInt32BE(width, 16);
  forged.writeUInt32BE(height, 20);
  forged.writeUInt32BE(crc32(forged.subarray(12, 29)), 29);
  return forged;
}

test.each([
  ['an empty file', '', {}, 'This file is empty.'],
  ['half a picture', png.subarray(0, png.length / 2), {}, 'This picture cannot be read'],
  ['too many pixels', withSize(png, 20_000, 6000), {}, '120 megapixels, and may have 100'],
  ['HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), {}, 'Export it as JPEG.'],
  ['text where a picture is wanted', 'Text', { kind: 'image' }, 'This is no picture.'],
  ['a type for pages', 'Text', { type: 'page' }, 'There is no document type "page".'],
])('%s is refused, and nothing is stored', async (_case, content, params, message) => {
  const count = 'select (select count(*) from blobs) + (select count(*) from documents) as rows';
  const before = await server.sql(count);
  await expect(upload('bad.png', content, params)).rejects.toThrow(message);
  expect(await server.sql(count)).toEqual(before);
});

test('a file that announces more than 200 MB is refused before it is sent', async () => {
  const reply = await server.request('/api/v1/documents', {
    method: 'POST',
    headers: { 'Content-Length': String(200 * 1024 * 1024 + 1), Connection: 'close' },
  });
  expect([reply.status, JSON.parse(reply.body).message]).toEqual([
    413,
    'This file may be 200 MB at most.',
  ]);
});

test('a file that announces no size is stopped at the limit', async () => {
  const http = { request: {}, req: Readable.from([Buffer.alloc(1024), Buffer.alloc(1)]) };
  const body = streamBody(http, 1024);
  expect((await body.next()).value).toHaveLength(1024);
  await expect(body.next()).rejects.toThrow('This file may be 1 kB at most.');
});

test.each(['jpeg', 'png', 'webp', 'avif'])(
  'a %s is turned upright, and loses its location',
  async (type) => {
    const taken = await samplePicture()
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '59/1 20/1 0/1' } })
      .toFormat(type)
      .toBuffer();
    expect((await sharp(taken).metadata()).exif).toBeDefined();
    const document = await upload('taken', taken);
    expect((await document.read('file { width height }')).file).toEqual({
      width: 100,
      height: 200,
    });
    for (const rest of ['file', 'image']) {
      const { width, height, exif, orientation } = await sharp(
        await download(document, rest),
      ).metadata();
      expect([width, height, exif, orientation]).toEqual([100, 200, undefined, undefined]);
    }
  },
);

test.skipIf(!corpus)('a photo looks the same, however the camera was held', async () => {
  const pixels = [];
  for (const name of ['Portrait_1.jpg', 'Portrait_6.jpg']) {
    const photo = await upload(name, await readFile(`${corpus}/photos/${name}`));
    expect((await photo.read('file { width height }')).file).toEqual({ width: 1200, height: 1800 });
    const thumbnail = sharp(await download(photo, 'image?size=thumbnail'));
    pixels.push(await thumbnail.resize(8, 12).greyscale().raw().toBuffer());
  }
  const differences = [...pixels[0]].map((value, index) => Math.abs(value - pixels[1][index]));
  expect(Math.max(...differences)).toBeLessThan(30);
});

test('every file stays a version, and can be downloaded and restored', async () => {
  const document = await (await upload('prices.txt', 'First')).publish();
  await document.replace('new prices.txt', 'Second');
  await document.replace('newer prices.txt', 'Third');
  await document.call('restoreDocumentFile', 'version: 2');
  expect((await document.read('fileVersions { uploadedAs isDraft isLive }')).fileVersions).toEqual([
    { uploadedAs: 'newer prices.txt', isDraft: false, isLive: false },
    { uploadedAs: 'new prices.txt', isDraft: true, isLive: false },
    { uploadedAs: 'prices.txt', isDraft: false, isLive: true },
  ]);
  expect(String(await download(document))).toBe('Second');
  expect(String(await download(document, 'file?version=3'))).toBe('Third');
  await expect(document.call('restoreDocumentFile', 'version: 4')).rejects.toThrow('no such');
});

test('a live name takes the extension of a new file only when that is published', async () => {
  const document = await (await upload('map.png', png)).publish();
  expect((await document.replace('map.jpg', jpeg)).name).toBe('map.png');
  await document.publish();
  expect(await document.read('name status')).toEqual({ name: 'map.jpg', status: 'LIVE' });
  await expect(document.replace('map.txt', 'Text')).rejects.toThrow(
    'only be replaced by a picture',
  );
});

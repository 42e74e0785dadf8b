import { mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readFolder } from '../../platform/readFolder';
import { adminToken, useTestServer } from '../../testing/TestServer';
import { designCommand } from './designCommand';
import { readDesignFolder } from './designFolder';

const server = useTestServer([
  { kind: 'site', key: 'main', name: 'Main', locales: ['en'], masterPage: 'landing' },
]);
let root, folder;

/** What it printed, with a failure's message last. */
async function run(...args) {
  const lines = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((line) => lines.push(line));
  await designCommand
    .parseAsync(args, { from: 'user' })
    .catch((error) => lines.push(`FAILED ${error.message}`));
  spy.mockRestore();
  return lines.join('\n');
}

const read = (name) => readFile(path.join(folder, name), 'utf8');
async function write(name, content) {
  await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
  await writeFile(path.join(folder, name), content);
}

beforeEach(async () => {
  vi.stubEnv('WAYSTATION_URL', server.waystation.portalUrl);
  vi.stubEnv('WAYSTATION_TOKEN', adminToken);
  root = await mkdtemp(path.join(tmpdir(), 'waystation-design-'));
  folder = path.join(root, 'design');
  await run('init', folder);
});
afterEach(() => rm(root, { recursive: true }));

test('init writes a design that passes, with its schema, and overwrites nothing', async () => {
  expect(await run('check', folder)).toMatch(/^Checked \d+ files: 0 errors, 0 warnings\.$/);
  expect(await read('CmsSite.xsd')).toContain('xs:schema');
  expect(await run('init', folder)).toMatch(/FAILED .* already/);
});

test('check fails with file and line', async () => {
  await write('notice.liquid', '\r\n{% no %}');
  expect(await run('check', folder)).toMatch(/^notice.liquid:2: error: .*\nFAILED .* 1 error/);
  expect(await run('check', root)).toContain('FAILED There is no CmsSite.xml');
});

test('files as people save them are the same design', async () => {
  const xml = (await read('CmsSite.xml')).replace('"Article"', '"Статья"');
  await write('CmsSite.xml', xml);
  await write('a.liquid', 'Grüße\n');
  const clean = await readDesignFolder(folder);

  await rm(path.join(folder, 'CmsSite.xml'));
  const cyrillic = xml
    .replace('utf-8', 'windows-1251')
    .replace('Статья', '\xd1\xf2\xe0\xf2\xfc\xff');
  await write('cmssite.XML', Buffer.from(cyrillic, 'latin1'));
  await write('a.liquid', Buffer.from('\ufeffGrüße\r\n', 'utf16le'));
  await write('article.liquid', `\ufeff${(await read('article.liquid')).replaceAll('\n', '\r\n')}`);
  for (const name of [
    '.git/HEAD',
    '.DS_Store',
    'assets/Thumbs.db',
    'assets/._a.css',
    'a.liquid~',
    'node_modules/a/b.js',
  ])
    await write(name, '\0');
  expect(await readDesignFolder(folder)).toEqual(clean);
});

test('an unreadable file or a link is named', async () => {
  await write('a.liquid', Buffer.from('\n\xd1\xf2\xe0\xf2', 'latin1'));
  expect(await run('check', folder)).toContain('FAILED a.liquid, line 2: This is not UTF-8 text.');
  await symlink(root, path.join(folder, 'up'));
  expect(await run('check', folder)).toContain('FAILED up is a link');
});

test('what is pushed is pulled again, byte for byte', async () => {
  await write('assets/dot.png', Buffer.from([0x89, 0, 13, 10, 0xff]));
  await run('push', folder);
  await run('pull', path.join(root, 'copy'));
  expect(await readFolder(path.join(root, 'copy'))).toEqual(await readFolder(folder));
});

test('pull leaves alone what it need not write, and deletes only when told to', async () => {
  await run('push', folder);
  const windows = (await read('article.liquid')).replaceAll('\n', '\r\n');
  await write('article.liquid', windows);
  await write('notice.liquid', 'older');
  await write('mine.liquid', 'mine');
  expect(await run('pull', folder)).toMatch(
    /^Wrote notice.liquid.\nmine.liquid is not in the design/,
  );
  expect([await read('article.liquid'), await read('mine.liquid')]).toEqual([windows, 'mine']);
  expect(await run('pull', folder, '--prune')).toContain('Deleted mine.liquid.');
  expect(await run('pull', root)).toMatch(/FAILED .* has files, but no CmsSite.xml/);
});

test('push publishes only when told to, never with errors, and names what it orphans first', async () => {
  const isLive = async () => (await server.visit('main.localhost/')).body.includes('Pushed');
  await write('slots/footer.liquid', 'Pushed');
  await run('push', folder);
  expect(await isLive()).toBe(false);

  await write('a.liquid', '{% no %}');
  expect(await run('push', folder, '--publish')).toContain(
    'FAILED It cannot be published: 1 error',
  );
  expect(await isLive()).toBe(false);

  await write('a.liquid', '');
  await write('CmsSite.xml', (await read('CmsSite.xml')).replace('"landing"', '"other"'));
  expect(await run('push', folder, '--publish')).toMatch(
    /site "Main": The master page "landing" is gone.\nPublished.$/,
  );
  expect(await isLive()).toBe(true);
});

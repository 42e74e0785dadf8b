import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { WaystationError } from '../../platform/errors';
import { rootScript, tarballOf, TestPilet, upload } from '../../testing/TestPilet';
import { useTestServer } from '../../testing/TestServer';
import { sharedLibraries } from './packages/checkNeeds';

const heard = [];
const server = useTestServer([], {
  plugins: [
    {
      name: 'gatekeeper',
      onPiletPublished(_context, pilet) {
        heard.push(pilet);
        if (pilet.manifest.refuse) throw new WaystationError('INVALID_INPUT', 'Not this one.');
      },
    },
  ],
});

const fetchFile = (url) => server.nobody.request(new URL(url).pathname);

describe('the feed', () => {
  test.each([2, 3])('lists a v%i pilet, and serves its whole folder for ever', async (spec) => {
    const pilet = new TestPilet(server);
    const script = rootScript({
      spec,
      imports: ['react', 'dayjs@^1.2.0', './chunk.js'],
      dependencies: { 'dayjs@1.4.0': 'dayjs.js' },
    });
    const files = {
      'dist/index.js': script,
      'dist/dayjs.js': '// dayjs',
      'dist/img/ä b.svg': '<svg/>',
      'README.md': 'Outside the folder',
    };
    expect(await pilet.publish('1.0.0', { files, packageJson: { custom: { a: 1 } } })).toEqual({
      status: 200,
      name: pilet.name,
      version: '1.0.0',
      isStaged: false,
      message: `${pilet.name} 1.0.0 is released to everyone.`,
    });

    const item = await pilet.item();
    expect(item).toMatchObject({
      version: '1.0.0',
      spec: `v${spec}`,
      requireRef: 'pr_test',
      integrity: `sha384-${createHash('sha384').update(script).digest('base64')}`,
      custom: { a: 1 },
    });
    expect(await fetchFile(item.link)).toMatchObject({
      body: script,
      headers: {
        'cache-control': 'public, max-age=31536000, immutable',
        'content-type': expect.stringContaining('javascript'),
      },
    });
    expect((await fetchFile(item.dependencies['dayjs@1.4.0'])).body).toBe('// dayjs');
    expect((await fetchFile(new URL('img/ä b.svg', item.link))).headers).toMatchObject({
      'content-type': 'image/svg+xml',
      'content-security-policy': 'sandbox',
    });
    for (const missing of ['README.md', 'constructor', '%00', '..%2FREADME.md'])
      expect((await fetchFile(new URL(missing, item.link))).status).toBe(404);
  });

  test.each([
    ['./lib/main.js', 'lib/main.js'],
    ['main.js', 'dist/main.js'],
    ['lib', 'lib/index.js'],
    ['lib', 'dist/lib/index.js'],
    ['missing.js', 'index.js'],
  ])('finds the root script of the main %s at %s', async (main, path) => {
    const pilet = new TestPilet(server);
    const script = `${rootScript()} // the one`.replace(',{}', ', {}');
    await pilet.publish('1.0.0', { packageJson: { main }, files: { [path]: script } });
    expect((await fetchFile((await pilet.item()).link)).body).toBe(script);
  });

  test('is revalidated each time, and a version keeps its address', async () => {
    const pilet = new TestPilet(server);
    await pilet.publish('1.0.0');
    const { link } = await pilet.item();
    const { headers } = await server.request('/api/v1/pilet');
    const ask = () =>
      server.request('/api/v1/pilet', { headers: { 'If-None-Match': headers.etag } });
    expect([headers['cache-control'], (await ask()).status]).toEqual(['private, no-cache', 304]);

    await pilet.publish('1.0.1');
    expect((await ask()).status).toBe(200);
    expect((await pilet.item()).link).not.toBe(link);
    expect((await fetchFile(link)).status).toBe(200);
  });

  test('takes a package of 16 MB', async () => {
    const files = { 'dist/film.bin': randomBytes(16 * 1024 * 1024) };
    expect(await new TestPilet(server).publish('1.0.0', { files })).toMatchObject({ status: 200 });
  });

  test('takes a package.json as Windows saves it', async () => {
    const json = '\ufeff{\r\n"name": "windows", "version": "1.0.0", "description": "Größe"\r\n}';
    const pilet = new TestPilet(server, 'windows');
    await pilet.publish('', { files: { 'package.json': Buffer.from(json, 'utf16le') } });
    expect(await pilet.read('live { description }')).toEqual({ live: { description: 'Größe' } });
  });

  test('takes a version once, also when two arrive together', async () => {
    const pilet = new TestPilet(server);
    const answers = await Promise.all([pilet.publish('1.0.0'), pilet.publish('1.0.0')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  test('tells plugins of a version with its manifest', async () => {
    const pilet = new TestPilet(server);
    const waystation = { apiVersion: 1, colour: 'red' };
    await pilet.publish('1.0.0', { packageJson: { waystation } });
    expect(heard.at(-1)).toEqual({ name: pilet.name, version: '1.0.0', manifest: waystation });
  });

  test('knows the libraries that the shell is built with', () => {
    const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const versions = Object.keys(manifestOf('piral-instance').importmap.imports).map((name) => [
      name,
      manifestOf(`node_modules/${name.replace('/jsx-runtime', '')}`).version,
    ]);
    expect(sharedLibraries).toEqual(Object.fromEntries(versions));
  });
});

describe('publishing refuses', () => {
  const withEntry = (name, header) => ({ entries: [{ name, ...header }] });
  const withScript = (options) => ({ files: { 'dist/index.js': rootScript(options) } });
  const withManifest = (waystation) => ({ packageJson: { waystation } });

  test.each([
    ['a symbolic link', withEntry('package/a', { type: 'symlink', linkname: '/etc' }), 'is a link'],
    ['a hard link', withEntry('package/a', { type: 'link', linkname: 'b' }), 'is a link'],
    ['a device', withEntry('package/a', { type: 'fifo' }), 'neither a file nor a folder'],
    ['a path that climbs', withEntry('package/../../a.js'), 'outside the folder'],
    ['one that climbs on Windows', withEntry('package\\..\\a.js'), 'outside the folder'],
    ['an absolute path', withEntry('/package/a.js'), 'outside the folder'],
    ['a second folder', withEntry('other/a.js'), 'outside the folder'],
    ['broken JSON', { files: { 'package.json': '{' } }, 'not valid JSON'],
    ['JSON that is no object', { files: { 'package.json': 'null' } }, 'must hold an object'],
    ['a bad name', { packageJson: { name: '../Notes' } }, '"name" in package.json'],
    ['a bad version', { packageJson: { version: '1.0' } }, 'semantic version'],
    ['a v1 pilet', { files: { 'dist/index.js': '//@pilet v:1(pr_a)' } }, '"//@pilet v:2"'],
    ['a library that the shell lacks', withScript({ imports: ['vue'] }), 'lacks: "vue".'],
    [
      'another version of one',
      withScript({ imports: ['react@^18.0.0'] }),
      '"react@^18.0.0" (it has 19.',
    ],
    ['one in a lazy chunk', { files: { 'dist/a.js': 'System.register(["rxjs"],0)' } }, '"rxjs"'],
    [
      'a library from elsewhere',
      withScript({ dependencies: { a: 'https://a.test/a.js' } }),
      'not in its package',
    ],
    ['a later API', withManifest({ apiVersion: 2 }), 'needs version 2 of the Pilet API'],
    ['an API version as text', withManifest({ apiVersion: '1' }), 'whole number'],
    ['an unknown role', withManifest({ roles: ['pilot'] }), 'no role "pilot"'],
    ['what a plugin refuses', withManifest({ refuse: true }), 'Not this one.'],
    ['an unknown tag', { tag: 'beta' }, '"latest" or "next"'],
  ])('%s, and stores nothing', async (_case, contents, cause) => {
    const pilet = new TestPilet(server);
    expect(await pilet.publish('1.0.0', contents)).toMatchObject({
      status: 400,
      message: expect.stringContaining(cause),
    });
    expect(await pilet.read('id')).toBeNull();
  });

  test('what is no whole package', async () => {
    const bare = await tarballOf([
      { name: 'package/package.json', content: '{"name":"a","version":"1.0.0"}' },
    ]);
    for (const [tarball, cause] of [
      [Buffer.from('Text'), 'no npm tarball'],
      [gzipSync(randomBytes(2000)), 'no npm tarball'],
      [bare.subarray(0, 60), 'damaged'],
      [await tarballOf([]), 'no package.json'],
      [bare, 'no root script'],
    ]) {
      const { status, message } = await upload(server, tarball);
      expect([status, message]).toEqual([400, expect.stringContaining(cause)]);
    }
    const reply = await server.request('/api/v1/pilet', { method: 'POST', body: bare });
    expect([reply.status, reply.body]).toEqual([400, expect.stringContaining('multipart form')]);
  });

  test('what is too large, over-compressed or has too many files', async () => {
    const tooLarge = await server.request('/api/v1/pilet', {
      method: 'POST',
      headers: { 'Content-Length': String(33 * 1024 * 1024), Connection: 'close' },
    });
    const entries = Array.from({ length: 5000 }, (_, index) => ({ name: `package/${index}` }));
    expect([
      { status: tooLarge.status, ...JSON.parse(tooLarge.body) },
      await upload(server, gzipSync(Buffer.alloc(24 * 1024 * 1024))),
      await new TestPilet(server).publish('1.0.0', { entries }),
    ]).toMatchObject(
      ['32 MB at most', '100 times its size', '5,000 files'].map((cause) => ({
        status: 413,
        message: expect.stringContaining(cause),
      })),
    );
  });

  test('the name of a built-in pilet', async () => {
    const answer = await new TestPilet(server, '@waystation/pages-pilet').publish('9.0.0');
    expect(answer).toMatchObject({ status: 403, message: expect.stringContaining('built-in') });
  });
});

describe('a publishing token', () => {
  const create = (client, pilets) =>
    client.graphql(
      'mutation ($pilets: [String!]!) { createPublishingToken(name: "CI", pilets: $pilets) { secret token { pilets } } }',
      { pilets },
    );

  test('works for its names and scopes, and for nothing else', async () => {
    const { secret, token } = await create(server, ['@team', 'notes']);
    expect(token.pilets).toEqual(['@team/*', 'notes']);
    const client = server.withToken(secret);
    const statuses = [];
    for (const name of ['@team/a', 'notes', '@teams/a', 'notes-2', '@other/notes'])
      statuses.push((await new TestPilet(client, name).publish('1.0.0')).status);
    expect(statuses).toEqual([200, 200, 403, 403, 403]);

    const theirs = new TestPilet(server);
    await theirs.publish('1.0.0');
    await expect(theirs.as(client).update({ isDisabled: true })).rejects.toThrow('is for @team/*');
    expect(await theirs.as(client).read('id')).toBeNull();
    expect(await client.graphql('{ pilets { items { name } } }')).toEqual({
      items: [{ name: '@team/a' }, { name: 'notes' }],
    });
    await expect(client.graphql('{ pages { totalCount } }')).rejects.toThrow('permission');
    await expect(create(client, ['@other/*'])).rejects.toThrow('cannot make other tokens');
  });

  test.each([[[]], [['*']], [['notes-*']], [['@*/a']]])('cannot be for %j', async (pilets) => {
    await expect(create(server, pilets)).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TestDocument } from '../testing/TestDocument';
import { TestPage } from '../testing/TestPage';
import { useTestServer } from '../testing/TestServer';

const page = (name, more) => ({ kind: 'page', name, title: name, publish: true, ...more });
const node = (key, more) => ({ kind: 'node', site: 'main', key, label: key, slug: key, ...more });
const site = (key) => ({ kind: 'site', key, name: key, locales: ['en', 'de'] });

const server = useTestServer([{ kind: 'locale', tag: 'de' }, site('main'), site('other')]);

async function answer(address) {
  const { status, headers, body } = await server.visit(address);
  return status === 200
    ? /<h1>(.*?)<\/h1>/.exec(body)[1]
    : `${status} ${headers.location ?? ''}`.trim();
}

const rename = (id, name) =>
  server.graphql(`mutation { renamePage(id: "${id}", name: "${name}") { id } }`);

test('every old address below a renamed node leads on in one hop, with its query, on its own site', async () => {
  const shop = (slug, de) => node('shop', { slug, translations: { de: { slug: de } } });
  await server.import([
    page('seats'),
    page('stool'),
    shop('shop', 'läden'),
    node('chairs', { parent: 'shop', page: 'seats', also: ['stool'] }),
  ]);
  await server.import([shop('store', 'laden')]);
  await server.import([shop('market', 'markt')]);
  await rename((await TestPage.named(server, 'stool')).id, 'oak-stool');

  expect(await answer('main.localhost/shop/chairs?a=1&b=%C3%A4')).toBe(
    '301 /market/chairs?a=1&b=%C3%A4',
  );
  expect(await answer('main.localhost/Store/Chairs/')).toBe('301 /market/chairs');
  expect(await answer('main.localhost/de/läden/chairs/stool')).toBe(
    '301 /de/markt/chairs/oak-stool',
  );
  expect(await answer('main.localhost/market/chairs/stool')).toBe('301 /market/chairs/oak-stool');
  expect(await answer('main.localhost/stool')).toBe('301 /market/chairs/oak-stool');
  for (const never of [
    'other.localhost/shop/chairs',
    'other.localhost/stool',
    'main.localhost/de/shop/chairs',
    'main.localhost/x/stool',
  ])
    expect([never, await answer(never)]).toEqual([never, '404']);
});

test('a live page beats a redirect, so renaming back cannot loop', async () => {
  await server.import([page('first'), page('second'), node('a', { page: 'first' })]);
  await server.import([node('a', { slug: 'b' })]);
  await server.import([node('a')]);
  expect([await answer('main.localhost/a'), await answer('main.localhost/b')]).toEqual([
    'first',
    '301 /a',
  ]);
  await server.import([node('b', { page: 'second' })]);
  expect(await answer('main.localhost/b')).toBe('second');
});

test("another site's page of that name does not hide a redirect", async () => {
  await server.import([
    page('ours'),
    page('team'),
    node('team', { page: 'ours' }),
    node('t', { site: 'other', page: 'team' }),
  ]);
  await server.import([node('team', { slug: 'crew' })]);
  expect(await answer('main.localhost/team')).toBe('301 /crew');
});

test('an old address gives away nothing of a page that is offline, protected, or was only a draft', async () => {
  await server.import([
    page('gone'),
    page('shut'),
    page('early', { publish: false }),
    ...['gone', 'shut', 'early'].map((name) => node(`n-${name}`, { page: name })),
  ]);
  await server.import(
    ['gone', 'shut', 'early'].map((name) => node(`n-${name}`, { slug: `new-${name}` })),
  );
  await (await TestPage.named(server, 'gone')).unpublish();
  await server.import([page('shut', { readers: ['staff'] }), page('early')]);
  expect(
    await Promise.all(['gone', 'shut', 'early'].map((name) => answer(`main.localhost/n-${name}`))),
  ).toEqual(['404', '302 /_/login?ReturnUrl=%2Fn-shut', '404']);
});

test("a renamed document's old address leads to it while it is live", async () => {
  const document = await (await TestDocument.upload(server, 'one.txt')).publish();
  await server.import([node('downloads', { alsoDocuments: ['one.txt'] })]);
  await document.call('renameDocument', 'name: "two.txt"');
  await document.call('renameDocument', 'name: "three.txt"');
  for (const path of ['files/one.txt', 'downloads/one.txt', 'downloads/two.txt']) {
    expect(await answer(`main.localhost/${path}?download`)).toBe(
      '301 /downloads/three.txt?download',
    );
  }
  await document.call('unpublishDocument');
  expect(await answer('main.localhost/files/one.txt')).toBe('404');
});

test("a redirect leads to a document that has no node, on the redirect's site alone", async () => {
  const { id } = await (await TestDocument.upload(server, 'flyer.txt')).publish();
  const [{ siteId }] = await server.sql(`select id as "siteId" from sites where key = 'main'`);
  await server.graphql(`mutation { createRedirect(siteId: "${siteId}",
    input: { path: "/flyer", kind: PERMANENT, documentId: "${id}" }) { id } }`);
  expect(await answer('main.localhost/flyer')).toBe('301 /files/flyer.txt');
  expect((await server.visit('main.localhost/files/flyer.txt')).status).toBe(200);
  expect(await answer('other.localhost/files/flyer.txt')).toBe('404');
});

test('after any renames, moves and publishes, each address that was ever live is one hop from its page', async () => {
  const [which, word] = [fc.nat(3), fc.nat(5)];
  const step = fc.record({
    kind: fc.constantFrom('slug', 'german', 'move', 'name', 'further', 'offline'),
    which,
    other: fc.nat(4),
    word,
  });
  let run = 0;

  async function check(steps) {
    const key = `run${++run}`;
    const own = (line) => ({ ...line, site: key });
    const names = [0, 1, 2, 3, 4].map((index) => `${key}-p${index}`);
    await server.import([
      site(key),
      ...names.map((name, index) => page(name, { title: `P${index}` })),
      ...[0, 1, 2, 3].map((index) =>
        own(
          node(`n${index}`, {
            page: names[index],
            parent: index > 1 ? `n${index - 1}` : null,
            also: index === 3 ? [names[4]] : [],
          }),
        ),
      ),
    ]);
    const pages = await Promise.all(names.map((name) => TestPage.named(server, name)));
    const offline = new Set();
    /** Each address, with the last page that visitors saw there. */
    const seen = new Map();

    async function noteAddresses() {
      for (const [index, name] of names.entries()) {
        for (const prefix of offline.has(index) ? [] : ['', '/de']) {
          const { body } = await server.visit(`${key}.localhost${prefix}/${name}`);
          // The menu marks the page's node. The last page is a further one, and has only its name there.
          const [, nodePath] = /<a href="([^"]+)"[^>]*aria-current="page"/.exec(body) ?? [];
          const paths = [prefix, nodePath].flatMap((above) =>
            above === undefined ? [] : `${above}/${name}`,
          );
          for (const path of index < 4 && nodePath ? [...paths, nodePath] : paths)
            seen.set(path, index);
        }
      }
    }

    const changes = {
      slug: ({ which, word }) =>
        server.import([{ kind: 'node', site: key, key: `n${which}`, slug: `w${word}` }]),
      german: ({ which, word }) =>
        server.import([
          { kind: 'node', site: key, key: `n${which}`, translations: { de: { slug: `d${word}` } } },
        ]),
      move: ({ which, other }) =>
        server.import([
          { kind: 'node', site: key, key: `n${which}`, parent: other > 3 ? null : `n${other}` },
        ]),
      further: ({ which }) =>
        server.import(
          [0, 1, 2, 3].map((index) => ({
            kind: 'node',
            site: key,
            key: `n${index}`,
            also: index === which ? [names[4]] : [],
          })),
        ),
      name: ({ other, word }) =>
        rename(pages[other].id, `${key}-w${word}`).then(() => (names[other] = `${key}-w${word}`)),
      offline: ({ other }) =>
        offline.delete(other)
          ? pages[other].publish()
          : pages[other].unpublish().then(() => offline.add(other)),
    };
    for (const one of steps) {
      await noteAddresses();
      // A slug or a name may be taken, and a move may make a circle.
      await changes[one.kind](one).catch((error) => expect(error.code).toMatch(/^INVALID_/));
    }
    await noteAddresses();

    expect(seen.size).toBeGreaterThan(20);
    for (const [path, index] of seen) {
      if (offline.has(index)) continue;
      const first = await answer(key + '.localhost' + path);
      const reached = first.startsWith('301')
        ? await answer(`${key}.localhost${first.slice(4)}`)
        : first;
      expect([path, reached]).toEqual([path, `P${index}`]);
    }
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), check), {
    seed: 4,
    numRuns: 6,
    endOnFailure: true,
  });
}, 120_000);

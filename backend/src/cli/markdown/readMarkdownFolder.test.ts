import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { cleanRichText, defaultHtmlRule, visitorHtml } from '@waystation/content';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readMarkdownFolder } from './readMarkdownFolder';

const empty = { locales: [], sourceLocales: {} };
const shown = (body) => visitorHtml(cleanRichText(body, defaultHtmlRule));

async function readFolder(folder, installation = empty) {
  const options = { siteKey: 'guide', publish: true, installation };
  const { lines, warnings } = await readMarkdownFolder(folder, options);
  const all = (kind) => lines.map(({ line }) => line).filter((line) => line.kind === kind);
  return {
    warnings,
    locales: all('locale'),
    sites: all('site'),
    pages: all('page'),
    nodes: all('node'),
  };
}

async function read(files, installation?) {
  const folder = await mkdtemp(path.join(os.tmpdir(), 'markdown-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), content);
  }
  return readFolder(folder, installation);
}

describe('a folder', () => {
  it('brings its own pictures along, and reads no other file', async () => {
    const images = [
      '../img/Oak%201.png',
      '/img/Oak%201.png?v=2',
      '../../up.png',
      'a.md',
      'gone.png',
    ];
    const { pages, warnings } = await read({
      'en/a.md': images.map((source) => `![Oak](${source})`).join(' '),
      'img/Oak 1.png': 'abc',
    });
    const picture = '<img src="data:image/png;name=Oak%201.png;base64,YWJj" alt="Oak">';
    expect(pages[0].body).toBe(
      `<p>${picture} ${picture} <em>Oak</em> <em>Oak</em> <em>Oak</em></p>`,
    );
    expect(warnings).toHaveLength(3);
  });

  it('becomes locales, a site, pages and nodes, whatever its names look like', async () => {
    const { locales, sites, pages, nodes, warnings } = await read({
      'EN/About Us.MD': '---\r\nTitle: 1.10\r\ndescription: Who we are\r\n---\r\nHello',
      'fr_CA/about-us.md': '# À propos\n\nAllô',
      'EN/.draft.md': '',
      'EN/photo.png': '',
      'img/notes.md': '',
    });
    expect(locales).toEqual([
      { kind: 'locale', tag: 'en', default: true },
      { kind: 'locale', tag: 'fr-CA' },
    ]);
    expect(sites).toEqual([
      { kind: 'site', key: 'guide', name: 'Guide', locales: ['en', 'fr-CA'], home: 'about-us' },
    ]);
    expect(pages).toEqual([
      {
        kind: 'page',
        name: 'about-us',
        sourceLocale: 'en',
        title: '1.10',
        description: 'Who we are',
        body: '<p>Hello</p>',
        publish: true,
        translations: { 'fr-CA': { title: 'À propos', body: '<p>Allô</p>', publish: true } },
      },
    ]);
    expect(nodes).toMatchObject([
      { slug: 'about-us', page: 'about-us', translations: { 'fr-CA': { label: 'À propos' } } },
    ]);
    expect(warnings).toEqual([expect.stringContaining('img/notes.md was left out')]);
  });

  it('orders nodes by "order" and then by name, and nests them by folder', async () => {
    const { nodes } = await read({
      'en/z.md': '---\norder: 2\n---',
      'en/y.md': '---\norder: 10\n---',
      'en/Shop/index.md': 'Shop',
      'en/Shop/Oak/stool.md': 'Stool',
    });
    expect(nodes.map(({ key, parent, page }) => [key, parent, page])).toEqual([
      ['shop-oak', 'shop', undefined],
      ['z', null, 'z'],
      ['y', null, 'y'],
      ['shop', null, 'shop'],
      ['shop-oak-stool', 'shop-oak', 'shop-oak-stool'],
    ]);
  });

  it('adds translations to what is stored, and leaves the source alone', async () => {
    const stored = {
      defaultLocale: 'en',
      locales: ['en'],
      site: { locales: ['en'], nodeKeys: ['about'] },
      sourceLocales: { about: 'en' },
    };
    const { locales, sites, pages, nodes } = await read({ 'de/about.md': '# Wir' }, stored);
    expect(locales).toEqual([{ kind: 'locale', tag: 'de' }]);
    expect(sites).toEqual([{ kind: 'site', key: 'guide', locales: ['en', 'de'] }]);
    expect(Object.keys(pages[0])).toEqual(['kind', 'name', 'sourceLocale', 'translations']);
    expect(nodes).toEqual([
      {
        kind: 'node',
        site: 'guide',
        key: 'about',
        translations: { de: { label: 'Wir', publish: true } },
      },
    ]);
  });

  it.each(['draft: true', 'published: No'])('does not publish a file with "%s"', async (flag) => {
    const { pages } = await read({ 'en/a.md': `---\n${flag}\n---\nSecret` });
    expect(pages[0].publish).toBe(false);
  });

  it.each([
    ['has no Markdown files in locale folders', { 'a.md': '' }],
    ['en/a b.md and en/a-b.md would both be', { 'en/a b.md': '', 'en/a-b.md': '' }],
    [
      'en/a.md, line 3: The front matter is not valid',
      { 'en/a.md': '---\na: b\ntitle: x: y\n---' },
    ],
    ['en/a.md, line 2: "draft" must be true or false', { 'en/a.md': '---\ndraft: ja\n---' }],
    ['wrappers nested', { 'en/a.md': '<div markdown="1">\n'.repeat(300) }],
    ['en/a.md is empty', { 'en/a.md': '\ufeff\r\n' }],
    ['no closing --- line', { 'en/a.md': '---\ndraft: true\n\nText' }],
    ['en/a.md: This text has tags nested', { 'en/a.md': '<div>'.repeat(300) }],
  ])('is refused with "%s"', (message, files) => expect(read(files)).rejects.toThrow(message));
});

describe('a body', () => {
  it.each([
    [
      '<aside markdown="1">\n    <img src="me.png" alt="me">\n    So _true_.\n    <p markdown="1">\n— [Ann](https://a.test)\n</p>\n</aside>\n\nAfter',
      '<blockquote><p>So <em>true</em>.</p><p>— <a href="https://a.test">Ann</a></p></blockquote><p>After</p>',
    ],
    [
      '<div markdown="1">\n```\n</div>\n```\n</div> tail',
      '<pre><code>&lt;/div&gt;</code></pre><p>tail</p>',
    ],
    [
      '<div>\n  <input type="checkbox">\n  <label>\n\n    Ready?\n\n    _Bereit?_\n\n  </label>\n</div>',
      '<p>☐ Ready?<br><em>Bereit?</em></p>',
    ],
    ['- [x] done\n- [ ] open', '<ul><li><p>☑ done</p></li><li><p>☐ open</p></li></ul>'],
    ['![A chart](/img/chart.png)', '<p><em>A chart</em></p>'],
    ['これは**「大事」**です', '<p>これは<strong>「大事」</strong>です</p>'],
    ['-\u00a0u\u0308 \ufa19', '<ul><li><p>ü \ufa19</p></li></ul>'],
    ['See README.md', '<p>See README.md</p>'],
    ['---\n\nA rule, then text\n\n---', '<hr><p>A rule, then text</p><hr>'],
  ])('%j reads as it was meant', async (markdown, html) => {
    expect(shown((await read({ 'en/a.md': markdown })).pages[0].body)).toBe(html);
  });

  it.each([
    ['Über%20uns.md', 'page:über-uns'],
    ['../über-uns/#Our-Team', 'page:über-uns#our-team'],
    ['/de/über-uns.html#crew', 'page:über-uns#our-team'],
    ['#Top', '#top'],
    ['/pricing', '/pricing'],
    ['../missing/', undefined],
  ])('links %s as %s', async (href, expected) => {
    const { pages, warnings } = await read({
      'en/a.md': `[text](${href})`,
      'en/Über uns.md': 'Hello\n\n## Our team {#crew}',
    });
    expect(pages[0].body).toBe(expected ? `<p><a href="${expected}">text</a></p>` : '<p>text</p>');
    expect(warnings).toHaveLength(expected ? 0 : 1);
  });
});

describe.skipIf(!process.env.WAYSTATION_CORPUS)('the public articles', () => {
  const folder = path.join(process.env.WAYSTATION_CORPUS ?? '', 'articles');

  async function variations() {
    const { pages } = await readFolder(folder);
    return pages.flatMap((page) =>
      Object.entries({ en: page, ...page.translations }).map(([locale, { body }]) => ({
        locale,
        name: page.name,
        html: shown(body),
      })),
    );
  }

  it('keep every letter, in order', async () => {
    const lettersOf = (text) => text.replace(/<[^<>]*>|&\w+;/g, '').replace(/\P{L}/gu, '');
    const all = await variations();
    expect(all).toHaveLength(28);
    for (const { locale, name, html } of all) {
      const source = await readFile(path.join(folder, locale, `${name}.md`), 'utf8');
      const prose = source
        .replace(/^---.*?\n---/s, '')
        .replace(/\]\((?:[^()\n]|\([^()\n]*\))*\)|\{#.*\}|<!--.*?-->/g, '');
      expect(lettersOf(html), `${locale}/${name}`).toBe(lettersOf(prose));
    }
  });

  it('show no markup, and no prose as code', async () => {
    for (const { html } of await variations()) {
      expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/\*\*|\]\(|\{#|&lt;|<pre>/);
    }
  });

  it('link to headings that exist', async () => {
    const all = await variations();
    const links = all.flatMap(({ locale, name, html }) =>
      [...html.matchAll(/href="(?:page:([^"#]+))?#([^"]+)"/g)].map(([, page = name, anchor]) => ({
        target: all.find((other) => other.locale === locale && other.name === page),
        anchor,
      })),
    );
    expect(links.length).toBeGreaterThan(30);
    expect(links.filter(({ target, anchor }) => !target.html.includes(`id="${anchor}"`))).toEqual(
      [],
    );
  });
});

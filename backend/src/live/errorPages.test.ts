import { pino } from 'pino';
import { beforeAll, expect, test } from 'vitest';
import { node, page, site } from '../testing/lines';
import { TestDesign } from '../testing/TestDesign';
import { TestPage } from '../testing/TestPage';
import { useTestServer } from '../testing/TestServer';
import { gistOf, TestVisitor } from '../testing/TestVisitor';

const server = useTestServer([], { log: pino({ level: 'silent' }) });
const see = async (address) => gistOf(await server.visit(address));
let visitor;

/** The article template fails for a page whose name starts with "broken". */
const article = (text) =>
  text.replace(
    '{%- block content %}',
    `$&{% assign start = page.name | slice: 0, 6 %}{% if start == 'broken' %}{% render page.name %}{% endif %}[{{ ReturnUrl }}]`,
  );

beforeAll(async () => {
  await new TestDesign(server).install({
    'article.liquid': article,
    'errors/gone.liquid': '<h1>Gone from {{ ReturnUrl }}</h1>',
    'errors/down.html': '<h1>Down</h1>',
  });
  await server.import([
    ...['lost', 'sorry', 'denied', 'broken', 'broken-too', 'offline', 'usual'].map((name) =>
      page(name),
    ),
    page('secret', { readers: ['staff'] }),
    site('pages', { errorPages: { notFound: 'lost', serverError: 'sorry', noAccess: 'denied' } }),
    site('files', {
      errorPages: { notFound: 'file:errors/gone.liquid', serverError: 'file:errors/down.html' },
    }),
    site('unlucky', {
      errorPages: { notFound: 'offline', serverError: 'broken-too', noAccess: 'secret' },
    }),
    site('plain'),
    ...['pages', 'files', 'unlucky', 'plain'].map((key) =>
      node(key, 'broken', { also: ['secret'] }),
    ),
  ]);
  await (await TestPage.named(server, 'offline')).unpublish();
  visitor = await TestVisitor.create(server, 'visitor');
});

test('each is shown at the requested address with its status, and is given that address', async () => {
  await visitor.signIn('pages.test');
  for (const [path, gist] of [
    ['/nothing?a=1', '404 Page lost'],
    ['/broken', '500 Page sorry'],
    ['/secret', '403 Page denied'],
  ]) {
    const reply = await visitor.visit(`pages.test${path}`);
    expect(gistOf(reply)).toBe(gist);
    expect(reply.body).toContain(`[${path}]`);
  }
});

test('a file of the design can be one', async () => {
  expect(await see('files.test/nothing?a=1&b')).toBe('404 Gone from /nothing?a=1&amp;b');
  expect(await see('files.test/broken')).toBe('500 Down');
  await expect(
    server.import([site('files', { errorPages: { login: 'file:article.liquid' } })]),
  ).rejects.toThrow('The live design has no error page "article.liquid"');
});

test('one that is offline, broken or protected is passed over', async () => {
  await visitor.signIn('unlucky.test');
  expect(await see('unlucky.test/nothing')).toBe('404 Page not found');
  expect(await see('unlucky.test/broken')).toBe('500 This page cannot be shown just now');
  expect(gistOf(await visitor.visit('unlucky.test/secret'))).toBe('403 This page is not public');
});

test("the installation's default comes next, also where there is no site", async () => {
  await server.import([{ kind: 'defaults', errorPages: { notFound: 'usual' } }]);
  for (const host of ['plain', 'unlucky', 'unknown'])
    expect(await see(`${host}.test/nothing`)).toBe('404 Page usual');
  expect(await see('pages.test/nothing')).toBe('404 Page lost');
  expect((await server.request('/api/v1/nothing')).body).not.toContain('Page usual');
});

test('a design whose own notices fail leaves the built-in ones, with a working form', async () => {
  const failing = '{% render page.title %}';
  await new TestDesign(server).install({
    'article.liquid': article,
    'notice.liquid': failing,
    'sign-in.liquid': failing,
  });
  expect(await see('plain.test/broken')).toBe('500 This page cannot be shown just now');
  expect(await see('files.test/broken')).toBe('500 This page cannot be shown just now');
  expect((await server.visit('plain.test/_/login')).body).toMatch(
    /<form method="post" action="\/_\/login">/,
  );
});

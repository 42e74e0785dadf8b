import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { sendRequest } from '../src/testing/sendRequest';
import { anyPorts, checkout, runCommand, temporaryFolder } from './runCommand';

const waystation = [process.execPath, path.join(checkout, 'backend/bin/waystation.js')];
const corpus = process.env.WAYSTATION_CORPUS;

/** A server on the default data folder of an empty working folder, and commands beside it. */
async function startInFolder(config) {
  const cwd = temporaryFolder();
  if (config) writeFileSync(path.join(cwd, 'waystation.config.ts'), config);
  const { live } = await runCommand([...waystation, 'start', ...anyPorts], { cwd }).serving();
  return {
    cwd,
    run: (...args) => runCommand([...waystation, ...args], { cwd }).ended,
    visit: (host, address) => sendRequest(live, address, { headers: { Host: host } }),
    write(name, content) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      writeFileSync(path.join(cwd, name), content);
    },
  };
}

const bundleOf = (...lines) =>
  [{ kind: 'bundle', version: 1 }, ...lines].map((line) => JSON.stringify(line)).join('\r\n');

test('commands find the server through the data folder, and report by exit status', async () => {
  const { run, visit, write } = await startInFolder();
  const site = { kind: 'site', key: 'main', name: 'Main', locales: ['en'], home: 'home' };
  const home = { kind: 'page', name: 'home', title: 'Grüße' };

  write(
    'bad.jsonl',
    bundleOf(site, home, { kind: 'node', site: 'main', key: 'a', label: 'A', page: 'b' }),
  );
  expect(await run('import', 'bad.jsonl')).toEqual({
    status: 1,
    output:
      'bad.jsonl, line 4: There is no page "b", neither in the bundle nor stored.\nNothing was imported.\n',
  });

  write('good file.jsonl', Buffer.from(`\ufeff${bundleOf(site, home)}`, 'utf16le'));
  expect((await run('import', 'good file.jsonl', '--publish', '--dry-run')).status).toBe(0);
  expect((await visit('main.localhost', '/home')).status).toBe(404);
  expect(await run('import', 'good file.jsonl', '--publish')).toEqual({
    status: 0,
    output: 'Imported 1 site, 1 page.\n',
  });
  expect((await visit('main.localhost', '/')).body).toContain('<h1>Grüße</h1>');
  expect((await run('localization', 'resync')).output).toContain(
    'waystation/page: 1 checked, all in step\n',
  );
  const { output } = await run('explain', 'http://main.localhost/', '--json');
  expect(JSON.parse(output)).toMatchObject({
    status: 200,
    site: 'main',
    locale: 'en',
    page: 'home',
  });

  write('notes/en/first.md', '# First\n\nText');
  write('notes/de/first.md', '# Erstens\n\nText');
  expect(await run('import', 'notes')).toMatchObject({
    status: 2,
    output: expect.stringContaining('--site'),
  });
  expect((await run('import', 'notes', '--site', 'main')).status).toBe(0);
  expect((await visit('main.localhost', '/de')).body).not.toMatch(/First|Erstens/);
  expect((await run('import', 'notes', '--site', 'main', '--publish')).status).toBe(0);
  expect((await visit('main.localhost', '/de/first')).body).toContain('<h1>Erstens</h1>');

  write('notes/en/first.md', '# Secret\n\nText');
  write('notes/de/first.md', '# Secret auf Deutsch\n\nText');
  write('notes/fr/first.md', '# Secret en français\n\nText');
  expect((await run('import', 'notes', '--site', 'main')).status).toBe(0);
  for (const prefix of ['', '/de', '/fr']) {
    const { status, body } = await visit('main.localhost', `${prefix}/first`);
    expect([status, body.includes('Secret')]).toEqual([200, false]);
  }

  expect((await run('import', 'missing.jsonl')).status).toBe(1);
  expect((await run('import', 'notes', '--sight', 'main')).status).toBe(2);
  expect((await run('translations', 'export', '--locale', 'de')).status).toBe(2);
  expect(await run('import', 'notes', '--data', 'elsewhere')).toMatchObject({
    status: 1,
    output: expect.stringContaining('No server runs from elsewhere'),
  });
});

test("names are re-encoded by the config's plugin", async () => {
  const { run, visit, write } = await startInFolder(`
    import { defineConfig, slugFrom } from 'waystation';
    const encodeName = (text: string) => slugFrom(text).replaceAll('-', '_');
    export default defineConfig({ plugins: [{ name: 'underscores', encodeName }] });`);
  write('a.jsonl', bundleOf({ kind: 'page', name: 'oak-stool', title: 'Oak', publish: true }));
  await run('import', 'a.jsonl');
  expect(await run('names', 'reencode')).toEqual({
    status: 0,
    output: 'page oak-stool → oak_stool\nChanged 1 name.\n',
  });
  expect((await visit('localhost', '/oak_stool')).status).toBe(200);
});

test.skipIf(!corpus)('the public articles become a site in four languages', async () => {
  const { run, visit } = await startInFolder();
  const articles = path.resolve(corpus, 'articles');
  expect((await run('import', articles, '--site', 'guide', '--publish')).status).toBe(0);

  for (const [locale, direction] of Object.entries({
    en: 'ltr',
    de: 'ltr',
    ja: 'ltr',
    ar: 'rtl',
  })) {
    for (const file of readdirSync(path.join(articles, locale))) {
      const { body } = await visit(
        'guide.localhost',
        `${locale === 'en' ? '' : `/${locale}`}/${path.parse(file).name}`,
      );
      expect(body).toContain(`<html lang="${locale}" dir="${direction}">`);
      expect(body.match(/hreflang=/g)).toHaveLength(4);
      expect(body.match(/aria-current="page"/g)).toHaveLength(1);
      expect(body.replace(/<(pre|code)>.*?<\/\1>/gs, '')).not.toMatch(
        /\]\(|\*\*|markdown=|page:|data-id/,
      );
    }
  }
});

test('export and backup write files that import and restore read', async () => {
  const { run, write, cwd } = await startInFolder();
  write('home.jsonl', bundleOf({ kind: 'page', name: 'home', title: 'Grüße', publish: true }));
  await run('import', 'home.jsonl');
  expect((await run('export', '--out', 'out/content.jsonl')).status).toBe(0);
  expect((await run('import', 'out/content.jsonl')).output).toContain('1 page');

  expect((await run('backup', '--out', 'out/backup.gz')).output).toMatch(
    /^Wrote out\/backup.gz: \d+ rows/,
  );
  expect(readdirSync(path.join(cwd, 'out'))).toEqual(['backup.gz', 'content.jsonl']);
  expect((await run('restore', 'out/backup.gz')).status).toBe(1);
  expect((await run('restore', 'out/backup.gz', '--data', 'copy')).status).toBe(0);
  const { live } = await runCommand([...waystation, 'start', '--data', 'copy', ...anyPorts], {
    cwd,
  }).serving();
  expect((await sendRequest(live, '/home')).body).toContain('<h1>Grüße</h1>');
});

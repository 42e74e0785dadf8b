import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { cleanRichText, defaultHtmlRule, widestHtmlRule } from '@waystation/content';
import MarkdownIt from 'markdown-it';
import { expect, test, vi } from 'vitest';
import { htmlOf, replaceContent } from './editorContent';
import { openEditor } from './openEditor';

const open = (content, mode = 'block') => openEditor(content, { mode, rule: widestHtmlRule });

function type(editor, keys) {
  const { view } = editor;
  for (const key of keys) {
    const { from, to } = view.state.selection;
    const isHandled = view.someProp('handleTextInput', (handle) => handle(view, from, to, key));
    if (!isHandled) view.dispatch(view.state.tr.insertText(key));
  }
}

const idsOf = (editor) => [...htmlOf(editor).matchAll(/data-id="(\w+)"/g)].map(([, id]) => id);
const inlineSamples = [
  '<strong>a</strong><em>b</em><u>c</u><s>d</s><code>e</code><sub>f</sub><sup>g</sup><br>h',
  '<a href="page:0b8f6c1e-5d0a-4c57-9c55-0d7f3c2a9e11#team" title="007">page</a>',
  '<a href="https://example.org/?a=1&amp;b=2"><code>code</code> link</a>',
  '<a href="mailto:a@example.org">a</a> <a href="tel:+4930">b</a> <a href="../up">c</a> <a href="#top">d</a>',
  'An <a href="/a"><img src="/a.png" alt="007" title="T"></a> image',
  '<span class="a b">A <a href="document:7" target="_blank" class="c"><em class="d">e</em></a></span>',
  '<img src="document:8" alt="" class="wide"><sub class="a">b</sub>',
];

test.each(inlineSamples)('%s comes back untouched in both modes', (html) => {
  expect(htmlOf(open(html, 'inline'))).toBe(html);
  expect(htmlOf(open(`<p data-id="a">${html}</p>`))).toBe(`<p data-id="a">${html}</p>`);
});

test.each([
  '',
  '<h2 data-id="a">A</h2><h6 data-id="b">B</h6><hr><blockquote><p data-id="c">C</p></blockquote>',
  '<ol start="3"><li><p data-id="a">A</p><ul><li><p data-id="b">B</p></li></ul></li></ol>',
  '<pre data-id="a"><code>if (a &lt; b)\n  go();</code></pre>',
  '<table><tbody><tr><th colspan="2"><p data-id="a">A</p></th></tr><tr><td><p data-id="b">B</p></td><td><p data-id="c">C</p></td></tr></tbody></table>',
  '<h2 data-id="a" class="a">A</h2><hr class="b"><pre data-id="c" class="c"><code>C</code></pre>',
  '<blockquote class="a"><ul class="b"><li class="c"><p data-id="d" class="d">D</p></li></ul></blockquote>',
  '<table class="a"><tbody><tr class="b"><td class="c"><p data-id="d">D</p></td></tr></tbody></table>',
])('the blocks %s come back untouched', (html) => {
  expect(htmlOf(open(html))).toBe(html);
});

test('a link that could run code keeps only its text', () => {
  expect(htmlOf(open('<a href=" java\tscript:go()">Go</a>', 'inline'))).toBe('Go');
});

test('what the rule no longer allows opens as its words', () => {
  const html = '<h2>a<br>b</h2><table><td>c<td><img src="/d" alt="d"></table><pre>e\nf</pre>';
  expect(htmlOf(openEditor(html, { rule: { tags: {} } }))).toBe(
    '<p>a b</p><p>c</p><p>d</p><p>e f</p>',
  );
});

test.each(['## a', '- a', '1. a', '> a', '``` a', '**a**', '`a`', '---'])(
  'typing "%s" formats only where the rule allows it',
  (keys) => {
    const [wide, narrow] = [open(''), openEditor('', { rule: { tags: {} } })];
    for (const editor of [wide, narrow]) type(editor, keys);
    expect(wide.state.doc.textContent).not.toBe(keys);
    expect(narrow.state.doc.textContent).toBe(keys);
  },
);

test("a new link has the rule's default target", () => {
  const editor = openEditor('', {
    mode: 'inline',
    rule: { tags: { a: { target: { default: '_top' } } } },
  });
  editor.commands.setMark('link', { href: '/a' });
  type(editor, 'a');
  expect(htmlOf(editor)).toBe('<a href="/a" target="_top">a</a>');
});

test('the paragraph after a styled one is plain', () => {
  const editor = open('<p data-id="a" class="lead">One</p>');
  editor.chain().setTextSelection(4).splitBlock().run();
  expect(htmlOf(editor)).toMatch(/class="lead">One<\/p><p data-id="\w+"><\/p>$/);
});

test('a split paragraph leaves its id with the first half', () => {
  const editor = open('<p data-id="a">OneTwo</p>');
  editor.chain().setTextSelection(4).splitBlock().run();
  expect(idsOf(editor)).toEqual(['a', expect.stringMatching(/^[a-z0-9]{8}$/)]);
});

test('a copy gets a new id, also when it goes above the original', () => {
  const editor = open('<p data-id="a">One</p>');
  editor.commands.insertContentAt(0, '<p data-id="a">One</p>');
  expect(idsOf(editor)).toEqual([expect.stringMatching(/^[a-z0-9]{8}$/), 'a']);
});

test('a moved paragraph keeps its id', () => {
  const editor = open('<p data-id="a">One</p><p data-id="b">Two</p>');
  editor.commands.deleteRange({ from: 5, to: 10 });
  editor.commands.insertContentAt(0, '<p data-id="b">Two</p>');
  expect(idsOf(editor)).toEqual(['b', 'a']);
});

test("someone else's value is no edit, and leaves the caret in its word", () => {
  const editor = open('<p data-id="a">One</p><p data-id="b">Two</p>');
  const onUpdate = vi.fn();
  editor.on('update', onUpdate).commands.setTextSelection(7);
  const theirs = '<p data-id="a">One more</p><p data-id="b">Two</p>';
  replaceContent(editor, theirs);
  expect(htmlOf(editor)).toBe(theirs);
  expect(editor.state.selection.from).toBe(12);
  expect(onUpdate).not.toHaveBeenCalled();
});

const corpus = process.env.WAYSTATION_CORPUS;

test.skipIf(!corpus)(
  'imported articles come back with every word, id and link',
  () => {
    const folder = path.join(corpus, 'articles');
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
    const essenceOf = (html) => {
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      return {
        blocks: [...body.querySelectorAll('[data-id]')].map((block) => [
          block.dataset.id,
          block.textContent,
        ]),
        links: [
          ...new Set([...body.querySelectorAll('a')].map((link) => link.getAttribute('href'))),
        ],
        images: [...body.querySelectorAll('img')].map((image) => [
          image.getAttribute('src'),
          image.alt,
        ]),
      };
    };

    expect(files).not.toHaveLength(0);
    for (const file of files) {
      const markdown = readFileSync(path.join(folder, file), 'utf8');
      const stored = cleanRichText(
        new MarkdownIt({ html: true }).render(markdown),
        defaultHtmlRule,
      );
      expect(essenceOf(htmlOf(open(stored))), file).toEqual(essenceOf(stored));
    }
  },
  120_000,
);

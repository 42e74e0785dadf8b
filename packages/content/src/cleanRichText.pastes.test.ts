import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { cleanFragment, defaultHtmlRule, widestHtmlRule } from './index';

const clean = (html, rule = defaultHtmlRule) => cleanFragment(html, rule, 'block');
const list = (tag, ...items) =>
  `<${tag}>${items.map((item) => `<li>${item}</li>`).join('')}</${tag.split(' ')[0]}>`;

describe('from Word', () => {
  const item = (level, marker, text, { id = 'l0', tag = 'p' } = {}) => `
    <${tag} class=MsoListParagraph style='text-indent:-18pt;mso-list:${id} level${level} lfo1'><![if
    !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp; </span></span
    ></span><![endif]>${text}<o:p></o:p></${tag}>`;

  it('nests list paragraphs, numbered or not', () => {
    const html = [item(1, '1.', 'a'), item(2, 'o', 'b'), item(3, 'iv)', 'c'), item(1, '2.', 'd')];
    expect(clean(html.join(''))).toBe(
      list('ol', `<p>a</p>${list('ul', `<p>b</p>${list('ol', '<p>c</p>')}`)}`, '<p>d</p>'),
    );
  });

  it('counts on after an interruption, and starts again for another list', () => {
    const html = `${item(1, '1.', 'a')}<p>b</p>${item(1, '2.', 'c')}${item(1, '1.', 'd', { id: 'l1' })}`;
    expect(clean(html)).toBe(
      `${list('ol', '<p>a</p>')}<p>b</p>${list('ol start="2"', '<p>c</p>')}${list('ol', '<p>d</p>')}`,
    );
  });

  it('keeps the order of a list that was copied from its middle', () => {
    expect(clean(item(2, '§', 'a') + item(1, '·', 'b'))).toBe(
      list('ul', '<p>a</p>') + list('ul', '<p>b</p>'),
    );
  });

  it.each([
    [item(1, '2.1', '<b>Oil</b>', { tag: 'h3' }), '<h3>2.1 Oil</h3>'],
    ['<h1>a</h1><h2>b <b>c</b></h2>', '<h2>a</h2><h3>b <strong>c</strong></h3>'],
    ['<p class=MsoTitle>a<p class=MsoQuote>b', '<h2>a</h2><blockquote><p>b</p></blockquote>'],
    ['<p><b style="mso-bidi-font-weight:normal">a</b>&nbsp;', '<p><strong>a</strong></p>'],
    ['<p><a href="#_Toc1">a</a><span style="display:none">3</span>', '<p>a</p>'],
    [
      '<p>a<a class=msocomanchor>[AB1]</a><div style="mso-element:comment-list"><p>Why?</div>',
      '<p>a</p>',
    ],
  ])('turns %j into %j', (html, expected) => {
    expect(clean(`<p class=MsoNormal><o:p>&nbsp;</o:p></p>${html}`, widestHtmlRule)).toBe(expected);
  });
});

describe('from Google Docs', () => {
  const bold = (text) => `<span style="font-weight:700">${text}</span>`;

  it.each([
    ['<p>a</p><br><br><p>b<br>c</p>', '<p>a</p><p>b<br>c</p>'],
    [`<ol start="2"><li><h2>${bold('a')}</h2><li><h2>b</h2></ol>`, '<h2>2. a</h2><h2>3. b</h2>'],
    [
      '<ul><li><img alt="checked" aria-roledescription="checkbox" src="data:,"><p>a</ul>',
      list('ul', '<p>a</p>'),
    ],
    [
      '<a href="https://www.google.com/url?q=https://a.test/?b%3D1&amp;sa=D">a</a>',
      '<p><a href="https://a.test/?b=1">a</a></p>',
    ],
    [bold('a <span style="font-weight:400">b</span>'), '<p><strong>a </strong>b</p>'],
  ])('turns %j into %j', (html, expected) => {
    expect(clean(`<b style="font-weight:normal" id="docs-internal-guid-1">${html}</b>`)).toBe(
      expected,
    );
  });
});

it('leaves blank lines alone in text that only speaks of Word', () => {
  const html = '<p>class="MsoNormal" style="mso-list"</p><p></p>';
  expect(clean(html)).toBe(html);
});

const corpus = process.env.WAYSTATION_CORPUS;

describe.skipIf(!corpus)('real clipboards', () => {
  const paste = (name) => clean(readFileSync(path.join(corpus, 'pasted-html', name), 'utf8'));

  it('give the same text for the same document', () => {
    const spaced = (html) => html.replace(/(&nbsp;| )+/g, ' ');
    const guide = paste('word-desktop-guide.html');
    expect(spaced(guide)).toBe(spaced(paste('gdocs-guide.html')));
    expect(guide).toContain('<h2>2. Navigate to the project directory</h2>');
    expect(guide).toContain('<li><p>Select <strong>yes</strong> when asked');
    expect(guide).toContain('<li><p><a href="mailto:john.doe@example.com">John Doe</a> added');
    expect(guide.match(/<table>/g)).toHaveLength(4);
    expect(clean(guide)).toBe(guide);
  });

  it('keep three levels of a check list, without its boxes', () => {
    const lists = paste('gdocs-lists.html');
    expect(lists).toContain('<li><p><s>Level 2</s></p><ul><li><p>Level 3</p></li>');
    expect(lists).not.toMatch(/checked|<img|<p><\/p>|<br>/);
  });
});

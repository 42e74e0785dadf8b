import { describe, expect, it } from 'vitest';
import { cleanRichText, ContentError, defaultHtmlRule, richTextLimits } from './index';
import { htmlRuleCovering, widestHtmlRule } from './index';

const clean = (html, previous?) => cleanRichText(html, defaultHtmlRule, previous);
const shape = (html, rule = defaultHtmlRule) =>
  cleanRichText(html, rule).replace(/ data-id="\w+"/g, '');
const idsOf = (html) => [...html.matchAll(/data-id="([^"]*)"/g)].map(([, id]) => id);
const paragraphs = (...texts) => texts.map((text) => `<p>${text}</p>`).join('');

describe('the shape of clean text', () => {
  it.each([
    ['', ''],
    ['loose <b>text</b>', '<p>loose <strong>text</strong></p>'],
    ['<h1>Top</h1>', '<h2>Top</h2>'],
    ['<pre><code>\n</code></pre>', '<pre><code></code></pre>'],
    ['<div>one</div><div>two</div>', '<p>one</p><p>two</p>'],
    ['<p>\n a \n <i> b </i> </p>', '<p>a <em>b</em></p>'],
    ['<i><b>a</b></i><b>b</b>', '<p><strong><em>a</em>b</strong></p>'],
    ['<x-y>kept</x-y><script>gone()</script><style>p{}</style><!-- gone -->', '<p>kept</p>'],
    ['<constructor>kept</constructor>', '<p>kept</p>'],
    ['<p onclick="x()" style="color:red" class="x">a</p>', '<p>a</p>'],
    ['<ol start="3"><li>a</ol>', '<ol start="3"><li><p>a</p></li></ol>'],
    ['<ul><li>a</li><ul><li>b</ul></ul>', '<ul><li><p>a</p><ul><li><p>b</p></li></ul></li></ul>'],
    ['<ul><li><h2>a</h2></ul>', '<ul><li><p></p><h2>a</h2></li></ul>'],
    ['<pre>a\n  <b>b</b> &lt;</pre>', '<pre><code>a\n  b &lt;</code></pre>'],
    ['<a href="/x"><h2>a</h2>b</a>', '<h2><a href="/x">a</a></h2><p><a href="/x">b</a></p>'],
    ['<img src="/a.png" alt="A" width="9">', '<p><img src="/a.png" alt="A"></p>'],
    ['<img src="data:image/png;base64,AA" alt="A chart">', '<p>A chart</p>'],
    ['half \ud83d', '<p>half \ufffd</p>'],
    [
      '<b style="font-weight:normal"><p>a <span style="font-weight:700">b</span></p></b>',
      '<p>a <strong>b</strong></p>',
    ],
    [
      '<table><caption>c</caption><thead><tr><th colspan="2">h<tbody><tr><td rowspan="9">a</table>',
      '<p>c</p><table><tbody><tr><th colspan="2"><p>h</p></th></tr>' +
        '<tr><td><p>a</p></td><td><p></p></td></tr></tbody></table>',
    ],
  ])('turns %j into %j', (html, expected) => expect(shape(html)).toBe(expected));

  it.each(['https://a.test/?a=1', 'mailto:a@b.test', 'tel:+1', '../x', '#top', 'page:über#a'])(
    'keeps a link to %s',
    (href) => expect(shape(`<a href="${href}">a</a>`)).toBe(`<p><a href="${href}">a</a></p>`),
  );

  it.each(['javascript:x()', ' JaVa\tScript:x()', '&#1;javascript&colon;x()', 'data:,a', ''])(
    'keeps only the text of a link to %j',
    (href) => expect(shape(`<a href="${href}">a</a>`)).toBe('<p>a</p>'),
  );
});

describe('a narrower rule', () => {
  const target = { values: ['_self', '_blank'], default: '_self' };
  const rule = { tags: { a: { target, class: { values: ['note'] }, onclick: {} } } };

  it('keeps the text of what it forbids', () => {
    const html =
      '<h2>a<br>b</h2><ul><li><b>c</b><li>d</ul><table><td>e<td>f</table><pre>g\nh</pre>';
    expect(shape(html, rule)).toBe(paragraphs('a b', 'c', 'd', 'e', 'f', 'g h'));
  });

  it('holds attributes to their values, and cannot allow a script', () => {
    expect(shape('<a href="/" target="_top" class="x note" onclick="x()">a</a>', rule)).toBe(
      '<p><a href="/" target="_self" class="note">a</a></p>',
    );
  });
});

describe('styles', () => {
  const styles = { class: { values: ['note', 'lead'] } };
  const rule = { tags: { span: styles, p: styles, strong: styles, a: {}, h3: {} } };

  it.each([
    ['<p class="x lead lead">a</p>', '<p class="lead">a</p>'],
    ['<span class="x">a</span><span>b</span>', '<p>ab</p>'],
    ['<b><span class="note">a</span></b>', '<p><span class="note"><strong>a</strong></span></p>'],
    ['<span class="note"><span class="lead">a', '<p><span class="note lead">a</span></p>'],
    [
      '<span class="note" style="font-weight:bold">a</span>',
      '<p><span class="note"><strong>a</strong></span></p>',
    ],
    ['<h2 style="font-weight:700">a</h2><h5>b</h5>', '<h3>a</h3><h3>b</h3>'],
  ])('turn %j into %j', (html, expected) => expect(shape(html, rule)).toBe(expected));

  it('are given by default to loose text, but not to every span', () => {
    const always = { class: { default: 'body' } };
    expect(shape('<span>a</span>', { tags: { p: always, span: always } })).toBe(
      '<p class="body">a</p>',
    );
  });

  it('of a source are allowed in its translation, and no others', () => {
    const source = '<span class="note"><a href="document:7" target="_blank">a</a></span>';
    const covering = htmlRuleCovering(source);
    expect(shape(`${source}<span class="x">b</span>`, covering)).toBe(`<p>${source}b</p>`);
    expect(shape(source, widestHtmlRule)).toBe(`<p>${source}</p>`);
    expect(shape(source)).toBe('<p><a href="document:7">a</a></p>');
  });
});

describe('paragraph ids', () => {
  const [oak, ash, elm] = [
    'Oak is hard and lasts for generations.',
    'Ash bends without breaking.',
    'Elm does not mind water.',
  ];
  const previous = `<p data-id="oak">${oak}</p><p data-id="ash">${ash}</p><p data-id="elm">${elm}</p>`;
  const fresh = expect.stringMatching(/^[a-z0-9]{7}$/);

  it('are kept when given, unless repeated or malformed', () => {
    const html = '<p data-id="a">1</p><p data-id="a">2</p><p data-id="x/y">3</p>';
    expect(idsOf(clean(html))).toEqual(['a', fresh, fresh]);
  });

  it.each([
    ['moved', [elm, oak, ash], ['elm', 'oak', 'ash']],
    ['formatted', [`<b>${elm}</b>`, oak], ['elm', 'oak']],
    ['inserted', ['New.', oak, ash, elm], [fresh, 'oak', 'ash', 'elm']],
    ['edited and moved', [elm, 'Oak is very hard and lasts for generations!'], ['elm', 'oak']],
    ['rewritten in place', [oak, 'Quite another thought.', elm], ['oak', 'ash', 'elm']],
    ['deleted, with another added elsewhere', [oak, elm, 'New.'], ['oak', 'elm', fresh]],
  ])('follow paragraphs that were %s', (_, texts, expected) => {
    expect(idsOf(clean(paragraphs(...texts), previous))).toEqual(expected);
  });
});

describe('limits', () => {
  it.each([
    ['characters', 'a'.repeat(richTextLimits.characters + 1)],
    ['characters', `<a href="/${'a'.repeat(10_000)}">${'<p>a</p>'.repeat(300)}`],
    ['tags nested', '<div>'.repeat(100_000)],
    ['quotes or tables nested', '<blockquote>'.repeat(richTextLimits.blockDepth + 1)],
    ['cells', '<table><td colspan="1000"></table>'.repeat(21)],
    ['cells', `<table><tr><td colspan="1000">${'<tr>'.repeat(1000)}</table>`],
  ])('refuse too much, and say "%s"', (cause, html) => {
    expect(() => clean(html)).toThrow(ContentError);
    expect(() => clean(html)).toThrow(cause);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cleanRichText, ContentError, defaultHtmlRule, richTextLimits } from './index';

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

describe('any tag soup', () => {
  const tags = `p h1 h3 div span b i u s code sub pre ul ol li blockquote table caption tr td th br
    hr a img dl dd svg math option button form font`.split(/\s+/);
  const attributes = ['', ' href="/a?b&c"', ' href="javascript:x"', ' src="a.png"', ' onclick="x"']
    .concat([' data-id="a"', ' colspan="2"', ' rowspan="3"', ' title="<\n>"', ' start="0"'])
    .concat([' style="font-weight:bold"']);
  const tag = fc.constantFrom(...tags);
  const piece = fc.oneof(
    fc.tuple(tag, fc.constantFrom(...attributes)).map(([name, rest]) => `<${name}${rest}>`),
    tag.map((name) => `</${name}>`),
    fc.constantFrom('語', '語', ' 語 ', ' ', '\n', '&nbsp;', '&lt;', '&amp;', '&#13;'),
  );
  const soup = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
  const rule = fc.oneof(
    fc.constant(defaultHtmlRule),
    fc
      .subarray(Object.entries(defaultHtmlRule.tags))
      .map((entries) => ({ tags: Object.fromEntries(entries) })),
  );
  const forAll = (check) =>
    fc.assert(
      fc.property(soup, rule, (html, anyRule) => {
        check(cleanRichText(html, anyRule), html, anyRule);
      }),
      { seed: 7, numRuns: 1500 },
    );

  it('is cleaned for good the first time', () => {
    forAll((once, _, anyRule) => expect(cleanRichText(once, anyRule)).toBe(once));
  });

  it('keeps every word and no script', () => {
    forAll((once, html) => {
      expect(once.split('語').length).toBe(html.split('語').length);
      expect(once).not.toMatch(/onclick|javascript/);
    });
  });

  it('has an id of its own on every paragraph', () => {
    forAll((once) => {
      expect(new Set(idsOf(once)).size).toBe(once.match(/<(p|h\d|pre)\b/g)?.length ?? 0);
    });
  });

  it('gets the same ids when it is imported again', () => {
    forAll((once, html, anyRule) => expect(cleanRichText(html, anyRule, once)).toBe(once));
  });
});

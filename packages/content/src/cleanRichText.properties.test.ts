import fc from 'fast-check';
import { expect, it } from 'vitest';
import { paragraphSegments } from './page/richTextSegments';
import { attributeOf, cleanRichText, isElement, parseHtml } from './index';
import { defaultHtmlRule, widestHtmlRule } from './index';

const tags =
  `p p h1 h3 div span span b i u s code sub pre ul ol li blockquote table caption thead tr
  td th br hr a a img dl dd svg math option button form font o:p`.split(/\s+/);
const attributes = [
  ...['href="/a?b&c"', 'href="javascript:x"', 'src="a.png"', 'onclick="x"', 'data-id="a"'],
  ...['colspan="2"', 'rowspan="3"', 'title="<\n>"', 'start="0"', 'style="font-weight:bold"'],
  ...['class="note"', 'class="x lead note"', 'target="_top"', 'target="_blank"'],
  'style="font-weight:400"',
  'href="https://google.com/url?q=https://google.com/url?q=https://a.test"',
];
const wordItem = (level, marker) =>
  `<p class=MsoNormal style="mso-list:l0 level${level}"><span style="mso-list:Ignore">${marker}</span>`;

const tag = fc.constantFrom(...tags);
const piece = fc.oneof(
  fc
    .tuple(tag, fc.shuffledSubarray(attributes, { maxLength: 3 }))
    .map(([name, rest]) => `<${name} ${rest.join(' ')}>`),
  tag.map((name) => `</${name}>`),
  fc.constantFrom('語', '語', ' 語 ', ' ', '\n', '&nbsp;', '&lt;', '&amp;', '&#13;'),
);
const wordPiece = fc.constantFrom(wordItem(1, '3.'), wordItem(2, 'o'), wordItem(3, 'a)'));
const soup = fc
  .constantFrom(piece, fc.oneof({ arbitrary: piece, weight: 6 }, wordPiece))
  .chain((anyPiece) => fc.array(anyPiece, { maxLength: 40, size: 'max' }))
  .map((pieces) => pieces.join(''));

const attributeRule = (...values) =>
  fc.constantFrom({}, { values }, { values: values.slice(1) }, { values, default: values[0] });
const tagRule = fc.record(
  {
    class: attributeRule('note', 'lead'),
    target: attributeRule('_self', '_blank'),
    title: fc.constant({}),
    onclick: fc.constant({}),
  },
  { requiredKeys: [] },
);
const anyRule = fc.oneof(
  fc.constantFrom(defaultHtmlRule, widestHtmlRule),
  fc.record({
    tags: fc.record(
      Object.fromEntries(Object.keys(widestHtmlRule.tags).map((name) => [name, tagRule])),
      { requiredKeys: [] },
    ),
  }),
);

const forAll = (check) =>
  fc.assert(
    fc.property(soup, anyRule, (html, rule) => {
      check(cleanRichText(html, rule), html, rule);
    }),
    { seed: 7, numRuns: 1000 },
  );

/** What a tag brings along, whatever the rule says. */
const impliedBy = { li: 'ul ol', tbody: 'table', tr: 'table', td: 'table', th: 'table' };
const essential = /^((p|h\d|pre) data-id|a href|img (src|alt)|ol start|t[dh] (col|row)span)$/;

function breachesOf(nodes, rule, parent?) {
  return nodes.filter(isElement).flatMap((element) => {
    const name = element.tagName;
    if (name === 'code' && parent === 'pre') return [];
    const allowed = rule.tags[name] ?? {};
    const isAllowed =
      name === 'p' || (impliedBy[name] ?? name).split(' ').some((needed) => rule.tags[needed]);
    const strays = element.attrs.filter(({ name: key, value }) => {
      if (essential.test(`${name} ${key}`)) return false;
      const given = key === 'class' ? value.split(' ') : [value];
      return !allowed[key] || given.some((one) => allowed[key].values?.includes(one) === false);
    });
    const required = [
      ...(name === 'span' || (name !== 'br' && allowed.class?.default) ? ['class'] : []),
      ...(name === 'a' && allowed.target?.default ? ['target'] : []),
    ];
    return [
      ...(isAllowed ? [] : [name]),
      ...strays.map((stray) => `${name} ${stray.name}`),
      ...required.filter((key) => !attributeOf(element, key)).map((key) => `${name} lacks ${key}`),
      ...breachesOf(element.childNodes, rule, name),
    ];
  });
}

it('obeys any rule', () => {
  forAll((once, _, rule) => expect(breachesOf(parseHtml(once), rule)).toEqual([]));
});

it('is cleaned for good the first time', () => {
  forAll((once, _, rule) => expect(cleanRichText(once, rule)).toBe(once));
});

it('has the same segments just after cleaning as when it is read anew', () => {
  forAll((once) =>
    expect(paragraphSegments('body', once)).toEqual(paragraphSegments('body', `${once}<!---->`)),
  );
});

it('keeps every word and no script', () => {
  forAll((once, html) => {
    expect(once.split('語').length).toBe(html.split('語').length);
    expect(once).not.toMatch(/onclick|javascript/);
  });
});

it('has an id of its own on every paragraph', () => {
  forAll((once) => {
    const ids = new Set(once.match(/data-id="[^"]*"/g));
    expect(ids.size).toBe(once.match(/<(p|h\d|pre)\b/g)?.length ?? 0);
  });
});

it('gets the same ids when it is imported again', () => {
  forAll((once, html, rule) => expect(cleanRichText(html, rule, once)).toBe(once));
});

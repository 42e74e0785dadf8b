import { expect, it } from 'vitest';
import { cleanRichText, defaultHtmlRule, linkedDocuments, mapDocuments } from './index';

const clean = (html) => cleanRichText(html, defaultHtmlRule, html);
const inParagraph = (html) => `<p data-id="a">${html}</p>`;
const live = {
  href: (target) => (target === 'gone' ? undefined : `/files/${target}`),
  image: (target) =>
    target === 'gone' ? undefined : { src: '/a.png', srcset: '/b.png 2x', width: 40, alt: '"Oak"' },
};

it('lists each document once, and nothing that only looks like one', () => {
  const html = clean(`<a title="t" href="document:a&b#page=2"><img alt="x" src="document:oak"></a>
    <a href="document:oak">Oak</a> <img src="/plain.png"> &lt;img src="document:text">`);
  expect(linkedDocuments(html)).toEqual(['a&b', 'oak']);
});

it.each([
  ['<a href="document:a#page=2" title="T">A</a>', '<a href="/files/a#page=2" title="T">A</a>'],
  ['<a href="document:gone"><em>A</em></a>', '<em>A</em>'],
  ['A<a href="/x"><img src="document:gone" alt="Ash"></a>', 'A'],
  [
    '<img src="document:a" alt="" title="T">',
    '<img src="/a.png" alt="&quot;Oak&quot;" srcset="/b.png 2x" width="40" title="T">',
  ],
  [
    '<img src="document:a" alt="A &amp; B">',
    '<img src="/a.png" alt="A &amp; B" srcset="/b.png 2x" width="40">',
  ],
])('shows %s as %s', (html, shown) => expect(mapDocuments(html, live)).toBe(shown));

it('turns names into ids, and leaves the text clean', () => {
  const html = inParagraph('<a href="document:oak"><img src="document:oak" alt=""></a>');
  const mapped = mapDocuments(html, {
    href: () => 'document:7',
    image: () => ({ src: 'document:7' }),
  });
  expect(mapped).toBe(html.replaceAll('oak', '7'));
  expect(clean(mapped)).toBe(mapped);
});

import { expect, it } from 'vitest';
import { cleanRichText, defaultHtmlRule, linkedPages, mapPageLinks, visitorHtml } from './index';

const html = visitorHtml(
  cleanRichText(
    `<a title="a > b" href="PAGE:über#team">Us</a> <a href="page:gone"><b>Old</b></a>
     <a href="page:über">Again</a> <a href="/x">Plain</a> &lt;a href="page:text">`,
    defaultHtmlRule,
  ),
);

it('lists each linked page once, and nothing that only looks like a link', () => {
  expect(linkedPages(html)).toEqual(['über', 'gone']);
});

it('swaps targets, keeps fragments, and unlinks what has no address', () => {
  expect(mapPageLinks(html, (target) => (target === 'über' ? '/"$1"' : undefined))).toBe(
    '<p><a href="/&quot;$1&quot;#team" title="a &gt; b">Us</a> <strong>Old</strong> ' +
      '<a href="/&quot;$1&quot;">Again</a> <a href="/x">Plain</a> &lt;a href="page:text"&gt;</p>',
  );
});

import { expect, it } from 'vitest';
import { cleanRichText, defaultHtmlRule, visitorHtml } from './index';

const show = (html) => visitorHtml(cleanRichText(html, defaultHtmlRule));

it('drops ids and blank paragraphs, but not text that mentions them', () => {
  expect(show('<p>Use data-id="a"</p><p></p><h2><br></h2><pre> x</pre>')).toBe(
    '<p>Use data-id="a"</p><pre><code> x</code></pre>',
  );
});

it('gives every heading an anchor of its own', () => {
  const texts = ["Don't <i>wait</i>!", 'Q &amp; A', 'README を書く', 'Up', 'Up 1', 'Up', 'Up', '?'];
  const html = show(texts.map((text) => `<h2>${text}</h2>`).join(''));
  expect([...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)).toEqual([
    'dont-wait',
    'q--a',
    'readme-を書く',
    'up',
    'up-1',
    'up-2',
    'up-3',
    'section',
  ]);
});

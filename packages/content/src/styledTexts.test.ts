import { expect, it } from 'vitest';
import { styledTexts } from './index';

it('gives the first text in each class, without its formatting', () => {
  const html = `<p class="lead"></p><p class="lead big">Oak &amp; <em>ash</em><br>last</p>
    <p class="lead">By <span class="author">Ada</span></p>
    <ul class="facts"><li><p>Hard</p></li><li><p>Heavy</p></li></ul>`;
  expect(Object.fromEntries(styledTexts(html))).toEqual({
    lead: 'Oak & ash last',
    big: 'Oak & ash last',
    author: 'Ada',
    facts: 'Hard Heavy',
  });
});

it('reads on through a link, and stops where the class does', () => {
  const piece = (text) => `<em class="by">${text}</em>`;
  const html = `<p>${piece('Ada ')}<a href="/">${piece('Byron')}</a> and ${piece('Grace')}</p>`;
  expect(styledTexts(html).get('by')).toBe('Ada Byron');
});

import { expect, it } from 'vitest';
import { embeddedImages, mapEmbeddedImages, richTextLimits } from './index';

const png = 'data:image/png;base64,AAAA';

it.each([`<img src="${png}">`, `<IMG alt="a > b" width=9\nSRC = '${png}'>`, `<img src=${png}>`])(
  'finds the image in %s',
  (html) => {
    expect(embeddedImages(html + html)).toEqual([png]);
    expect(mapEmbeddedImages(html, () => 'document:7')).toMatch(/src ?= ?"document:7">$/i);
  },
);

it.each([
  `&lt;img src="${png}">`,
  `<img src="${png}" aria-roledescription="checkbox">`,
  `<img data-src="${png}">`,
  `<img alt=' src="${png}"'>`,
])('finds none in %s', (html) => expect(embeddedImages(html)).toEqual([]));

it('takes an image that is longer than rich text may be', () => {
  const html = `<img src="${png}${'A'.repeat(5 * richTextLimits.characters)}">`;
  expect(mapEmbeddedImages(html, () => 'document:7')).toBe('<img src="document:7">');
});

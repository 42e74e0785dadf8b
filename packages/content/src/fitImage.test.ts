import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cropAround, fitSize, fitType } from './fitImage';

const wide = { width: { min: 600, max: 1200 }, height: { min: 400, max: 400 } };

test.each([
  ['is scaled when that is enough', [3000, 1500], wide, [800, 400]],
  ['is cropped when it is too tall', [1200, 1800], wide, [600, 400]],
  ['is cropped when it is too wide', [8000, 1000], wide, [1200, 400]],
  ['is enlarged to a minimum', [200, 100], wide, [800, 400]],
  ['keeps its size with no format', [200, 100], undefined, [200, 100]],
  ['is never huge', [9600, 4800], undefined, [2400, 1200]],
])('a picture %s', (_case, [width, height], format, expected) => {
  expect(Object.values(fitSize({ width, height }, format))).toEqual(expected);
});

test('any picture fits any format, and its crop holds the focal point', () => {
  const side = fc.integer({ min: 1, max: 10_000 });
  const range = fc
    .tuple(side, side)
    .map((two) => two.sort((one, other) => one - other))
    .chain(([min, max]) => fc.constantFrom({}, { min }, { max }, { min, max }, { min, max: min }));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const property = fc.property(
    fc.record({ width: side, height: side }),
    fc.record({ width: range, height: range }),
    fc.record({ x: share, y: share }),
    (source, format, point) => {
      const size = fitSize(source, format);
      const crop = cropAround(point, source, size);
      for (const [axis, start, at] of [
        ['width', crop.left, point.x],
        ['height', crop.top, point.y],
      ]) {
        expect(size[axis]).toBeGreaterThanOrEqual(format[axis].min ?? 1);
        expect(size[axis]).toBeLessThanOrEqual(format[axis].max ?? 10_000);
        expect(start).toBeGreaterThanOrEqual(0);
        expect(start + crop[axis]).toBeLessThanOrEqual(source[axis]);
        expect(Math.abs(at * source[axis] - start - crop[axis] / 2)).toBeLessThanOrEqual(
          crop[axis] / 2 + 0.001,
        );
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['image/png', ['jpeg', 'png'], 'png'],
  ['image/gif', ['jpeg', 'png'], 'jpeg'],
  ['image/webp', [], 'webp'],
  ['image/tiff', [], 'jpeg'],
])('%s in a format of %j is %s', (mimeType, fileTypes, expected) => {
  expect(fitType(mimeType, { fileTypes })).toBe(expected);
});

import axe from 'axe-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { accentColors } from './accentColors';

const { Color, getContrast } = axe.commons.color;
const contrast = (...both) => getContrast(...both.map((text) => new Color().parseString(text)));

it('keeps text readable in light and dark, whatever the accent', () => {
  const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  fc.assert(
    fc.property(hex, (accent) => {
      const tokens = accentColors(accent);
      [
        ['#ffffff', '#f6f6f8'],
        ['#212329', '#111216'],
      ].forEach((grounds, scheme) => {
        const token = (name) => tokens[`--color-accent${name}`].match(/rgb\(.*?\)/g)[scheme];
        for (const ground of [...grounds, token('-soft')])
          expect(contrast(token('-text'), ground)).toBeGreaterThanOrEqual(4.5);
        for (const button of ['', '-hover'])
          expect(contrast('#ffffff', token(button))).toBeGreaterThanOrEqual(4.5);
      });
    }),
    { seed: 1, numRuns: 200, examples: [['#ffffff'], ['#000000'], ['#ffff00']] },
  );
});

it('leaves a colour that is dark enough as it is', () => {
  expect(accentColors('#1d6b57')['--color-accent']).toContain('light-dark(rgb(29 107 87)');
});

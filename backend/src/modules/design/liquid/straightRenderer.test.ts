import fc from 'fast-check';
import { Liquid } from 'liquidjs';
import { expect, test } from 'vitest';
import { createLiquid } from './createLiquid';
import { templateSource } from './templateSource';

const view = {
  text: '<a&b>',
  none: null,
  zero: 0,
  no: false,
  space: ' ',
  list: [1, '2', [3]],
  map: { key: 'x' },
};

const value = fc.constantFrom(
  ...Object.keys(view),
  ...'missing item made forloop.index forloop.last list.size list[1] map.key nil blank empty true 0 2 "2" (1..2)'.split(
    ' ',
  ),
);
const operator = fc.constantFrom('==', '!=', '>', '<', 'and', 'or', 'contains');
const condition = fc.oneof(
  value,
  fc.tuple(value, operator, value, operator, value).map((parts) => parts.join(' ')),
  fc.tuple(value, operator, value).map((parts) => parts.join(' ')),
);
const written = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

const { body } = fc.letrec((tie) => ({
  body: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ' text ',
      '{% break %}',
      '{% continue %}',
      '{% increment n %}',
      '{% cycle 1, 2 %}',
      '{%- comment %}x{% endcomment -%}',
    ),
    written(
      (one, filter) => `{{ ${one} ${filter} }}`,
      value,
      fc.constantFrom('', '| raw', '| size', '| default: text', '| join | upcase'),
    ),
    written((one) => `{% assign made = ${one} %}`, value),
    written((inner) => `{% capture made %}${inner}{% endcapture %}`, tie('body')),
    written(
      (list, inner) => `{% for item in ${list} %}${inner}{% else %}none{% endfor %}`,
      value,
      tie('body'),
    ),
    written(
      (tag, first, second, ...[a, b, c]) =>
        `{% ${tag} ${first} %}${a}{% elsif ${second} %}${b}{% else %}${c}{% end${tag} %}`,
      fc.constantFrom('if', 'unless'),
      condition,
      condition,
      tie('body'),
      tie('body'),
      tie('body'),
    ),
  ),
}));

test('templates give just what LiquidJS gives by itself', () => {
  const [ours, stock] = [
    createLiquid(templateSource(new Map())),
    new Liquid({ outputEscape: 'escape' }),
  ];
  const render = (liquid, template) => liquid.parseAndRenderSync(template, { ...view });
  fc.assert(
    fc.property(
      body,
      (template) => void expect(render(ours, template)).toBe(render(stock, template)),
    ),
    { seed: 1, numRuns: 1000 },
  );
});

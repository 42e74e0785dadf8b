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
  master: 'between',
};

const value = fc.constantFrom(
  ...Object.keys(view),
  ...'missing item made forloop forloop.index forloop.index0 forloop.rindex forloop.rindex0 forloop.first forloop.last forloop.parentloop.index list.size list[1] map.key map[text] map.constructor list.first.size given nil blank empty true 0 2 "2" (1..2)'.split(
    ' ',
  ),
);
const operator = fc.constantFrom('==', '!=', '>', '<', '>=', 'and not', 'and', 'or', 'contains');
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
      fc.constantFrom('', '| raw', '| size', '| default: text', '| join | upcase', '| escape'),
    ),
    written((one) => `{% assign made = ${one} %}`, value),
    written(
      (binding, one) => `{% render 'part' ${binding.replace('?', one)} %}`,
      fc.constantFrom('', ', given: ?', ', given, text: ?', 'with ? as given', 'for ? as given'),
      value,
    ),
    written((inner) => `{% block main %}${inner}{{ block.super }}{% endblock %}`, tie('body')),
    written((inner) => `{% capture made %}${inner}{% endcapture %}`, tie('body')),
    written(
      (list, inner) => `{% for item in ${list} %}${inner}{% else %}none{% endfor %}`,
      fc.oneof(value, fc.constantFrom('list', 'list limit: 1', 'list offset: continue')),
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

const templates = {
  part: '[{{ given }} {{ text }} {{ made }} {{ forloop.index }}{% assign made = 7 %}{{ made }}]',
  frame: '({% block main %}{{ text }}{% endblock %}|{% block %}{% endblock %})',
  between:
    "{% layout 'frame', given: 1 %}<{% block main %}{{ given }}{{ block.super }}{% endblock %}>",
};

const layouts = fc.oneof(
  fc.constant(''),
  fc
    .constantFrom(
      "'frame'",
      "'between'",
      "'frame', made: 5",
      "'{{ master }}'",
      'master',
      'missing',
      'none',
    )
    .map((file) => `{% layout ${file} %}`),
);

test('templates give just what LiquidJS gives by itself', () => {
  const files = Object.entries(templates).map(([name, text]) => [
    `${name}.liquid`,
    Buffer.from(text),
  ]);
  const [ours, stock] = [
    createLiquid(templateSource(new Map(files))),
    new Liquid({ outputEscape: 'escape', templates }),
  ];
  function render(liquid, template) {
    try {
      return liquid.parseAndRenderSync(template, {}, { globals: view });
    } catch (error) {
      return new Error(error.message.split(/, (file|line):/)[0]);
    }
  }
  fc.assert(
    fc.property(layouts, body, (layout, rest) => {
      expect(render(ours, layout + rest)).toEqual(render(stock, layout + rest));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

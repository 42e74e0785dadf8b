import { expect, onTestFinished, test, vi } from 'vitest';
import { createLiquid } from './createLiquid';
import { lasting, memoryKey } from './reuseOutput';
import { globalsOf } from './tags';
import { templateSource } from './templateSource';

/** Renders pages that share a memory. `reads` counts how often the partials got as far as `site.name`. */
function siteWith(part, { template = "{% render 'part' %}", room = 1000 } = {}) {
  const files = {
    'part.liquid': part,
    'inner.liquid': '{{ page.title }}',
    'page.liquid': template,
  };
  const liquid = createLiquid(
    templateSource(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
  );
  const reads = vi.fn(() => 'Site');
  const frame = {
    site: lasting({ name: reads }),
    [memoryKey]: lasting({ outputs: new Map(), room }),
  };
  const surroundings = lasting({ slots: new Map([['foot', { file: 'part' }]]) });
  function render(title, own = {}) {
    const parts = { placeholders: { main: title }, fields: { main: title } };
    const globals = globalsOf({ ...frame, page: { title }, ...own }, surroundings, parts);
    return liquid.renderFileSync('page', {}, { globals });
  }
  return { render, reads };
}

test.each(["{% render 'part' %}", '{% slot "foot" %}'])(
  '%s renders once what is the same on every page',
  (template) => {
    const { render, reads } = siteWith('{{ site.name }}', { template });
    expect([render('One'), render('Two')]).toEqual(['Site', 'Site']);
    expect(reads).toHaveBeenCalledOnce();
  },
);

test.each([
  '{{ page.title }}',
  '{{ ["page"].title }}',
  '{% echo page.title %}',
  '{% placeholder "main" %}',
  '{% field "main" %}',
  "{% render 'inner' %}",
  "{% include 'inner' %}",
  '{{ missing | default: page.title }}',
])('%s is never shown on another page', (part) => {
  const { render } = siteWith(part);
  expect([render('One'), render('Two')]).toEqual(['One', 'Two']);
});

test('a partial follows what it is given, and a value that was missing before', () => {
  const { render } = siteWith('{{ title }}{{ visitor.name }}', {
    template: "{% render 'part', title: page.title %}",
  });
  const pages = [render('One'), render('Two'), render('One', { visitor: { name: '!' } })];
  expect([...pages, render('One')]).toEqual(['One', 'Two', 'One!', 'One']);
});

test('a partial that is given an object sees it change', () => {
  const { render } = siteWith('{{ given.count }}', {
    template: "{% render 'part', given: stock %}",
  });
  const stock = { count: 1 };
  expect(render('One', { stock })).toBe('1');
  stock.count++;
  expect(render('One', { stock })).toBe('2');
});

test('a partial that tells the time is rendered anew', () => {
  onTestFinished(() => void vi.useRealTimers());
  const { render } = siteWith('{{ "now" | date: "%Y" }}');
  const years = ['2030', '2031'].map((year) => (vi.setSystemTime(`${year}-06-01`), render('One')));
  expect(years).toEqual(['2030', '2031']);
});

test.each([
  ['draws by chance', '{{ site.name | sample }}', 1000],
  ['does not fit', '{{ site.name }}', 3],
])('a partial that %s is rendered anew', (_, part, room) => {
  const { render, reads } = siteWith(part, { room });
  render('One');
  render('Two');
  expect(reads).toHaveBeenCalledTimes(2);
});

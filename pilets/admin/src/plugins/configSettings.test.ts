import { expect, test } from 'vitest';
import { configOf, nameProblem, settingsOf, valueProblem } from './configSettings';

test('a config comes back from its settings as it was', () => {
  const config = { a: '20', b: 1.5, c: false, d: null, e: [{ f: 1 }], g: 'one\ntwo', h: '' };
  const settings = settingsOf(config);
  expect(settings.map(({ kind }) => kind).join(' ')).toBe(
    'text number boolean json json json text',
  );
  expect(settings.map(valueProblem).filter(Boolean)).toEqual([]);
  expect(configOf([...settings, { name: '', kind: 'number', text: '' }])).toEqual(config);
});

test.each([
  ['number', ''],
  ['number', '1,5'],
  ['number', 'Infinity'],
  ['json', '[1'],
])('the %s "%s" is refused', (kind, text) => {
  expect(valueProblem({ name: 'size', kind, text })).toMatch(/^Enter/);
});

test('a value needs a name of its own', () => {
  const all = ['size', 'size ', ''].map((name) => ({ name, kind: 'text', text: 'large' }));
  expect(all.map((setting) => nameProblem(setting, all))).toEqual([
    undefined,
    'Another setting has this name.',
    'Enter a name.',
  ]);
});

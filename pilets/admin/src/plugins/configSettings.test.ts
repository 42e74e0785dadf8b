import { expect, test } from 'vitest';
import {
  areValid,
  blankSetting,
  configOf,
  flatten,
  problemsOf,
  settingsOf,
  withKind,
} from './configSettings';

const number = (text, name = '') => ({ ...blankSetting(name), kind: 'number', text });

test('a config comes back from its settings as it was', () => {
  const config = {
    a: '20',
    b: 1.5,
    c: false,
    d: null,
    e: [{ f: 1 }, '', []],
    g: 'one\ntwo',
    h: '',
    i: {},
  };
  const settings = settingsOf(config);
  expect(settings.map(({ kind }) => kind).join(' ')).toBe(
    'text number boolean nothing list text text group',
  );
  expect(areValid(settings)).toBe(true);
  expect(configOf([...settings, number('')])).toEqual(config);
});

test.each(['', '1,5', 'Infinity'])('the number "%s" is refused, however deep it is', (text) => {
  const [map] = settingsOf({ map: { zooms: [1] } });
  map.parts[0].parts.push(number(text));
  expect(problemsOf(number(text)).value).toMatch(/^Enter a number/);
  expect(areValid([map])).toBe(false);
});

test('a value needs a name of its own', () => {
  const all = ['size', 'size ', ''].map((name) => number('1', name));
  expect(all.map((setting) => problemsOf(setting, all).name)).toEqual([
    undefined,
    'Another setting has this name.',
    'Enter a name.',
  ]);
});

test('a list that becomes a group needs names, and loses nothing on the way back', () => {
  const [list] = settingsOf({ sizes: [1, 2] });
  const group = withKind(list, 'group');
  expect(areValid([group])).toBe(false);
  expect(configOf([withKind(withKind(group, 'text'), 'list')])).toEqual({ sizes: [1, 2] });
});

test('each value is shown with the way to it', () => {
  expect(flatten(settingsOf({ map: { layers: ['sea', 'land'] }, pins: [{ x: 3 }] }))).toEqual([
    { path: 'map › layers', text: 'sea, land' },
    { path: 'pins › 1 › x', text: '3' },
  ]);
});

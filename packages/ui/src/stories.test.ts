import { expect, test } from 'vitest';
import * as Kit from './index';

const sources = import.meta.glob(['./**/*.stories.tsx', './samples/Sandbox.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const stories = Object.values(sources).join('\n');

const isClass = (value) => String(value).startsWith('class');
const isShown = (name) => new RegExp(`(<|component: )(Kit\\.)?${name}\\b`).test(stories);

test('every component has a story, an input perhaps through its field', () => {
  const components = Object.keys(Kit).filter((name) => /^[A-Z]/.test(name) && !isClass(Kit[name]));
  const missing = components.filter(
    (name) => !isShown(name) && !isShown(name.replace(/Input$/, 'Field')),
  );
  expect(components).toContain('Explorer');
  expect(missing).toEqual([]);
});

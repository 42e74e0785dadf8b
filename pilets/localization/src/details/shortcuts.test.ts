import { expect, test } from 'vitest';
import { commandOf } from './shortcuts';

const modShift = { ctrlKey: true, shiftKey: true };

test.each([
  ['Ctrl-Enter', { key: 'Enter', ctrlKey: true }, 'next'],
  ['⌘-Enter', { key: 'Enter', metaKey: true }, 'next'],
  ['Ctrl-Shift-Enter', { key: 'Enter', ...modShift }, 'approveAndNext'],
  ['F on an Arabic keyboard', { key: '[', code: 'KeyF', ...modShift }, 'copySource'],
  ['F on a Dvorak keyboard', { key: 'F', code: 'KeyY', ...modShift }, 'copySource'],
  ['U on a Dvorak keyboard', { key: 'U', code: 'KeyF', ...modShift }, undefined],
  ['AltGr-Shift-F', { key: 'F', code: 'KeyF', altKey: true, ...modShift }, undefined],
  ['a line break', { key: 'Enter', shiftKey: true }, undefined],
  ['a key of an input method', { key: 'Enter', ctrlKey: true, isComposing: true }, undefined],
])('%s', (_name, keys, command) => {
  expect(commandOf(new KeyboardEvent('keydown', keys))).toBe(command);
});

import { act, renderHook } from '@testing-library/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { usePreference } from './usePreference';

const open = (name) => renderHook(() => usePreference(name)).result;

test('a choice reaches all who use its name, now or later, and no one else', () => {
  const [chooser, reader, stranger] = [open('layout'), open('layout'), open('theme')];
  act(() => chooser.current[1]('wide'));
  const values = [chooser, reader, open('layout'), stranger].map(({ current }) => current[0]);
  expect(values).toEqual(['wide', 'wide', 'wide', null]);
});

test('a choice holds on the screen where the browser refuses storage', () => {
  for (const method of ['getItem', 'setItem']) {
    const refusing = vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    onTestFinished(() => refusing.mockRestore());
  }
  const preference = open('panes');
  act(() => preference.current[1]('open'));
  expect(preference.current[0]).toBe('open');
});

import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { usePreference } from './usePreference';

const open = (name) => renderHook(() => usePreference(name)).result;

test('a choice reaches all who use its name, now or later, and no one else', () => {
  const [chooser, reader, stranger] = [open('layout'), open('layout'), open('theme')];
  act(() => chooser.current[1]('wide'));
  const values = [chooser, reader, open('layout'), stranger].map(({ current }) => current[0]);
  expect(values).toEqual(['wide', 'wide', 'wide', null]);
});

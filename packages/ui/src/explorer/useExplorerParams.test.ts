import { act, renderHook } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { useExplorerParams } from './useExplorerParams';

test('changes that come faster than the URL follows are all kept', () => {
  const filters = [{ name: 'rating', label: 'Rating', options: [] }];
  const { result } = renderHook(() => useExplorerParams(filters, []), { wrapper: MemoryRouter });
  const { setValues } = result.current;
  act(() => {
    setValues({ search: 'oak' });
    setValues({ rating: 'high' });
  });
  expect(result.current.values).toEqual({ search: 'oak', rating: 'high' });
});

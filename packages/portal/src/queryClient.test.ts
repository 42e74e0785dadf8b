import { QueryObserver } from '@tanstack/react-query';
import { expect, onTestFinished, test, vi } from 'vitest';
import { queryClient } from './queryClient';

test('a change during the first read of a query has it read again', async () => {
  let stored = 'old';
  let answerFirst;
  const firstIsDue = new Promise((resolve) => (answerFirst = resolve));
  async function queryFn() {
    const seen = stored;
    await firstIsDue;
    return seen;
  }
  const observer = new QueryObserver(queryClient, { queryKey: ['notes', 1], queryFn });
  onTestFinished(observer.subscribe(() => undefined));

  stored = 'new';
  const invalidated = queryClient.invalidateQueries({ queryKey: ['notes'] });
  answerFirst();
  await invalidated;
  expect(observer.getCurrentResult().data).toBe('new');
});

test('what is cached is read again after a frame, and what is known to be outdated at once', async () => {
  const queryFn = vi.fn(() => 'read');
  const query = { queryKey: ['notes', 2], queryFn };
  queryClient.setQueryData(query.queryKey, 'cached');

  const checked = queryClient.fetchQuery(query);
  expect(queryFn).not.toHaveBeenCalled();
  expect(await checked).toBe('read');

  void queryClient.invalidateQueries({ queryKey: query.queryKey, refetchType: 'all' });
  expect(queryFn).toHaveBeenCalledTimes(2);
});

import { useQueries, useQueryClient, type QueryKey } from '@tanstack/react-query';
import { useState } from 'react';
import type { List } from './explorerTypes';

const pageSize = 100;

export interface Rows<Item> {
  /** Undefined until the first answer. */
  totalCount?: number;
  at: (index: number) => Item | undefined;
  /** The rows of the search before, shown until this one is answered. */
  isOutdated: boolean;
  error: unknown;
}

/** Loads the pages that hold the rows in `range`. The first page is always held, for the count. */
export function useRows<Item>(
  listKey: QueryKey,
  range: { first: number; last: number },
  load: (page: { offset: number; limit: number }) => Promise<List<Item>>,
): Rows<Item> {
  const queryClient = useQueryClient();
  const pageOf = (index: number): number => Math.floor(index / pageSize);
  const pages = useQueries({
    queries: [...new Set([0, pageOf(range.first), pageOf(range.last)])].map((page) => ({
      queryKey: [...listKey, page],
      queryFn: () => load({ offset: page * pageSize, limit: pageSize }),
      // A row may show anything, such as another module's state, so any change has it read again.
      meta: { follows: 'everything' as const },
      // Rows are read from the cache below, where React Query cannot see that they are in use.
      notifyOnChangeProps: ['data' as const, 'error' as const],
    })),
  });

  const firstPage = pages[0]?.data;
  const [lastAnswer, setLastAnswer] = useState(firstPage);
  if (firstPage && firstPage !== lastAnswer) setLastAnswer(firstPage);

  const error = pages.find((page) => page.error)?.error;
  if (!firstPage) {
    const shown = error ? undefined : lastAnswer;
    return { totalCount: shown?.totalCount, at: (i) => shown?.items[i], isOutdated: true, error };
  }
  return {
    totalCount: firstPage.totalCount,
    at: (index) =>
      queryClient.getQueryData<List<Item>>([...listKey, pageOf(index)])?.items[index % pageSize],
    isOutdated: false,
    error,
  };
}

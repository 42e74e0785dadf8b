import {
  QueryClient,
  type InvalidateOptions,
  type InvalidateQueryFilters,
  type QueryKey,
  type QueryPersister,
} from '@tanstack/react-query';
import { errorCode, isWorthRetrying } from '@waystation/ui';

/** React Query starts a read again on a change, except a query's first, whose answer may be as old. */
class PortalQueryClient extends QueryClient {
  override async invalidateQueries<Key extends QueryKey>(
    filters?: InvalidateQueryFilters<Key>,
    options?: InvalidateOptions,
  ): Promise<void> {
    const firstReads = this.getQueryCache()
      .findAll(filters)
      .filter(({ state }) => state.fetchStatus === 'fetching' && state.data === undefined);
    await Promise.all([
      super.invalidateQueries(filters, options),
      ...firstReads.map(async (query) => {
        await Promise.allSettled([query.promise]);
        await super.invalidateQueries(
          { ...filters, predicate: (other) => other === query },
          options,
        );
      }),
    ]);
  }
}

/** A hidden tab paints nothing, so this does not wait long. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}

/** A station that comes back shows what it had first, and then asks whether that still holds. */
const paintFirst: QueryPersister = async (read, context, { state }) => {
  if (state.data !== undefined && !state.isInvalidated) await afterPaint();
  return read(context);
};

/**
 * The cache that all stations share, for use outside components.
 *
 * @example breadcrumb: async ({ id }) => (await queryClient.ensureQueryData(noteQuery(id)))?.title
 */
export const queryClient: QueryClient = new PortalQueryClient({
  defaultOptions: {
    // The server may be on this machine, so the browser's idea of being offline is no guide.
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      persister: paintFirst,
      gcTime: 30 * 60_000,
      retry: (failures, error) =>
        failures < 2 && isWorthRetrying(error) && errorCode(error) !== 'UNAUTHENTICATED',
    },
    mutations: { networkMode: 'always' },
  },
});

import {
  QueryClient,
  type InvalidateOptions,
  type InvalidateQueryFilters,
  type QueryKey,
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
      gcTime: 30 * 60_000,
      retry: (failures, error) =>
        failures < 2 && isWorthRetrying(error) && errorCode(error) !== 'UNAUTHENTICATED',
    },
    mutations: { networkMode: 'always' },
  },
});

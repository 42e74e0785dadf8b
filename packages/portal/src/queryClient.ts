import { QueryClient } from '@tanstack/react-query';
import { errorCode, isWorthRetrying } from '@waystation/ui';

/**
 * The cache that all stations share, for use outside components.
 *
 * @example breadcrumb: async ({ id }) => (await queryClient.ensureQueryData(noteQuery(id)))?.title
 */
export const queryClient = new QueryClient({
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

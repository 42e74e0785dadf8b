import { hasPermissions, useViewer, type SearchApi, type SearchProvider } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { untilUnloaded } from '../untilUnloaded';

const providers = new Registry<SearchProvider>();

export const createSearchApi: PiralPlugin<SearchApi> = () => (pilet) => ({
  registerSearchProvider: (provider) =>
    untilUnloaded(pilet, providers.add(provider.name, provider)),
});

/** The providers that the viewer may ask. */
export function useSearchProviders(): SearchProvider[] {
  const viewer = useViewer();
  const all = inOrder(useStore(providers.current).values());
  return all.filter(({ permissions }) => hasPermissions(viewer, permissions));
}

import { hasPermissions, useViewer, type SearchApi, type SearchProvider } from '@waystation/portal';
import { inOrder, Registry } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { checkRegistration } from '../checkRegistration';
import { withContainedIcon } from '../containment';
import { register } from '../register';

const providers = new Registry<SearchProvider>();

export const createSearchApi: PiralPlugin<SearchApi> = (context) => (pilet) => ({
  registerSearchProvider(provider) {
    checkRegistration(provider, ['name', 'label']);
    return register(pilet, providers, provider.name, {
      ...withContainedIcon(context, pilet, provider),
      async search(text, options) {
        const results = await provider.search(text, options);
        for (const result of results) checkRegistration(result, ['label', 'path']);
        return results;
      },
    });
  },
});

/** The providers that the viewer may ask. */
export function useSearchProviders(): SearchProvider[] {
  const viewer = useViewer();
  const all = inOrder(useStore(providers.current).values());
  return all.filter(({ permissions }) => hasPermissions(viewer, permissions));
}

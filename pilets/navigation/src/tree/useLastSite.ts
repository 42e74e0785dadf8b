import { usePreference } from '@waystation/ui';

/** The id of the site whose tree was open last. */
export function useLastSite(): ReturnType<typeof usePreference> {
  return usePreference('last-site');
}

import { queryClient } from './queryClient';

/** Asks for the breadcrumbs again, after renaming something that is not the station's title. */
export function refreshBreadcrumbs(): void {
  void queryClient.invalidateQueries({ queryKey: ['breadcrumb'] });
}

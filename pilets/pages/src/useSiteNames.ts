import { useQuery } from '@tanstack/react-query';
import { sitesQuery } from './pagesApi';

/** Turns the keys of sites into their names, as one phrase. */
export function useSiteNames(): (keys: readonly string[]) => string {
  const { data: sites = [] } = useQuery(sitesQuery);
  return (keys) =>
    new Intl.ListFormat('en').format(
      keys.map((key) => sites.find((site) => site.key === key)?.name ?? key),
    );
}

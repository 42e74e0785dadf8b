import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import type { Option } from '@waystation/ui';

/** The active locales, the default first. */
export function useLocaleOptions(): Option[] {
  const { data: locales = [] } = useQuery(localesQuery);
  return locales
    .filter(({ isActive }) => isActive)
    .map(({ tag, name }) => ({ value: tag, label: name }));
}

import { queryOptions, useQuery } from '@tanstack/react-query';
import type { Option } from '@waystation/ui';
import { graphql, type ResultOf } from './graphql';
import { request } from './request';

const localesDocument = graphql(`
  query Locales {
    locales {
      tag
      name
      direction
      isDefault
      isActive
      fallback
    }
  }
`);

export type Locale = ResultOf<typeof localesDocument>['locales'][number];

/**
 * The installation's locales, the default first.
 *
 * @example const { data: locales } = useQuery(localesQuery);
 */
export const localesQuery = queryOptions({
  queryKey: ['locales'],
  queryFn: async () => (await request(localesDocument)).locales,
});

export function localeOption({ tag, name }: Locale): Option {
  return { value: tag, label: name };
}

/**
 * The active locales, the default first.
 *
 * @example <SelectField name="locale" label="Locale" options={useLocaleOptions()} />
 */
export function useLocaleOptions(): Option[] {
  const { data: locales = [] } = useQuery(localesQuery);
  return locales.filter(({ isActive }) => isActive).map(localeOption);
}

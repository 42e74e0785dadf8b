import { queryOptions } from '@tanstack/react-query';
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

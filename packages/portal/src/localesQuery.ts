import { queryOptions } from '@tanstack/react-query';
import { graphql } from './graphql';
import { request } from './request';

const localeChoicesDocument = graphql(`
  query LocaleChoices {
    locales {
      tag
      name
      isActive
    }
  }
`);

/**
 * The installation's locales, the default first.
 *
 * @example const { data: locales } = useQuery(localesQuery);
 */
export const localesQuery = queryOptions({
  queryKey: ['locales', 'choices'],
  queryFn: async () => (await request(localeChoicesDocument)).locales,
});

import { queryOptions } from '@tanstack/react-query';
import { graphql, request, type ResultOf } from '@waystation/portal';

const overviewDocument = graphql(`
  query LocalizationOverview {
    localizationOverview {
      serviceId
      entityType
      typeTitle
      locale
      entityCount
      wordCount
      approvedWordCount
      tallies {
        state
        entityCount
        wordCount
      }
    }
  }
`);

export type Cell = ResultOf<typeof overviewDocument>['localizationOverview'][number];

export const overviewQuery = queryOptions({
  queryKey: ['localization', 'overview'],
  queryFn: async () => (await request(overviewDocument)).localizationOverview,
  meta: { follows: ['workflow'] },
});

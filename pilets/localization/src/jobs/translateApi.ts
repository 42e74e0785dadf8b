import type { UseQueryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';

const planDocument = graphql(`
  query TranslationPlan($selection: PageSelection!) {
    translationPlan(selection: $selection) {
      moduleTitle
      pages {
        id
        title
        copies {
          locale
          exists
          isDetached
          obstacle
        }
      }
    }
    relationTypes {
      key
      name
      isCircle
      isBuiltIn
    }
  }
`);

const translateDocument = graphql(`
  mutation TranslatePages(
    $selection: PageSelection!
    $locales: [String!]!
    $isDetached: Boolean
    $relationTypes: [String!]
  ) {
    translatePages(
      selection: $selection
      locales: $locales
      isDetached: $isDetached
      relationTypes: $relationTypes
    ) {
      createdCount
      pageIds
      localizationIds
      job {
        id
        state
        message
      }
    }
  }
`);

type Variables = VariablesOf<typeof translateDocument>;

export type Plan = ResultOf<typeof planDocument>;
export type PlannedPage = Plan['translationPlan']['pages'][number];

export function planQuery(selection: Variables['selection']): UseQueryOptions<Plan> {
  return {
    queryKey: ['translation plan', selection],
    queryFn: () => request(planDocument, { selection }),
    gcTime: 0,
  };
}

export async function translatePages(
  variables: Variables,
): Promise<ResultOf<typeof translateDocument>['translatePages']> {
  const start = (await request(translateDocument, variables)).translatePages;
  void queryClient.invalidateQueries({ queryKey: ['pages'] });
  return start;
}

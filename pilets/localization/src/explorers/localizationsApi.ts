import { queryOptions } from '@tanstack/react-query';
import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List } from '@waystation/ui';

const localizationsDocument = graphql(`
  query Localizations(
    $filter: LocalizationFilter
    $sort: LocalizationSort
    $offset: Int
    $limit: Int
  ) {
    localizations(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        wordCount
        assignment {
          userId
          assignee
          dueAt
        }
        serviceId
        entityType
        entityId
        entityTitle
        typeTitle
        locale
        updatedAt
        progress {
          total
          untranslated
          reviewPending
          approved
          rejected
          outdated
        }
      }
      totalCount
    }
  }
`);

const definitionsDocument = graphql(`
  query EntityDefinitions {
    entityDefinitions {
      serviceId
      entityType
      title
    }
  }
`);

type Variables = VariablesOf<typeof localizationsDocument>;

export type LocalizationRow = ResultOf<
  typeof localizationsDocument
>['localizations']['items'][number];
export type LocalizationFilter = NonNullable<Variables['filter']>;
export type LocalizationSortKey = NonNullable<Variables['sort']>['by'];

export async function listLocalizations(variables: Variables): Promise<List<LocalizationRow>> {
  return (await request(localizationsDocument, variables)).localizations;
}

export const definitionsQuery = queryOptions({
  queryKey: ['localization', 'definitions'],
  queryFn: async () => (await request(definitionsDocument)).entityDefinitions,
});

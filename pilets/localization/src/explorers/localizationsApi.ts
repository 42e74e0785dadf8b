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
type Item = ResultOf<typeof localizationsDocument>['localizations']['items'][number];

export type LocalizationRow = Item & { id: string };
export type LocalizationFilter = NonNullable<Variables['filter']>;
export type LocalizationSortKey = NonNullable<Variables['sort']>['by'];

export async function listLocalizations(variables: Variables): Promise<List<LocalizationRow>> {
  const { items, totalCount } = (await request(localizationsDocument, variables)).localizations;
  const idOf = ({ serviceId, entityType, entityId, locale }: Item): string =>
    JSON.stringify([serviceId, entityType, entityId, locale]);
  return { items: items.map((item) => ({ ...item, id: idOf(item) })), totalCount };
}

export const definitionsQuery = queryOptions({
  queryKey: ['localization', 'definitions'],
  queryFn: async () => (await request(definitionsDocument)).entityDefinitions,
});

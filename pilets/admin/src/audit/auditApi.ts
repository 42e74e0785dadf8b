import { queryOptions } from '@tanstack/react-query';
import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List, Option } from '@waystation/ui';
import { itemFields, itemOption } from '../ItemName';

const entriesDocument = graphql(
  `
    query AuditEntries(
      $filter: AuditEntryFilter
      $sort: AuditEntrySort
      $offset: Int
      $limit: Int
    ) {
      auditEntries(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          id
          at
          actorName
          phrase
          summary
          subject {
            ...ItemFields
          }
        }
        totalCount
      }
    }
  `,
  [itemFields],
);

const actionsDocument = graphql(`
  query AuditActions {
    auditActions {
      action
      phrase
    }
  }
`);

const subjectsDocument = graphql(
  `
    query AuditSubjects($search: String!) {
      auditSubjects(search: $search) {
        ...ItemFields
      }
    }
  `,
  [itemFields],
);

export type Entry = ResultOf<typeof entriesDocument>['auditEntries']['items'][number];

export async function listEntries(
  variables: VariablesOf<typeof entriesDocument>,
): Promise<List<Entry>> {
  return (await request(entriesDocument, variables)).auditEntries;
}

export const actionsQuery = queryOptions({
  queryKey: ['audit', 'actions'],
  async queryFn(): Promise<Option[]> {
    const { auditActions } = await request(actionsDocument);
    return auditActions
      .map(({ action, phrase }) => ({ value: action, label: phrase }))
      .sort((one, other) => one.label.localeCompare(other.label));
  },
});

/** By words of their names, or by id. */
export async function searchSubjects(search: string): Promise<Option[]> {
  return (await request(subjectsDocument, { search })).auditSubjects.map(itemOption);
}

import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List, Selection } from '@waystation/ui';

const entriesDocument = graphql(`
  query MemoryEntries($filter: MemoryFilter, $sort: MemorySort, $offset: Int, $limit: Int) {
    memoryEntries(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        sourceLocale
        source
        locale
        target
        origin
        isImported
        updatedAt
      }
      totalCount
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteMemoryEntries($selection: MemorySelection!) {
    deleteMemoryEntries(selection: $selection)
  }
`);

type Variables = VariablesOf<typeof entriesDocument>;

type MemoryEntry = ResultOf<typeof entriesDocument>['memoryEntries']['items'][number];
export type MemoryFilter = NonNullable<Variables['filter']>;

export const memoryKey = ['memory'];

export async function listMemory(variables: Variables): Promise<List<MemoryEntry>> {
  return (await request(entriesDocument, variables)).memoryEntries;
}

export async function deleteMemoryEntries(selection: Selection<MemoryFilter>): Promise<number> {
  return (await request(deleteDocument, { selection })).deleteMemoryEntries;
}

import { queryOptions } from '@tanstack/react-query';
import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List, Selection } from '@waystation/ui';

const itemsDocument = graphql(`
  query DeletedItems(
    $filter: DeletedItemFilter
    $sort: DeletedItemSort
    $offset: Int
    $limit: Int
  ) {
    deletedItems(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
      items {
        id
        type
        title
        name
        deletedBy
        deletedAt
      }
      totalCount
    }
  }
`);

const typesDocument = graphql(`
  query RecyclableTypes {
    recyclableTypes {
      type
      title
    }
  }
`);

const restoreOneDocument = graphql(`
  mutation RestoreDeletedItem($id: ID!, $name: String) {
    restoreDeletedItem(id: $id, name: $name)
  }
`);

const restoreManyDocument = graphql(`
  mutation RestoreDeletedItems($selection: DeletedItemSelection!) {
    restoreDeletedItems(selection: $selection) {
      restoredCount
      refusals {
        title
        message
      }
    }
  }
`);

const eraseDocument = graphql(`
  mutation EraseDeletedItems($selection: DeletedItemSelection!) {
    eraseDeletedItems(selection: $selection)
  }
`);

export type DeletedItem = ResultOf<typeof itemsDocument>['deletedItems']['items'][number];
export type BinFilter = NonNullable<VariablesOf<typeof itemsDocument>['filter']>;
export type RestoreReport = ResultOf<typeof restoreManyDocument>['restoreDeletedItems'];

export const binKey = ['recycle-bin'];

export const typesQuery = queryOptions({
  queryKey: ['recyclable types'],
  queryFn: async () => (await request(typesDocument)).recyclableTypes,
});

export async function listDeletedItems(
  variables: VariablesOf<typeof itemsDocument>,
): Promise<List<DeletedItem>> {
  return (await request(itemsDocument, variables)).deletedItems;
}

export async function restoreItem(id: string, name?: string): Promise<void> {
  await request(restoreOneDocument, { id, name });
  // Other stations remember it as gone.
  await queryClient.invalidateQueries();
}

export async function restoreItems(selection: Selection<BinFilter>): Promise<RestoreReport> {
  const { restoreDeletedItems } = await request(restoreManyDocument, { selection });
  await queryClient.invalidateQueries();
  return restoreDeletedItems;
}

export async function eraseItems(selection: Selection<BinFilter>): Promise<number> {
  const { eraseDeletedItems } = await request(eraseDocument, { selection });
  await queryClient.invalidateQueries({ queryKey: binKey });
  return eraseDeletedItems;
}

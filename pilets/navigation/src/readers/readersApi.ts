import { graphql, queryClient, request, type ResultOf } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';

const protectionDocument = graphql(`
  query Protection($kind: LimitedKind!, $id: ID!) {
    protection(kind: $kind, id: $id) {
      canChange
      groups {
        id
        name
      }
      inherited {
        id
        kind
        label
        isLive
        groups {
          id
          name
        }
      }
    }
  }
`);

const limitedNodesDocument = graphql(`
  query LimitedNodes($siteId: ID!) {
    site(id: $siteId) {
      navigation {
        limitedNodeIds
      }
    }
  }
`);

const setReadersDocument = graphql(`
  mutation SetReaders($kind: LimitedKind!, $id: ID!, $groupIds: [ID!]!) {
    setReaders(kind: $kind, id: $id, groupIds: $groupIds)
  }
`);

export type Protection = NonNullable<ResultOf<typeof protectionDocument>['protection']>;

export interface LimitedItem {
  kind: Protection['inherited'][number]['kind'];
  id: string;
}

export function protectionQuery(
  item: LimitedItem,
): EntityQuery<Protection> & { meta: { follows: string[] } } {
  return {
    queryKey: ['readers', item.kind, item.id],
    queryFn: async () => (await request(protectionDocument, item)).protection,
    meta: { follows: ['readers', 'navigation'] },
  };
}

export function limitedNodesQuery(
  siteId: string,
): EntityQuery<string[]> & { meta: { follows: string[] } } {
  return {
    queryKey: ['readers', 'nodes of', siteId],
    queryFn: async () =>
      (await request(limitedNodesDocument, { siteId })).site?.navigation.limitedNodeIds ?? null,
    meta: { follows: ['readers'] },
  };
}

export async function setReaders(item: LimitedItem, groupIds: string[]): Promise<void> {
  await request(setReadersDocument, { ...item, groupIds });
  await queryClient.invalidateQueries({ queryKey: ['readers'] });
}

import type { FetchQueryOptions } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';
import { readNode, type NodeDetails } from './nodeApi';
import { readPending, readTree, type Pending, type SiteTree, type TreeNode } from './treeApi';

// A large tree is slow to read, so an edit shows in the one at hand, and never waits for that.

const allTrees = ['navigation', 'tree'];
const allNodes = ['navigation', 'node'];

/** An edit is reported under its node's id, which the keys of a whole site do not have. */
const meta = { follows: ['navigation'] };

type SiteQuery<Data> = EntityQuery<Data> & Pick<FetchQueryOptions, 'meta'> & { staleTime?: number };

export function treeQuery(siteId: string): SiteQuery<SiteTree> {
  return {
    queryKey: [...allTrees, siteId],
    queryFn: () => readTree(siteId),
    staleTime: 2000,
    meta,
  };
}

/** What publishing would change. */
export function pendingQuery(siteId: string): SiteQuery<Pending> {
  return { queryKey: ['navigation', 'pending', siteId], queryFn: () => readPending(siteId), meta };
}

export function nodeQuery(id: string): EntityQuery<NodeDetails> {
  return { queryKey: [...allNodes, id], queryFn: () => readNode(id) };
}

/** A node never changes site, so a tree that is loaded answers at once. */
export function siteIdQuery(nodeId: string): FetchQueryOptions<string | null> {
  return {
    queryKey: ['navigation', 'site of', nodeId],
    queryFn: async () => (await queryClient.fetchQuery(nodeQuery(nodeId)))?.siteId ?? null,
    initialData: () =>
      queryClient
        .getQueriesData<SiteTree | null>({ queryKey: allTrees })
        .find(([, site]) => site?.navigation.nodes.some(({ id }) => id === nodeId))?.[1]?.id,
    staleTime: Infinity,
  };
}

export function refreshPending(siteId: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: pendingQuery(siteId).queryKey });
}

export function refreshTree(siteId: string): Promise<void> {
  void refreshPending(siteId);
  void queryClient.invalidateQueries({ queryKey: allNodes });
  return queryClient.invalidateQueries({ queryKey: treeQuery(siteId).queryKey });
}

export async function changeNodes(
  siteId: string,
  change: (site: SiteTree) => TreeNode[],
): Promise<void> {
  const { queryKey } = treeQuery(siteId);
  // A read that began before the change must not land on top of it.
  if (queryClient.getQueryData(queryKey)) await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<SiteTree | null>(
    queryKey,
    (site) => site && { ...site, navigation: { nodes: change(site) } },
  );
}

/** Takes in a node that has been created or saved. One that the tree has keeps its place, as a move may be under way. */
export async function rememberNode(node: NodeDetails): Promise<void> {
  const { queryKey } = nodeQuery(node.id);
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData(queryKey, node);
  await changeNodes(node.siteId, ({ navigation: { nodes } }) => {
    const before = nodes.find(({ id }) => id === node.id);
    if (!before) return [...nodes, node];
    return nodes.with(nodes.indexOf(before), {
      ...node,
      parentId: before.parentId,
      menu: before.menu,
    });
  });
  void refreshPending(node.siteId);
}

import type { FetchQueryOptions } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import type { EntityQuery } from '@waystation/ui';
import { readNode, readTree, type SiteTree, type TreeNode } from './treeApi';

const allTrees = ['navigation', 'tree'];

export function treeQuery(siteId: string): EntityQuery<SiteTree> {
  return { queryKey: [...allTrees, siteId], queryFn: () => readTree(siteId) };
}

export function nodeIn(site: SiteTree | null | undefined, id: string): TreeNode | undefined {
  return site?.navigation.nodes.find((node) => node.id === id);
}

/** A node never changes site, so a tree that is loaded answers at once. */
export function siteIdQuery(nodeId: string): FetchQueryOptions<string | null> {
  return {
    queryKey: ['navigation', 'site of', nodeId],
    queryFn: async () => (await readNode(nodeId))?.siteId ?? null,
    initialData: () =>
      queryClient
        .getQueriesData<SiteTree | null>({ queryKey: allTrees })
        .find(([, site]) => nodeIn(site, nodeId))?.[1]?.id,
    staleTime: Infinity,
  };
}

export async function findNode(id: string): Promise<TreeNode | undefined> {
  const siteId = await queryClient.ensureQueryData(siteIdQuery(id));
  return siteId ? nodeIn(await queryClient.ensureQueryData(treeQuery(siteId)), id) : undefined;
}

export function refreshTree(siteId: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: treeQuery(siteId).queryKey });
}

/** Shows a change before the tree has been read again. */
export async function changeNodes(
  siteId: string,
  change: (nodes: TreeNode[]) => TreeNode[],
): Promise<void> {
  const { queryKey } = treeQuery(siteId);
  // A read that began before the change must not land on top of it.
  await queryClient.cancelQueries({ queryKey });
  queryClient.setQueryData<SiteTree | null>(
    queryKey,
    (site) =>
      site && { ...site, navigation: { ...site.navigation, nodes: change(site.navigation.nodes) } },
  );
}

import { useMutation } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import { errorMessage, notify, type Place } from '@waystation/ui';
import { moveNode } from './nodeApi';
import { nodesAfterMove, placeBelow } from './siteOutline';
import { changeNodes, refreshPending, refreshTree } from './treeCache';

/** The sites whose trees show a move that was refused. */
const misleading = new Set<string>();

/** Moves show at once, and reach the server one by one in their order. */
export function useMoveNode(siteId: string): (id: string, place: Place) => void {
  const mutationKey = ['navigation', 'move', siteId];
  const { mutate } = useMutation({
    mutationKey,
    scope: { id: mutationKey.join() },
    mutationFn: ({ id, parentId, index }: Place & { id: string }) =>
      moveNode({ id, index, ...placeBelow(parentId) }),
    onMutate: ({ id, ...place }) => changeNodes(siteId, (site) => nodesAfterMove(site, id, place)),
    onError(error) {
      misleading.add(siteId);
      notify({ tone: 'danger', title: 'The node was not moved', message: errorMessage(error) });
    },
    onSettled() {
      // Reading while moves are waiting would make the node jump back.
      if (queryClient.isMutating({ mutationKey }) > 1) return;
      void (misleading.delete(siteId) ? refreshTree(siteId) : refreshPending(siteId));
    },
  });
  return (id, place) => mutate({ id, ...place });
}

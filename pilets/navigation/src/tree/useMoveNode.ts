import { useMutation } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import { errorMessage, notify, Outline, type Place } from '@waystation/ui';
import { moveNode } from './treeApi';
import { changeNodes, refreshTree } from './treeCache';

/** Moves show at once, and reach the server one by one in their order. */
export function useMoveNode(siteId: string): (id: string, place: Place) => void {
  const mutationKey = ['navigation', 'move', siteId];
  const { mutate } = useMutation({
    mutationKey,
    scope: { id: mutationKey.join() },
    mutationFn: (move: Place & { id: string }) => moveNode(move),
    onMutate: ({ id, ...place }) =>
      changeNodes(siteId, (nodes) => new Outline(nodes).afterMove(id, place)),
    onError: (error) =>
      notify({ tone: 'danger', title: 'The node was not moved', message: errorMessage(error) }),
    onSettled() {
      // Reading while moves are waiting would make the node jump back.
      if (queryClient.isMutating({ mutationKey }) === 1) void refreshTree(siteId);
    },
  });
  return (id, place) => mutate({ id, ...place });
}

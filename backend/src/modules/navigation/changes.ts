import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../platform/groupBy';
import { rowOf, type TreeNode } from './tree';

export const changeKinds = [
  'ADDED',
  'REMOVED',
  'MOVED',
  'RENAMED',
  'REASSIGNED',
  'HIDDEN',
  'SHOWN',
  'RESTYLED',
  'RECONFIGURED',
  'TRANSLATED',
] as const;

type ChangeKind = (typeof changeKinds)[number];

/** How one node differs from what is live. */
export interface NodeChange {
  nodeId: string;
  label: string;
  kinds: ChangeKind[];
  /** Absent for a new node. */
  live?: { label: string; path: string };
}

type NodesById = ReadonlyMap<string, TreeNode>;

/** The longest run of `numbers`, not always adjacent, that rises. */
function longestRise(numbers: readonly number[]): Set<number> {
  const ends: number[] = [];
  const before = new Map<number, number | undefined>();
  for (const number of numbers) {
    const length = ends.findLastIndex((end) => end < number) + 1;
    before.set(number, ends[length - 1]);
    ends[length] = number;
  }
  const run = new Set<number>();
  for (let number = ends.at(-1); number !== undefined; number = before.get(number)) run.add(number);
  return run;
}

/** The fewest nodes whose moves explain the new order of their rows. Those that they passed have not moved. */
function reorderedIds(live: NodesById, next: readonly TreeNode[]): Set<string> {
  const places = new Map([...live.keys()].map((id, place) => [id, place]));
  const placeOf = ({ id }: TreeNode): number => places.get(id) ?? 0;
  const stayed = next.filter((node) => {
    const before = live.get(node.id);
    return before && rowOf(before) === rowOf(node);
  });
  return new Set(
    [...groupBy(stayed, rowOf).values()].flatMap((row) => {
      const inOrder = longestRise(row.map(placeOf));
      return row.filter((node) => !inOrder.has(placeOf(node))).map(({ id }) => id);
    }),
  );
}

function kindsOf(before: TreeNode, node: TreeNode, isReordered: boolean): ChangeKind[] {
  const differs = (...names: (keyof TreeNode)[]): boolean =>
    names.some(
      (name) => before[name] !== node[name] && !isDeepStrictEqual(before[name], node[name]),
    );
  const found: Partial<Record<ChangeKind, boolean>> = {
    MOVED: isReordered || differs('parentId', 'menu'),
    RENAMED: differs('label', 'slug'),
    REASSIGNED: differs(
      'pageId',
      'documentId',
      'externalUrl',
      'furtherPageIds',
      'furtherDocumentIds',
    ),
    HIDDEN: node.isHidden && !before.isHidden,
    SHOWN: before.isHidden && !node.isHidden,
    RESTYLED: differs('masterPage'),
    RECONFIGURED: differs('externalId', 'provider'),
    TRANSLATED: differs('translations'),
  };
  return changeKinds.filter((kind) => found[kind]);
}

function pathIn(nodes: NodesById, id: string | null): string {
  const node = id && nodes.get(id);
  return node ? `${pathIn(nodes, node.parentId)}/${node.slug}` : '';
}

/** `live` is in the order of its tree. */
export function changesBetween(live: NodesById, next: readonly TreeNode[]): NodeChange[] {
  const reordered = reorderedIds(live, next);
  const nextIds = new Set(next.map(({ id }) => id));

  function changeOf({ id, label }: TreeNode, kinds: ChangeKind[]): NodeChange[] {
    if (kinds.length === 0) return [];
    const before = live.get(id);
    return [
      { nodeId: id, label, kinds, live: before && { label: before.label, path: pathIn(live, id) } },
    ];
  }

  return [
    ...next.flatMap((node) => {
      const before = live.get(node.id);
      return changeOf(node, before ? kindsOf(before, node, reordered.has(node.id)) : ['ADDED']);
    }),
    ...[...live.values()].flatMap((node) =>
      changeOf(node, nextIds.has(node.id) ? [] : ['REMOVED']),
    ),
  ];
}

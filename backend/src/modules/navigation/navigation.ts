import { isDeepStrictEqual } from 'node:util';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { defineOperation, defineQuery } from '../../platform/operations';
import { openEntities } from '../localization/openEntities';
import { loadPublications, type Publication } from '../workflow/publishing';
import { loadDraftTree, nodeType, type DraftNode } from './draftTree';
import { loadLiveTree, publishableNavigation, publishTree, treeNodeOf } from './liveTree';
import { lockSite } from './site';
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

/** How one node differs from what is live. */
export interface NodeChange {
  nodeId: string;
  label: string;
  kinds: (typeof changeKinds)[number][];
}

export interface Navigation {
  nodes: DraftNode[];
  /** What publishing would put live. */
  next: TreeNode[];
  fingerprint: string;
  changes: NodeChange[];
  publication?: Publication;
}

/** Each node's place among the siblings that it has in both trees, so that a new one moves none. */
function placesOf(
  nodes: readonly TreeNode[],
  other: ReadonlyMap<string, TreeNode>,
): Map<string, number> {
  const stayed = nodes.filter((node) => {
    const twin = other.get(node.id);
    return twin && rowOf(twin) === rowOf(node);
  });
  const groups = [...groupBy(stayed, rowOf).values()];
  return new Map(
    groups.flatMap((siblings) => siblings.map(({ id }, index) => [id, index] as const)),
  );
}

function changesBetween(
  live: ReadonlyMap<string, TreeNode>,
  next: readonly TreeNode[],
): NodeChange[] {
  const nextById = new Map(next.map((node) => [node.id, node]));
  const [placesBefore, placesAfter] = [
    placesOf([...live.values()], nextById),
    placesOf(next, live),
  ];

  function kindsOf(node: TreeNode): NodeChange['kinds'] {
    const before = live.get(node.id);
    if (!before) return ['ADDED'];
    const differs = (...names: (keyof TreeNode)[]): boolean =>
      names.some((name) => !isDeepStrictEqual(before[name], node[name]));
    const found: Partial<Record<NodeChange['kinds'][number], boolean>> = {
      MOVED: differs('parentId', 'menu') || placesBefore.get(node.id) !== placesAfter.get(node.id),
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

  const removed = [...live.values()].filter(({ id }) => !nextById.has(id));
  return [
    ...next.map((node) => ({ nodeId: node.id, label: node.label, kinds: kindsOf(node) })),
    ...removed.map(({ id, label }): NodeChange => ({ nodeId: id, label, kinds: ['REMOVED'] })),
  ].filter(({ kinds }) => kinds.length > 0);
}

export async function loadNavigation(context: Context, siteId: string): Promise<Navigation> {
  const { db } = context;
  const nodes = await loadDraftTree(db, siteId);
  const entities = await openEntities(
    context,
    nodeType,
    nodes.map(({ id }) => id),
  );
  const live = new Map((await loadLiveTree(db, siteId)).map((node) => [node.id, node]));
  const next = nodes.map((node) => treeNodeOf(node, entities.get(node.id), live.get(node.id)));
  const [publication] = await loadPublications(db, [siteId]);
  return {
    nodes,
    next,
    publication,
    fingerprint: contentHash(JSON.stringify(next)),
    changes: changesBetween(live, next),
  };
}

export const readNavigation = defineQuery({ permission: 'navigation.read', run: loadNavigation });

/** Publishes a site's tree, with its approved labels and slugs. No page is published with it. */
export const publishNavigation = defineOperation({
  permission: publishableNavigation.permission,
  async run(context, input: { siteId: string; fingerprint?: string | null }) {
    const site = await lockSite(context.db, input.siteId);
    const { next, fingerprint } = await loadNavigation(context, site.id);
    if (input.fingerprint && input.fingerprint !== fingerprint) {
      throw new WaystationError(
        'CONFLICT',
        'The navigation has changed since you saw it. Look at the changes again, then publish.',
      );
    }
    await publishTree(context, site, next);
    return site;
  },
});

import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import { filterAccessible } from '../identity/access/checkAccess';
import { loadTranslatedFields } from '../localization/translatedFields';
import { changesBetween, type NodeChange } from './changes';
import { loadDraftTree, nodeType } from './draftTree';
import { loadLiveTree, publishableNavigation, publishTree, treeNodeOf } from './liveTree';
import { lockSite } from './site';
import type { TreeNode } from './tree';

export interface Navigation {
  /** What publishing would put live. */
  next: TreeNode[];
  fingerprint: string;
  changes: NodeChange[];
}

export async function loadNavigation(context: Context, siteId: string): Promise<Navigation> {
  const { db } = context;
  const nodes = await loadDraftTree(db, siteId);
  const translated = await loadTranslatedFields(
    db,
    nodeType,
    nodes.map(({ id }) => id),
  );
  const live = new Map((await loadLiveTree(db, siteId)).map((node) => [node.id, node]));
  const next = nodes.map((node) => treeNodeOf(node, translated.get(node.id), live.get(node.id)));
  return {
    next,
    fingerprint: contentHash(JSON.stringify(next)),
    changes: changesBetween(live, next),
  };
}

export const readNavigation = defineQuery({
  permission: 'navigation.read',
  async run(context, siteId: string): Promise<Omit<Navigation, 'next'>> {
    const { fingerprint, changes } = await loadNavigation(context, siteId);
    const items = changes.map((change) => ({ ...change, id: change.nodeId }));
    return { fingerprint, changes: await filterAccessible(context, 'navigation.read', items) };
  },
});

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

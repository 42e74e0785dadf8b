import { canonicalSlug } from '@waystation/content';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { retireUnusedDocuments } from '../documents/publishDocuments';
import { requireAccess } from '../identity/access/checkAccess';
import type { TranslatedFields } from '../localization/translatedFields';
import { requireClearedFor } from '../workflow/clearance';
import { publish } from '../workflow/publishing';
import { loadLiveVersions } from '../workflow/versions';
import type { Publishable } from '../workflow/workflowType';
import { assignmentsOf, loadLiveAssignments, storeLiveAssignments } from './assignments';
import { changesBetween } from './changes';
import type { DraftNode } from './draftTree';
import { recordFormerPaths } from './formerPaths';
import { lockSite, type Site } from './site';
import { checkAddresses, inTreeOrder, type NodeTexts, type TreeNode } from './tree';

/** What live servers keep in memory. Further elements can be many, so they are looked up instead. */
export type LiveNode = Omit<TreeNode, 'furtherPageIds' | 'furtherDocumentIds'>;

export const publishableNavigation: Publishable<{ nodes: TreeNode[] }> = {
  type: 'navigation',
  permission: 'navigation.publish',
  isPublishedOnly: true,
  async goLive(context, snapshots) {
    const { db, changes } = context;
    for (const { subjectId: siteId, content } of snapshots.filter(({ isChange }) => isChange)) {
      const nodes: LiveNode[] = content.nodes.map(
        ({ furtherPageIds, furtherDocumentIds, ...node }) => node,
      );
      const before = await loadLiveAssignments(db, siteId);
      const assignments = assignmentsOf(content.nodes);
      const known = new Set(before.map(({ elementId }) => elementId));
      const added = assignments.map(({ elementId }) => elementId).filter((id) => !known.has(id));
      await requireClearedFor(context, await lockSite(db, siteId), added);
      await recordFormerPaths(db, siteId, before, { nodes, assignments });
      await db
        .insertInto('liveNavigations')
        .values({ siteId, nodes: jsonb(nodes) })
        .onConflict((conflict) => conflict.column('siteId').doUpdateSet(fromExcluded(['nodes'])))
        .execute();
      await storeLiveAssignments(db, siteId, assignments);
      await retireUnusedDocuments(
        context,
        before.filter(({ kind }) => kind === 'document').map(({ elementId }) => elementId),
      );
    }
    await changes.announce(db, 'sites');
  },
  goOffline: (context, subjects) =>
    publishableNavigation.goLive(
      context,
      subjects.map((site) => ({
        ...site,
        content: { nodes: [] },
        isChange: true,
        isCompanion: false,
      })),
    ),
};

export async function loadLiveTree(db: Database, siteId: string): Promise<TreeNode[]> {
  const [live] = await loadLiveVersions(db, [{ subjectId: siteId, locale: '' }]);
  return (live?.content as { nodes: TreeNode[] } | undefined)?.nodes ?? [];
}

/** A tree goes live as a whole, so its publisher needs the right wherever it changes. */
export async function checkTree(
  context: Context,
  site: Site,
  nodes: readonly TreeNode[],
): Promise<void> {
  const { permission } = publishableNavigation;
  checkAddresses(nodes, site);
  if (context.actor.rights?.hasEverywhere(permission) ?? true) return;
  const live = new Map((await loadLiveTree(context.db, site.id)).map((node) => [node.id, node]));
  const changed = changesBetween(live, inTreeOrder(nodes)).map(({ nodeId }) => ({ id: nodeId }));
  await requireAccess(context, permission, changed);
}

export async function publishTree(
  context: Context,
  site: Site,
  nodes: readonly TreeNode[],
): Promise<void> {
  await checkTree(context, site, nodes);
  await publish(context, publishableNavigation, [
    { subjectId: site.id, locale: '', content: { nodes: inTreeOrder(nodes) } },
  ]);
}

/** Approved text. Where a translation is being reworked, what is live stays live. */
function translationsOf(
  translated: TranslatedFields = {},
  live?: TreeNode,
): TreeNode['translations'] {
  const locales = Object.entries(translated).flatMap(([locale, fields]) => {
    const texts: Partial<NodeTexts> = {};
    for (const name of ['label', 'slug'] as const) {
      const text = fields[name] === null ? live?.translations[locale]?.[name] : fields[name];
      if (text) texts[name] = name === 'slug' ? canonicalSlug(text) : text;
    }
    return Object.keys(texts).length > 0 ? [[locale, texts] as const] : [];
  });
  return Object.fromEntries(locales.sort(([one], [other]) => one.localeCompare(other)));
}

/** A node as it would go live now. */
export function treeNodeOf(
  draft: DraftNode,
  translated?: TranslatedFields,
  live?: TreeNode,
): TreeNode {
  const { siteId, position, revision, fieldRevisions, updatedAt, ...node } = draft;
  return { ...node, translations: translationsOf(translated, live) };
}

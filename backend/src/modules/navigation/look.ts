import type { CmsSite } from '@waystation/content';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { loadLiveDesign } from '../design/liveDesign';
import type { DesignChange, Orphan, OrphanReport } from '../design/orphans';
import { loadDraftTree } from './draftTree';
import type { LiveNode } from './liveTree';
import { requireEditable } from './nodeAccess';
import { loadSites, lockSite, type Site } from './site';

/** What a site or a node picks from the design. */
export type Look = Partial<Pick<Site, 'masterPage' | 'stylesheet' | 'hostChannels'>>;

interface Choice {
  field: keyof Look;
  noun: string;
  id: string;
}

function missingFrom(
  cmsSite: CmsSite,
  { masterPage, stylesheet, hostChannels = {} }: Look,
): Choice[] {
  const lacking = (
    field: keyof Look,
    noun: string,
    known: { id: string }[],
    ids: (string | null | undefined)[],
  ): Choice[] =>
    [...new Set(ids)].flatMap((id) =>
      id == null || known.some((one) => one.id === id) ? [] : { field, noun, id },
    );
  return [
    ...lacking('masterPage', 'master page', cmsSite.masterPages, [masterPage]),
    ...lacking('stylesheet', 'stylesheet', cmsSite.alternateStylesheets, [stylesheet]),
    ...lacking('hostChannels', 'channel', cmsSite.channels, Object.values(hostChannels)),
  ];
}

/** Refuses a choice that the live design does not offer. */
export async function requireLook(db: Database, look: Look): Promise<void> {
  const [missing] = missingFrom((await loadLiveDesign(db)).cmsSite, look);
  if (!missing) return;
  throw invalidField(
    missing.field,
    `The live design has no ${missing.noun} ${quoted(missing.id)}.`,
  );
}

/** Sites and nodes whose choice the next design drops. They keep it, and show as if they had none. */
export async function findOrphanedLooks(
  { db }: Context,
  { live, next, limit }: DesignChange,
): Promise<OrphanReport> {
  const drafts = await db
    .selectFrom('nodes')
    .select(['id', 'label', 'masterPage'])
    .where('masterPage', 'is not', null)
    .execute();
  const published = await db.selectFrom('liveNavigations').select('nodes').execute();
  const nodes = [...published.flatMap(({ nodes }) => nodes as LiveNode[]), ...drafts];
  const choosers = [
    ...(await loadSites(db)).map((site) => ({ entityType: 'site', title: site.name, look: site })),
    ...nodes.map((node) => ({ entityType: 'node', title: node.label, look: node })),
  ];
  const orphans = new Map<string, Orphan>();
  for (const { entityType, title, look } of choosers) {
    const goneAlready = missingFrom(live, look);
    const losses = missingFrom(next, look)
      .filter(
        ({ field, id }) => !goneAlready.some((gone) => gone.field === field && gone.id === id),
      )
      .map(({ noun, id }) => `The ${noun} "${id}" is gone.`);
    if (losses.length > 0) orphans.set(look.id, { entityType, id: look.id, title, losses });
  }
  return { total: orphans.size, items: [...orphans.values()].slice(0, limit) };
}

/**
 * Has every node below a node, or in the whole site, inherit its master page again. Like every
 * change to the tree, that is a draft until published. Gives the number of overrides that went.
 */
export const pushMasterPageDown = defineOperation({
  permission: 'navigation.edit',
  async run(context, { siteId, nodeId = null }: { siteId: string; nodeId?: string | null }) {
    const { db } = context;
    await lockSite(db, siteId);
    const nodes = await loadDraftTree(db, siteId);
    if (nodeId && !nodes.some(({ id }) => id === nodeId)) {
      throw new WaystationError('NOT_FOUND', 'This node does not exist. It may have been deleted.');
    }
    const reached = new Set([nodeId]);
    for (const { id, parentId } of nodes) if (reached.has(parentId)) reached.add(id);
    const ids = nodes
      .filter(({ id, masterPage }) => masterPage && id !== nodeId && reached.has(id))
      .map(({ id }) => id);
    await requireEditable(context, [nodeId ?? siteId, ...ids]);
    await db.updateTable('nodes').set({ masterPage: null }).where(isAnyOf('id', ids)).execute();
    await audit(context, {
      action: 'navigation.push-master-page',
      subjectId: nodeId ?? siteId,
      details: { nodeIds: ids },
    });
    return ids.length;
  },
});

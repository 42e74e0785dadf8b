import type { CmsSite } from '@waystation/content';
import type { Context } from '../../platform/context';
import { cmsSiteOf, type Draft } from './draftDesign';
import { loadLiveDesign } from './liveDesign';

/** Stored content that a design has no place for. It is kept, and shows again once there is one. */
export interface Orphan {
  /** The station `<entityType>-details` opens it. */
  entityType: string;
  id: string;
  title: string;
  /** A sentence for each thing, such as `The placeholder "side" is gone, with 2 blocks in fr.` */
  losses: string[];
}

/** `total` counts them all, and `items` has the first `limit`. */
export interface OrphanReport {
  total: number;
  items: Orphan[];
}

export interface DesignChange {
  live: CmsSite;
  next: CmsSite;
  limit: number;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** What of the plugin's content has a place in the live design, and would have none in the next. */
    findOrphans?: (context: Context, change: DesignChange) => Promise<OrphanReport>;
  }
}

const limit = 200;

/** Finds none while `CmsSite.xml` has errors, since such a draft cannot be published. */
export async function findOrphans(context: Context, draft: Draft): Promise<OrphanReport> {
  const all: OrphanReport = { total: 0, items: [] };
  const next = await cmsSiteOf(context.db, draft);
  if (!next) return all;
  const { cmsSite: live } = await loadLiveDesign(context.db);
  for (const plugin of context.plugins) {
    const report = await plugin.findOrphans?.(context, { live, next, limit });
    all.total += report?.total ?? 0;
    all.items.push(...(report?.items ?? []));
  }
  return all;
}

import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { batches, jsonb } from '../../platform/database/expressions';
import type { LiveNode } from './liveTree';

export interface Assignment {
  pageId: string;
  nodeId: string;
  isStandard: boolean;
}

/** A tree with each parent before its children, and the pages of its nodes. */
export interface AssignedTree {
  nodes: readonly LiveNode[];
  assignments: readonly Assignment[];
}

interface PagePath extends Omit<Assignment, 'nodeId'> {
  /** The node's, without a locale's prefix. */
  path: string;
}

function pagePaths({ nodes, assignments }: AssignedTree, locale: string): PagePath[] {
  const paths = new Map<string | null, string>();
  for (const { id, parentId, slug, translations } of nodes)
    paths.set(id, `${paths.get(parentId) ?? ''}/${translations[locale]?.slug ?? slug}`);
  return assignments.map(({ pageId, nodeId, isStandard }) => ({
    pageId,
    isStandard,
    path: paths.get(nodeId) ?? '',
  }));
}

function keyOf({ path, pageId, isStandard }: PagePath): string {
  return `${pageId} ${isStandard} ${path}`;
}

/** Notes where pages stand in a site's live tree and will not in `next`, before that replaces it. */
export async function recordFormerPaths(
  db: Database,
  siteId: string,
  next: AssignedTree,
): Promise<void> {
  const live = await db
    .selectFrom('liveNavigations')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['nodes', 'locales'])
    .where('siteId', '=', siteId)
    .executeTakeFirst();
  if (!live) return;
  const assignments = await db
    .selectFrom('liveAssignments')
    .select(['pageId', 'nodeId', 'isStandard'])
    .where('siteId', '=', siteId)
    .execute();

  for (const locale of live.locales) {
    const kept = new Set(pagePaths(next, locale).map(keyOf));
    const left = pagePaths({ nodes: live.nodes as LiveNode[], assignments }, locale).filter(
      (one) => !kept.has(keyOf(one)),
    );
    for (const batch of batches(left, 10_000)) {
      // A page that has never been published has had no address.
      await sql`
        insert into former_paths (site_id, locale, path, page_id, is_standard)
        select ${siteId}, ${locale}, path, "pageId", "isStandard"
        from jsonb_to_recordset(${jsonb(batch)}) as given (path text, "pageId" uuid, "isStandard" boolean)
        where exists (select from versions where subject_id = "pageId" and minor = 0)
        on conflict (site_id, locale, md5(path), page_id, is_standard) do update set left_at = excluded.left_at`.execute(
        db,
      );
    }
  }
}

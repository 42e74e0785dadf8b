import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { batches, jsonb } from '../../platform/database/expressions';
import type { Assignment } from './assignments';
import type { LiveNode } from './liveTree';

/** A tree with each parent before its children, and the elements of its nodes. */
export interface AssignedTree {
  nodes: readonly LiveNode[];
  assignments: readonly Assignment[];
}

interface ElementPath extends Pick<Assignment, 'elementId' | 'isStandard'> {
  /** The node's, without a locale's prefix. */
  path: string;
}

function elementPaths({ nodes, assignments }: AssignedTree, locale: string): ElementPath[] {
  const paths = new Map<string | null, string>();
  for (const { id, parentId, slug, translations } of nodes)
    paths.set(id, `${paths.get(parentId) ?? ''}/${translations[locale]?.slug ?? slug}`);
  return assignments.map(({ elementId, nodeId, isStandard }) => ({
    elementId,
    isStandard,
    path: paths.get(nodeId) ?? '',
  }));
}

function keyOf({ path, elementId, isStandard }: ElementPath): string {
  return `${elementId} ${isStandard} ${path}`;
}

/** Notes where elements stand in a site's live tree and will not in `next`, before that replaces it. */
export async function recordFormerPaths(
  db: Database,
  siteId: string,
  assignments: readonly Assignment[],
  next: AssignedTree,
): Promise<void> {
  const live = await db
    .selectFrom('liveNavigations')
    .innerJoin('sites', 'sites.id', 'siteId')
    .select(['nodes', 'locales'])
    .where('siteId', '=', siteId)
    .executeTakeFirst();
  if (!live) return;

  for (const locale of live.locales) {
    const kept = new Set(elementPaths(next, locale).map(keyOf));
    const left = elementPaths({ nodes: live.nodes as LiveNode[], assignments }, locale).filter(
      (one) => !kept.has(keyOf(one)),
    );
    for (const batch of batches(left, 10_000)) {
      // An element that has never been published has had no address.
      await sql`
        insert into former_paths (site_id, locale, path, element_id, is_standard)
        select ${siteId}, ${locale}, path, "elementId", "isStandard"
        from jsonb_to_recordset(${jsonb(batch)}) as given (path text, "elementId" uuid, "isStandard" boolean)
        where exists (select from versions where subject_id = "elementId" and minor = 0)
        on conflict (site_id, locale, md5(path), element_id, is_standard) do update set left_at = excluded.left_at`.execute(
        db,
      );
    }
  }
}

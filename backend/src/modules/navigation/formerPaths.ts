import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { batches, fromExcluded, jsonb } from '../../platform/database/expressions';
import { loadLiveAssignments, type Assignment } from './assignments';
import type { LiveNode } from './liveTree';
import type { Site } from './site';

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

async function storeFormerPaths(
  db: Database,
  siteId: string,
  locale: string,
  paths: readonly ElementPath[],
): Promise<void> {
  for (const batch of batches(paths, 10_000)) {
    // An element that has never been published has had no address.
    await sql`
      insert into former_paths (site_id, locale, path, element_id, is_standard)
      select distinct ${siteId}::uuid, ${locale}::text, path, "elementId", "isStandard"
      from jsonb_to_recordset(${jsonb(batch)}) as given (path text, "elementId" uuid, "isStandard" boolean)
      where exists (select from versions where subject_id = "elementId" and minor = 0)
      on conflict (site_id, locale, md5(path), element_id, is_standard) do update set left_at = excluded.left_at`.execute(
      db,
    );
  }
}

function leftBehind(before: readonly ElementPath[], after: readonly ElementPath[]): ElementPath[] {
  const kept = new Set(after.map(keyOf));
  return before.filter((one) => !kept.has(keyOf(one)));
}

async function loadLiveNodes(
  db: Database,
  siteId: string,
): Promise<{ nodes: LiveNode[]; locales: string[] }> {
  const { nodes = [], locales = [] } =
    (await db
      .selectFrom('liveNavigations')
      .innerJoin('sites', 'sites.id', 'siteId')
      .select(['nodes', 'locales'])
      .where('siteId', '=', siteId)
      .executeTakeFirst()) ?? {};
  return { nodes: nodes as LiveNode[], locales };
}

/** Notes where elements stand in a site's live tree and will not in `next`, before that replaces it. */
export async function recordFormerPaths(
  db: Database,
  siteId: string,
  assignments: readonly Assignment[],
  next: AssignedTree,
): Promise<void> {
  const { nodes, locales } = await loadLiveNodes(db, siteId);
  for (const locale of locales) {
    const left = leftBehind(
      elementPaths({ nodes, assignments }, locale),
      elementPaths(next, locale),
    );
    await storeFormerPaths(db, siteId, locale, left);
  }
}

/** An alias that starts with a locale's prefix was for that locale alone. */
export async function recordFormerAliases(
  db: Database,
  { id, locales }: Site,
  aliases: readonly { path: string; pageId: string }[],
): Promise<void> {
  for (const locale of locales) {
    const paths = aliases.flatMap(({ path, pageId }) => {
      const only = locales.find((tag) => path.startsWith(`/${tag.toLowerCase()}/`));
      if (only && only !== locale) return [];
      return { path: path.slice(only ? only.length + 1 : 0), elementId: pageId, isStandard: true };
    });
    await storeFormerPaths(db, id, locale, paths);
  }
}

/**
 * Addresses with no prefix are in the first locale. When another takes its place, they lead on to
 * their prefixed form, or to the new first locale where the site has dropped the old one.
 */
export async function recordFormerFirstLocale(
  db: Database,
  before: Site,
  after: Site,
): Promise<void> {
  const [[former], [first], siteId] = [before.locales, after.locales, after.id];
  if (!former || !first || former === first) return;
  if (after.locales.includes(former)) {
    await db
      .insertInto('formerFirstLocales')
      .values({ siteId, locale: former })
      .onConflict((conflict) =>
        conflict.columns(['siteId', 'locale']).doUpdateSet(fromExcluded(['leftAt'])),
      )
      .execute();
    return;
  }
  const tree = {
    ...(await loadLiveNodes(db, siteId)),
    assignments: await loadLiveAssignments(db, siteId),
  };
  const earlier = await db
    .selectFrom('formerPaths')
    .select(['path', 'elementId', 'isStandard'])
    .where('siteId', '=', siteId)
    .where('locale', '=', former)
    .execute();
  const left = leftBehind([...earlier, ...elementPaths(tree, former)], elementPaths(tree, first));
  await storeFormerPaths(db, siteId, first, left);
}

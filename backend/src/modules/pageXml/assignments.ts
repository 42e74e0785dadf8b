import { sql } from 'kysely';
import { array, boolean, object, string } from 'yup';
import type { Context } from '../../platform/context';
import { quoted } from '../../platform/messages';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine, badLine } from '../bundles/lineErrors';
import { unknownProperty } from '../bundles/lineSchemas';
import { loadNamedIds } from '../bundles/namedIds';
import { filterAccessible } from '../identity/access/checkAccess';
import { updateNode } from '../navigation/writeNodes';

export interface PageAssignment {
  pageId: string;
  /** The node's. */
  id: string;
  site: string;
  node: string;
  slug: string;
  standard: boolean;
}

/** Where pages stand in the draft trees, at nodes that the caller may see. */
export async function loadAssignments(
  context: Context,
  pageIds: readonly string[],
): Promise<PageAssignment[]> {
  const { rows } = await sql<PageAssignment>`
    select wanted as page_id, nodes.id, sites.key as site, nodes.key as node, slug,
      page_id is not distinct from wanted as standard
    from unnest(${pageIds}::uuid[]) as wanted
    join nodes on page_id = wanted or further_page_ids @> array[wanted]
    join sites on sites.id = site_id
    order by sites.position, nodes.key`.execute(context.db);
  return filterAccessible(context, 'navigation.read', rows);
}

type Change = Pick<PageAssignment, 'pageId' | 'site' | 'node' | 'standard'> & {
  line: { lineNumber: number };
};

const keyOf = ({ pageId, site, node, standard }: Omit<Change, 'line'>): string =>
  [pageId, site, node, standard].join(' ');

async function assign(
  context: Context,
  { line, pageId, site, node, standard }: Change,
  isAdded: boolean,
): Promise<void> {
  const stored = await context.db
    .selectFrom('nodes')
    .innerJoin('sites', 'sites.id', 'siteId')
    .selectAll('nodes')
    .where('sites.key', '=', site)
    .where('nodes.key', '=', node)
    .executeTakeFirst();
  if (!stored) throw badLine(line, `There is no node ${quoted(node)} in a site ${quoted(site)}.`);
  if (isAdded && standard && (stored.pageId ?? stored.documentId ?? stored.externalUrl))
    throw badLine(
      line,
      `The node ${quoted(node)} leads somewhere else, so this cannot be its standard page.`,
    );
  const others = stored.furtherPageIds.filter((id) => id !== pageId);
  const edits = standard
    ? { pageId: isAdded ? pageId : null }
    : { furtherPageIds: isAdded ? [...others, pageId] : others };
  await atLine(line, () =>
    updateNode(context, { id: stored.id, baseRevision: stored.revision, ...edits }),
  );
}

/** The `assignments` of page lines. They change the draft trees, as an editor would. */
export const assignmentLines = defineBundleKind({
  kind: 'page',
  caseless: ['site'],
  schema: object({
    name: string().defined(),
    assignments: array(
      object({ site: string().defined(), node: string().defined(), standard: boolean() }).noUnknown(
        unknownProperty,
      ),
    ),
  }),
  runsLast: true,
  async import(context, allLines) {
    const given = allLines.filter(({ assignments }) => assignments);
    if (given.length === 0) return;
    const names = await loadNamedIds(context.db, 'page');
    const lines = new Map(given.map((line) => [names.idOf(line.name), line]));
    const wanted = [...lines].flatMap(([pageId, line]) =>
      (line.assignments ?? []).map(({ standard = false, ...place }) => ({
        ...place,
        standard,
        pageId,
        line,
      })),
    );
    const stored = await loadAssignments(context, [...lines.keys()]);
    const [wantedKeys, storedKeys] = [new Set(wanted.map(keyOf)), new Set(stored.map(keyOf))];
    // All that leave go first, so that two pages can change places.
    for (const one of stored) {
      const line = lines.get(one.pageId);
      if (line && !wantedKeys.has(keyOf(one))) await assign(context, { ...one, line }, false);
    }
    for (const one of wanted) if (!storedKeys.has(keyOf(one))) await assign(context, one, true);
  },
});

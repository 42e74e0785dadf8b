import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { defineQuery } from '../../platform/operations';
import { filterAccessible, hasAccess, requireAccess } from '../identity/access/checkAccess';
import { limitedKinds, loadReaders, type LimitedKind, type ReaderGroup } from './readerLimits';

interface Holder {
  id: string;
  kind: 'site' | 'node';
  label: string;
  needsSignIn: boolean;
  /** The item is below it on the live site, and not only in the navigation's draft. */
  isLive: boolean;
}

export interface InheritedLimit extends Omit<Holder, 'label'> {
  /** Null where the caller may not see it. */
  label: string | null;
  /** Null where it asks for a sign-in alone. */
  groups: ReaderGroup[] | null;
}

/** All that stands between a visitor and an item. */
export interface Protection {
  /** Null where the item has no limit of its own. */
  groups: ReaderGroup[] | null;
  inherited: InheritedLimit[];
  canChange: boolean;
}

/** The nodes and sites that an item hangs on directly: in the draft, and live. */
function placesOf(kind: LimitedKind, id: string): RawBuilder<unknown> {
  return sql`
    select parent_id, false from item_parents where item_id = ${id}
    union select node_id, true from live_assignments where page_id = ${id}
    union select node_id, true from live_document_assignments where document_id = ${id}
    union select site_id, true from aliases where page_id = ${id}
    union select id, true from sites where home_page_id = ${id}
    union select parent_id, true from live_nodes where ${kind === 'node'} and id = ${id}`;
}

async function loadHolders(db: Database, kind: LimitedKind, id: string): Promise<Holder[]> {
  const { rows } = await sql<Holder>`
    with recursive live_nodes as (
      select (node ->> 'id')::uuid as id, coalesce((node ->> 'parentId')::uuid, site_id) as parent_id,
        node ->> 'label' as label
      from live_navigations, jsonb_array_elements(nodes) as node
    ), links as (
      select id, parent_id, true as is_live from live_nodes
      union all select id, coalesce(parent_id, site_id), false from nodes
    ), above (id, is_live) as (
      (${placesOf(kind, id)})
      union select parent_id, is_live from above join links using (id, is_live)
    )
    select above.id, case when sites.id is null then 'node' else 'site' end as kind,
      coalesce(sites.name, nodes.label, live_nodes.label) as label,
      sites.allows_anonymous is false as needs_sign_in, bool_or(is_live) as is_live
    from above
    left join sites on sites.id = above.id
    left join nodes on nodes.id = above.id
    left join live_nodes on live_nodes.id = above.id
    where sites.allows_anonymous is false or above.id in (select item_id from reader_limits)
    group by 1, 2, 3, 4 order by kind desc, label`.execute(db);
  return rows;
}

export const readProtection = defineQuery({
  permission: 'navigation.read',
  async run(context, { kind, id }: { kind: LimitedKind; id: string }): Promise<Protection | null> {
    const { read, write } = limitedKinds[kind];
    await requireAccess(context, read, [{ id }]);
    if (!isUuid(id)) return null;
    const holders = await loadHolders(context.db, kind, id);
    const seen = await filterAccessible(context, 'navigation.read', holders);
    const readers = await loadReaders(context.db, [id, ...holders.map((holder) => holder.id)]);
    return {
      groups: readers.get(id.toLowerCase()) ?? null,
      canChange: await hasAccess(context, write, { id }),
      inherited: holders.map((holder) => ({
        ...holder,
        label: seen.includes(holder) ? holder.label : null,
        groups: readers.get(holder.id) ?? null,
      })),
    };
  },
});

/** The nodes of a site's draft that have a limit of their own, as far as the caller may see them. */
export const listLimitedNodes = defineQuery({
  permission: 'navigation.read',
  async run(context, { siteId }: { siteId: string }): Promise<string[]> {
    const limited = await context.db
      .selectFrom('readerLimits')
      .innerJoin('nodes', 'nodes.id', 'readerLimits.itemId')
      .select('nodes.id')
      .where('nodes.siteId', '=', siteId)
      .execute();
    return (await filterAccessible(context, 'navigation.read', limited)).map(({ id }) => id);
  },
});

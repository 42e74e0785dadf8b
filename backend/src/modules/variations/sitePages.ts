import { sql, type RawBuilder, type SqlBool } from 'kysely';

/** A whole site, or a node with all below it. */
export interface Subtree {
  siteId: string;
  nodeId?: string | null;
}

/** True for the ids of the pages in a subtree of the draft navigation. A site has those beside its tree too. */
export function isInSubtree(idColumn: string, { siteId, nodeId }: Subtree): RawBuilder<SqlBool> {
  const pageIds = nodeId
    ? sql`
      with recursive below as (
        select * from nodes where id = ${nodeId}
        union all select nodes.* from nodes join below on nodes.parent_id = below.id)
      select unnest(page_id || further_page_ids) from below`
    : sql`
      select unnest(page_id || further_page_ids) from nodes where site_id = ${siteId}
      union select page_id from live_assignments where site_id = ${siteId}
      union select page_id from aliases where site_id = ${siteId}
      union select unnest(home_page_id || ids_in(error_pages)) from sites where id = ${siteId}`;
  return sql`${sql.ref(idColumn)} in (${pageIds})`;
}

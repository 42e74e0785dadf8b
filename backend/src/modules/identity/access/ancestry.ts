import { sql } from 'kysely';
import type { Database } from '../../../platform/database/connect';
import { isUuid } from '../../../platform/database/expressions';
import { groupBy } from '../../../platform/groupBy';

/** The parents of some items, and theirs in turn. A page has one for each node that it is on. */
export type Ancestry = (itemId: string) => readonly string[];

export const noAncestry: Ancestry = () => [];

export async function loadAncestry(db: Database, ids: readonly string[]): Promise<Ancestry> {
  const { rows } = await sql<{ itemId: string; parentId: string }>`
    with recursive links as (
      select item_id, parent_id from item_parents where item_id = any(${ids.filter(isUuid)})
      union
      select above.item_id, above.parent_id
      from links join item_parents as above on above.item_id = links.parent_id
    )
    select * from links`.execute(db);
  const links = groupBy(rows, ({ itemId }) => itemId);
  return (itemId) => links.get(itemId)?.map(({ parentId }) => parentId) ?? [];
}

/** An item and all above it, the nearest first. */
export function withAncestors(itemId: string, parentsOf: Ancestry): string[] {
  const reached = new Set([itemId]);
  for (const id of reached) for (const parentId of parentsOf(id)) reached.add(parentId);
  return [...reached];
}

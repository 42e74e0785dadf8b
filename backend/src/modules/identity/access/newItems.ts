import { sql } from 'kysely';
import type { Context } from '../../../platform/context';

/**
 * Someone who has a permission in some places only could not reach what they make with it. So that
 * inherits from those places, until it is given one of its own.
 */
export async function keepWithinReach(
  { db, actor: { rights } }: Context,
  permission: string,
  itemIds: readonly string[],
): Promise<void> {
  if (!rights || rights.hasByDefault(permission)) return;
  await sql`insert into item_parents (item_id, parent_id)
    select * from unnest(${itemIds}::uuid[]) as item, unnest(${rights.ruledItems(permission).allowing}::uuid[]) as parent
    on conflict do nothing`.execute(db);
}

/** A copy is as closed as its original. */
export async function copyAccess(
  { db }: Context,
  originalId: string,
  copyId: string,
): Promise<void> {
  await db.deleteFrom('itemParents').where('itemId', '=', copyId).execute();
  await sql`insert into item_parents (item_id, parent_id)
    select ${copyId}, parent_id from item_parents where item_id = ${originalId}`.execute(db);
  await sql`insert into access_rules (item_id, user_id, group_id, roles)
    select ${copyId}, user_id, group_id, roles from access_rules where item_id = ${originalId}`.execute(
    db,
  );
}

import { sql } from 'kysely';
import type { Context } from '../../../platform/context';
import { rightsOf } from '../actors';
import { selectPeople, type Person } from '../people';
import { loadAncestry } from './ancestry';
import type { Item } from './Rights';

/** Leaves out visitors, who may be many. */
const isStaff = sql<boolean>`(
  users.roles <> '{}'
  or users.id in (select user_id from access_rules)
  or users.id in (
    select user_id from group_members where group_id in (
      select id from groups where roles <> '{}' union select group_id from access_rules)))`;

/**
 * The users who have a permission on an item, on any item, or by default when there is no item.
 *
 * @example const approvers = await usersWhoMay(context, 'pages.publish', { id, locale });
 */
export async function usersWhoMay(
  context: Context,
  permission: string,
  item?: Item | 'anywhere',
): Promise<Person[]> {
  const { db } = context;
  const people = await selectPeople(db).where('isDisabled', '=', false).where(isStaff).execute();
  if (!item) return people.filter((person) => rightsOf(context, person).hasByDefault(permission));
  if (item === 'anywhere')
    return people.filter((person) => rightsOf(context, person).hasAnywhere(permission));
  const parentsOf = await loadAncestry(db, [item.id]);
  return people.filter((person) => rightsOf(context, person).hasOn(permission, item, parentsOf));
}

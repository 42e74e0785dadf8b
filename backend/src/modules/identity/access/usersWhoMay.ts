import { sql } from 'kysely';
import type { Context } from '../../../platform/context';
import { rightsOf } from '../actors';
import { selectPeople, type Person } from '../people';
import { loadAncestry } from './ancestry';
import type { Item, Rights } from './Rights';

/** Leaves out visitors, who may be many. */
const isStaff = sql<boolean>`(
  users.roles <> '{}'
  or users.id in (select user_id from access_rules)
  or users.id in (
    select user_id from group_members where group_id in (
      select id from groups where roles <> '{}' union select group_id from access_rules)))`;

function loadStaff({ db }: Context): Promise<Person[]> {
  return selectPeople(db).where('isDisabled', '=', false).where(isStaff).execute();
}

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
  const people = await loadStaff(context);
  if (!item) return people.filter((person) => rightsOf(context, person).hasByDefault(permission));
  if (item === 'anywhere')
    return people.filter((person) => rightsOf(context, person).hasAnywhere(permission));
  const parentsOf = await loadAncestry(db, [item.id]);
  return people.filter((person) => rightsOf(context, person).hasOn(permission, item, parentsOf));
}

/** `usersWhoMay` for many items at once: each user who has the permission on some of them, with those. */
export async function itemsByUser<Given extends Item>(
  context: Context,
  permission: string,
  items: readonly Given[],
): Promise<[Rights, Given[]][]> {
  const people = await loadStaff(context);
  const parentsOf = await loadAncestry(
    context.db,
    items.map(({ id }) => id),
  );
  return people
    .map((person) => rightsOf(context, person))
    .map((rights): [Rights, Given[]] => [
      rights,
      items.filter((item) => rights.hasOn(permission, item, parentsOf)),
    ])
    .filter(([, own]) => own.length > 0);
}

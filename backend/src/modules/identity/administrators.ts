import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { takeLock } from '../../platform/database/transactions';
import { invalidField } from '../../platform/errors';
import { requireNoStronger } from './access/escalation';

export const isActiveAdministrator = sql<boolean>`(not users.is_disabled and (
  'administrator' = any(users.roles) or users.id in (
    select user_id from group_members join groups on groups.id = group_id
    where 'administrator' = any(groups.roles))))`;

/** Changes to who may do what go one at a time, or two administrators could each remove the other. */
export async function lockPeople(db: Database): Promise<void> {
  await takeLock(db, 'users');
}

/** One who has been invited and cannot sign in yet does not count. */
export async function hasAdministrator(db: Database): Promise<boolean> {
  const administrator = await db
    .selectFrom('users')
    .select('id')
    .where(isActiveAdministrator)
    .where(
      sql<boolean>`(password_hash is not null or id in (select user_id from external_accounts))`,
    )
    .executeTakeFirst();
  return administrator !== undefined;
}

/**
 * Runs a change to these users' rights. It is refused if they are or become stronger than the caller,
 * or if it leaves no administrator, for which `field` is blamed.
 */
export async function changingRights<Result>(
  context: Context,
  { userIds, field }: { userIds: readonly string[]; field: string },
  change: () => Promise<Result>,
): Promise<Result> {
  await lockPeople(context.db);
  await requireNoStronger(context, userIds);
  const result = await change();
  await requireNoStronger(context, userIds);
  if (!(await hasAdministrator(context.db))) {
    throw invalidField(
      field,
      'This would remove the last administrator. Make someone else one first.',
    );
  }
  return result;
}

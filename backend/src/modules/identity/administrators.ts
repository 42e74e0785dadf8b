import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';

export const isActiveAdministrator = sql<boolean>`(not users.is_disabled and (
  'administrator' = any(users.roles) or users.id in (
    select user_id from group_members join groups on groups.id = group_id
    where 'administrator' = any(groups.roles))))`;

/** Changes to who may do what go one at a time, or two administrators could each remove the other. */
export async function lockPeople(db: Database): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext('waystation users'))`.execute(db);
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

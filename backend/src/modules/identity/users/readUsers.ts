import { sql, type Selectable, type SelectQueryBuilder } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Database, Tables } from '../../../platform/database/connect';
import { containsWords, isUuid } from '../../../platform/database/expressions';
import { WaystationError } from '../../../platform/errors';
import { listSchema, readList, type ListInput } from '../../../platform/lists';
import { defineQuery, requirePermission } from '../../../platform/operations';
import { heldRoles } from '../people';

/** Someone who is invited has no way to sign in yet. */
export const userStatuses = ['ACTIVE', 'INVITED', 'DISABLED'] as const;

type UserStatus = (typeof userStatuses)[number];

export interface User extends Selectable<Tables['users']> {
  status: UserStatus;
  /** The providers that know them. */
  issuers: string[];
}

export interface UserFilter {
  search?: string | null;
  /** Their own, or a group's. */
  role?: string | null;
  groupId?: string | null;
  status?: UserStatus | null;
}

export const userSortKeys = {
  NAME: sql`lower(display_name)`,
  USERNAME: sql`lower(username)`,
  LAST_SIGNED_IN_AT: sql`last_signed_in_at`,
};

const issuers = sql<string[]>`array(select issuer from external_accounts where user_id = users.id)`;
const status = sql<UserStatus>`case
  when is_disabled then 'DISABLED'
  when password_hash is null and ${issuers} = '{}' then 'INVITED'
  else 'ACTIVE' end`;

export function selectUsers(db: Database): SelectQueryBuilder<Tables, 'users', User> {
  return db
    .selectFrom('users')
    .selectAll('users')
    .select([status.as('status'), issuers.as('issuers')]);
}

export const listUsers = defineQuery({
  permission: 'users.manage',
  schema: listSchema,
  run({ db }, { filter, sort, ...page }: ListInput<UserFilter, keyof typeof userSortKeys>) {
    let users = selectUsers(db).where(
      containsWords(['username', 'displayName', 'email'], filter?.search ?? ''),
    );
    if (filter?.role) users = users.where(sql<boolean>`${filter.role} = any(${heldRoles})`);
    if (filter?.status) users = users.where(status, '=', filter.status);
    if (filter?.groupId) {
      const groupId = isUuid(filter.groupId) ? filter.groupId : null;
      users = users.where(
        sql<boolean>`id in (select user_id from group_members where group_id = ${groupId})`,
      );
    }
    const order = [userSortKeys[sort?.by ?? 'NAME'], sql`id`];
    return readList(users, { ...page, order, direction: sort?.direction ?? 'ASC' });
  },
});

async function loadUser(db: Database, id: string): Promise<User | undefined> {
  return isUuid(id) ? selectUsers(db).where('id', '=', id).executeTakeFirst() : undefined;
}

export const findUser = defineQuery({
  permission: 'users.manage',
  run: ({ db }, id: string) => loadUser(db, id),
});

export async function requireUser({ db }: Context, id: string): Promise<User> {
  const user = await loadUser(db, id);
  if (!user) throw new WaystationError('NOT_FOUND', 'This user does not exist.');
  return user;
}

export type PersonName = Pick<User, 'id' | 'displayName' | 'username'>;

/** Names alone, for the pickers of those who manage access or read the log. An id finds its user. */
export const searchPeople = defineQuery({
  permission: 'portal.use',
  schema: listSchema,
  async run(
    context,
    { filter: { search } }: { filter: { search: string } },
  ): Promise<PersonName[]> {
    if (!['access.manage', 'audit.read'].some(context.actor.can))
      requirePermission(context, 'users.manage');
    return context.db
      .selectFrom('users')
      .select(['id', 'displayName', 'username'])
      .where(
        isUuid(search)
          ? sql<boolean>`id = ${search}`
          : containsWords(['username', 'displayName'], search),
      )
      .orderBy(userSortKeys.NAME)
      .limit(20)
      .execute();
  },
});

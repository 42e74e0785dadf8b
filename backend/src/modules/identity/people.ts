import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';

/** On its item and below it, a rule replaces the roles of a user, a group or everyone else. */
export interface AccessRule {
  itemId: string;
  userId: string | null;
  groupId: string | null;
  roles: string[];
}

/** A user, with all that decides what they may do. */
export interface Person {
  id: string;
  username: string;
  displayName: string;
  email: string | null;
  isDisabled: boolean;
  locales: string[];
  groupIds: string[];
  /** Their own and their groups'. */
  roles: string[];
  /** The rules that name them, a group of theirs, or everyone else. */
  rules: AccessRule[];
  /** The permissions of each role that administrators made. */
  customRoles: Record<string, string[]>;
}

const groupIds = sql<string[]>`array(select group_id from group_members where user_id = users.id)`;

export const heldRoles = sql<string[]>`users.roles || array(
  select unnest(groups.roles) from group_members join groups on groups.id = group_id
  where user_id = users.id)`;

const rules = sql<AccessRule[]>`(
  select coalesce(json_agg(json_build_object(
    'itemId', item_id, 'userId', user_id, 'groupId', group_id, 'roles', access_rules.roles)), '[]')
  from access_rules
  where user_id = users.id or (user_id is null and (group_id is null or group_id = any(${groupIds}))))`;

const customRoles = sql<Person['customRoles']>`(
  select coalesce(json_object_agg(key, permissions), '{}') from custom_roles)`;

/** Every request reads its person afresh, so a change to their rights holds on all servers at once. */
export function selectPeople(db: Database): SelectQueryBuilder<Tables, 'users', Person> {
  return db
    .selectFrom('users')
    .select(['users.id', 'username', 'displayName', 'email', 'isDisabled', 'locales'])
    .select([
      groupIds.as('groupIds'),
      heldRoles.as('roles'),
      rules.as('rules'),
      customRoles.as('customRoles'),
    ]);
}

export function findActivePerson(db: Database, id: string): Promise<Person | undefined> {
  return selectPeople(db)
    .where('users.id', '=', id)
    .where('isDisabled', '=', false)
    .executeTakeFirst();
}

import { sql, type Selectable } from 'kysely';
import { array, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesForeignKey, violatesUnique } from '../../platform/database/connect';
import type { Database, Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { withoutNulls } from '../../platform/withoutNulls';
import { beyondOwnRights, limitedRightsOf } from './access/escalation';
import { changingRights, lockPeople } from './administrators';
import { loadRoles, requireRoles } from './customRoles';
import { descriptionSchema, nameSchema } from './schemas';

export type Group = Selectable<Tables['groups']>;

export const groupSortKeys = { NAME: sql`lower(name)` };

/** Pickers need it, so everyone in the portal sees the names. */
export const listGroups = defineQuery({
  permission: 'portal.use',
  schema: listSchema,
  run({ db }, { filter, sort, ...page }: ListInput<{ search?: string | null }, 'NAME'>) {
    const groups = db
      .selectFrom('groups')
      .selectAll()
      .where(containsWords(['name'], filter?.search ?? ''));
    const order = [groupSortKeys.NAME, sql`id`];
    return readList(groups, { ...page, order, direction: sort?.direction ?? 'ASC' });
  },
});

export const findGroup = defineQuery({
  permission: 'portal.use',
  run: async ({ db }, id: string): Promise<Group | undefined> =>
    isUuid(id)
      ? db.selectFrom('groups').selectAll().where('id', '=', id).executeTakeFirst()
      : undefined,
});

export const countMembers = defineQuery({
  permission: 'users.manage',
  async run({ db }, groupIds: readonly string[]): Promise<Map<string, number>> {
    const counts = await db
      .selectFrom('groupMembers')
      .select(['groupId', sql<number>`count(*)`.as('count')])
      .where(isAnyOf('groupId', groupIds))
      .groupBy('groupId')
      .execute();
    return new Map(counts.map(({ groupId, count }) => [groupId, count]));
  },
});

export async function groupsOfUsers(
  { db }: Context,
  userIds: readonly string[],
): Promise<Map<string, Group[]>> {
  const groups = await db
    .selectFrom('groupMembers')
    .innerJoin('groups', 'groups.id', 'groupId')
    .selectAll()
    .where(isAnyOf('userId', userIds))
    .orderBy(groupSortKeys.NAME)
    .execute();
  return groupBy(groups, ({ userId }) => userId);
}

/** The ids of groups by their names. Unknown ones are created. */
export async function ensureGroups(
  db: Database,
  names: readonly string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  await db
    .insertInto('groups')
    .values([...new Set(names)].map((name) => ({ name })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const groups = await db.selectFrom('groups').selectAll().where(isAnyOf('name', names)).execute();
  return new Map(groups.map(({ name, id }) => [name, id]));
}

function refuseTakenName(error: unknown): never {
  throw violatesUnique(error, 'groups_name')
    ? invalidField('name', 'Another group has this name.')
    : error;
}

async function lockGroup(context: Context, id: string): Promise<Group> {
  await lockPeople(context.db);
  const group = await findGroup(context, id);
  if (!group) throw new WaystationError('NOT_FOUND', 'This group does not exist.');
  return group;
}

async function memberIdsOf(db: Database, groupId: string): Promise<string[]> {
  const members = await db
    .selectFrom('groupMembers')
    .select('userId')
    .where('groupId', '=', groupId)
    .execute();
  return members.map(({ userId }) => userId);
}

/** A provider can fill a group later, so its roles are checked even while it is empty. */
async function requireGivableRoles(context: Context, keys: readonly string[]): Promise<string[]> {
  const roles = await requireRoles(context, keys);
  const own = limitedRightsOf(context);
  if (own && roles.includes('administrator')) throw beyondOwnRights(context);
  const given = (await loadRoles(context)).filter(({ key }) => roles.includes(key));
  const lacking =
    own && given.flatMap(({ permissions }) => permissions).find((name) => !own.hasByDefault(name));
  if (lacking) throw beyondOwnRights(context, lacking);
  return roles;
}

interface GroupValues {
  description?: string | null;
  roles?: string[] | null;
}

export const createGroup = defineOperation({
  permission: 'users.manage',
  schema: object({ name: nameSchema, description: descriptionSchema }),
  async run(context, input: GroupValues & { name: string }): Promise<Group> {
    await lockPeople(context.db);
    const roles = await requireGivableRoles(context, input.roles ?? []);
    const values = { name: input.name.trim(), description: input.description ?? '', roles };
    const group = await context.db
      .insertInto('groups')
      .values(values)
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch(refuseTakenName);
    await audit(context, { action: 'identity.create-group', subjectId: group.id, details: values });
    return group;
  },
});

interface GroupEdits extends GroupValues {
  id: string;
  baseRevision: number;
  name?: string | null;
}

export const updateGroup = defineOperation({
  permission: 'users.manage',
  schema: object({ name: nameSchema.nullable(), description: descriptionSchema }),
  async run(context, { id, baseRevision, ...edits }: GroupEdits): Promise<Group> {
    const { db } = context;
    const current = await lockGroup(context, id);
    const roles = await requireGivableRoles(context, edits.roles ?? current.roles);
    const changes = mergeEdits(
      current,
      withoutNulls({ ...edits, roles: edits.roles && roles }),
      baseRevision,
    );
    if (Object.keys(changes).length === 0) return current;

    await audit(context, { action: 'identity.update-group', subjectId: id, details: changes });
    const userIds = changes.roles ? await memberIdsOf(db, id) : [];
    return changingRights(context, { userIds, field: 'roles' }, () =>
      db
        .updateTable('groups')
        .set(changes)
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirstOrThrow()
        .catch(refuseTakenName),
    );
  },
});

/** Its access rules go with it. */
export const deleteGroup = defineOperation({
  permission: 'users.manage',
  async run(context, id: string): Promise<void> {
    const { db } = context;
    const { name } = await lockGroup(context, id);
    await changingRights(context, { userIds: await memberIdsOf(db, id), field: 'id' }, () =>
      db.deleteFrom('groups').where('id', '=', id).execute(),
    );
    await audit(context, { action: 'identity.delete-group', subjectId: id, details: { name } });
  },
});

interface Membership {
  groupId: string;
  userIds: readonly string[];
}

function defineMembershipChange(
  action: string,
  change: (db: Database, membership: Membership) => Promise<{ userId: string }[]>,
): (context: Context, membership: Membership) => Promise<Group> {
  return defineOperation({
    permission: 'users.manage',
    schema: object({ userIds: array().max(1000, 'Name 1,000 users at most at a time.') }),
    async run(context, { groupId, userIds }: Membership) {
      const group = await lockGroup(context, groupId);
      const unknownUser = invalidField('userIds', 'One of these users does not exist.');
      if (!userIds.every(isUuid)) throw unknownUser;
      const changed = await changingRights(context, { userIds, field: 'userIds' }, () =>
        change(context.db, { groupId, userIds }).catch((error) =>
          Promise.reject(violatesForeignKey(error) ? unknownUser : error),
        ),
      );
      await audit(
        context,
        changed.map(({ userId }) => ({ action, subjectId: groupId, details: { user: userId } })),
      );
      return group;
    },
  });
}

export const addGroupMembers = defineMembershipChange(
  'identity.add-member',
  async (db, { groupId, userIds }) => {
    const added = await sql<{ userId: string }>`insert into group_members (group_id, user_id)
    select ${groupId}, unnest(${userIds}::uuid[]) on conflict do nothing returning user_id`.execute(
      db,
    );
    return added.rows;
  },
);

export const removeGroupMembers = defineMembershipChange(
  'identity.remove-member',
  (db, { groupId, userIds }) =>
    db
      .deleteFrom('groupMembers')
      .where('groupId', '=', groupId)
      .where(isAnyOf('userId', userIds))
      .returning('userId')
      .execute(),
);

import { sql, type Selectable } from 'kysely';
import { array, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesUnique, type Tables } from '../../platform/database/connect';
import { containsWords, isUuid } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { withoutNulls } from '../../platform/withoutNulls';
import { hashPassword, passwordSchema } from './passwords';
import { allRoles } from './roles';

export type User = Selectable<Tables['users']>;

export const userSortKeys = { NAME: sql`lower(display_name)`, USERNAME: sql`lower(username)` };

const displayName = string()
  .matches(/\S/, 'Enter a name.')
  .max(100, 'A name has at most 100 characters.');
const roles = array(string().oneOf(allRoles, `A role is one of ${allRoles.join(', ')}.`));

export const listRoles = defineQuery({ permission: 'portal.use', run: async () => allRoles });

type UserFilter = { search?: string | null; role?: string | null };

export const listUsers = defineQuery({
  permission: 'users.manage',
  schema: listSchema,
  run({ db }, { filter, sort, ...page }: ListInput<UserFilter, keyof typeof userSortKeys>) {
    const users = db
      .selectFrom('users')
      .selectAll()
      .where(containsWords(['username', 'displayName'], filter?.search ?? ''))
      .$if(Boolean(filter?.role), (query) =>
        query.where(sql<boolean>`${filter?.role} = any(roles)`),
      );
    const order = [userSortKeys[sort?.by ?? 'NAME'], sql`id`];
    return readList(users, { ...page, order, direction: sort?.direction ?? 'ASC' });
  },
});

export const findUser = defineQuery({
  permission: 'users.manage',
  run: async ({ db }, id: string): Promise<User | undefined> =>
    isUuid(id)
      ? db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst()
      : undefined,
});

interface NewUser {
  username: string;
  displayName: string;
  password: string;
  roles: string[];
}

export const createUser = defineOperation({
  permission: 'users.manage',
  schema: object({
    username: string().matches(
      /^[\p{L}\p{N}._@+-]{1,100}$/u,
      'A user name has up to 100 letters, digits and . _ @ + -',
    ),
    displayName,
    password: passwordSchema,
    roles,
  }),
  async run(context, { password, ...values }: NewUser): Promise<User> {
    const user = await context.db
      .insertInto('users')
      .values({ ...values, passwordHash: await hashPassword(password) })
      .returningAll()
      .executeTakeFirstOrThrow()
      .catch((error) => {
        if (!violatesUnique(error, 'users_username')) throw error;
        throw invalidField('username', `The user name "${values.username}" is taken.`);
      });
    await audit(context, { action: 'identity.create-user', subjectId: user.id, details: values });
    return user;
  },
});

interface UserEdits {
  id: string;
  baseRevision: number;
  displayName?: string | null;
  roles?: string[] | null;
  isDisabled?: boolean | null;
}

async function requireAnAdministrator({ db }: Context, field: string): Promise<void> {
  const administrator = await db
    .selectFrom('users')
    .select('id')
    .where(sql<boolean>`'administrator' = any(roles) and not is_disabled`)
    .executeTakeFirst();
  if (!administrator) {
    throw invalidField(field, 'This is the last administrator. Make someone else one first.');
  }
}

export const updateUser = defineOperation({
  permission: 'users.manage',
  schema: object({ displayName: displayName.nullable(), roles: roles.nullable() }),
  async run(context, { id, baseRevision, ...edits }: UserEdits): Promise<User> {
    // One at a time, or two administrators could each remove the other.
    await sql`select pg_advisory_xact_lock(hashtext('waystation users'))`.execute(context.db);
    const current = await findUser(context, id);
    if (!current) throw new WaystationError('NOT_FOUND', 'This user does not exist.');
    const changes = mergeEdits(current, withoutNulls(edits), baseRevision);
    if (Object.keys(changes).length === 0) return current;

    const user = await context.db
      .updateTable('users')
      .set(changes)
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();
    await requireAnAdministrator(context, changes.isDisabled ? 'isDisabled' : 'roles');
    if (user.isDisabled) await context.db.deleteFrom('signIns').where('userId', '=', id).execute();
    await audit(context, { action: 'identity.update-user', subjectId: id, details: changes });
    return user;
  },
});

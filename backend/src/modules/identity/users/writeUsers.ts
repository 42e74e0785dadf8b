import { canonicalLocale } from '@waystation/translation';
import { array, object } from 'yup';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import { violatesUnique } from '../../../platform/database/connect';
import { invalidField, WaystationError } from '../../../platform/errors';
import { defineOperation } from '../../../platform/operations';
import { mergeEdits } from '../../../platform/revisions';
import { withoutNulls } from '../../../platform/withoutNulls';
import { requireNoStronger } from '../access/escalation';
import { changingRights, lockPeople } from '../administrators';
import { requireRoles } from '../customRoles';
import { addGroupMembers } from '../groups';
import { hashPassword, passwordSchema } from '../passwords';
import { emailSchema, nameSchema, usernameSchema } from '../schemas';
import { issuePasswordLink, type PasswordLink } from './passwordLinks';
import { requireUser, type User } from './readUsers';

export function refuseTaken(error: unknown): never {
  if (violatesUnique(error, 'users_email'))
    throw invalidField('email', 'Another user has this address.');
  if (violatesUnique(error, 'users_username'))
    throw invalidField('username', 'This username is taken.');
  throw error;
}

function requireTags(texts: readonly string[]): string[] {
  const tags = texts.map((text) => {
    const tag = canonicalLocale(text);
    if (!tag) throw invalidField('locales', `"${text}" is no locale tag, such as de or fr-CA.`);
    return tag;
  });
  return [...new Set(tags)];
}

const userShape = {
  displayName: nameSchema,
  email: emailSchema,
  locales: array().max(500, 'Someone can be limited to 500 locales at most.').nullable(),
};

interface NewUser {
  username: string;
  displayName: string;
  email?: string | null;
  roles: string[];
  locales?: string[] | null;
  groupIds?: string[] | null;
}

async function insertUser(context: Context, input: NewUser, passwordHash?: string): Promise<User> {
  await lockPeople(context.db);
  const values = {
    username: input.username,
    displayName: input.displayName.trim(),
    email: input.email || null,
    roles: await requireRoles(context, input.roles),
    locales: requireTags(input.locales ?? []),
  };
  const { id } = await context.db
    .insertInto('users')
    .values({ ...values, passwordHash })
    .returning('id')
    .executeTakeFirstOrThrow()
    .catch(refuseTaken);
  await requireNoStronger(context, [id]);
  await audit(context, { action: 'identity.create-user', subjectId: id, details: values });
  for (const groupId of input.groupIds ?? [])
    await addGroupMembers(context, { groupId, userIds: [id] });
  return requireUser(context, id);
}

export const createUser = defineOperation({
  permission: 'users.manage',
  schema: object({ ...userShape, username: usernameSchema, password: passwordSchema }),
  run: async (context, input: NewUser & { password: string }) =>
    insertUser(context, input, await hashPassword(input.password)),
});

/** Makes a user with no password, and a link with which they choose one. */
export const inviteUser = defineOperation({
  permission: 'users.manage',
  schema: object({ ...userShape, username: usernameSchema }),
  run: async (context, input: NewUser): Promise<PasswordLink> =>
    issuePasswordLink(context, await insertUser(context, input)),
});

interface UserEdits {
  id: string;
  baseRevision: number;
  displayName?: string | null;
  email?: string | null;
  roles?: string[] | null;
  locales?: string[] | null;
  isDisabled?: boolean | null;
}

export const updateUser = defineOperation({
  permission: 'users.manage',
  schema: object({ ...userShape, displayName: nameSchema.nullable() }),
  async run(context, { id, baseRevision, ...input }: UserEdits): Promise<User> {
    const { db } = context;
    await lockPeople(db);
    const current = await requireUser(context, id);
    const edits = {
      ...withoutNulls({
        ...input,
        roles: input.roles && (await requireRoles(context, input.roles)),
        locales: input.locales && requireTags(input.locales),
      }),
      ...(input.email === '' && { email: null }),
    };
    const changes = mergeEdits(current, edits, baseRevision);
    if (Object.keys(changes).length === 0) return current;

    await changingRights(
      context,
      { userIds: [id], field: changes.isDisabled ? 'isDisabled' : 'roles' },
      () => db.updateTable('users').set(changes).where('id', '=', id).execute().catch(refuseTaken),
    );
    if (changes.isDisabled) await db.deleteFrom('signIns').where('userId', '=', id).execute();
    // A link that went to the old address must not outlive it.
    if (changes.isDisabled || (current.email && 'email' in changes)) {
      await db.deleteFrom('passwordLinks').where('userId', '=', id).execute();
    }
    await audit(context, { action: 'identity.update-user', subjectId: id, details: changes });
    return requireUser(context, id);
  },
});

/** Those who have joined are disabled instead, so that their work keeps its author. */
export const withdrawInvitation = defineOperation({
  permission: 'users.manage',
  async run(context, id: string): Promise<void> {
    await lockPeople(context.db);
    const user = await requireUser(context, id);
    if (user.passwordHash || user.issuers.length > 0) {
      throw new WaystationError(
        'INVALID_INPUT',
        `${user.displayName} has joined already. Disable them instead.`,
      );
    }
    await requireNoStronger(context, [id]);
    await context.db.deleteFrom('users').where('id', '=', id).execute();
    const details = { name: user.displayName };
    await audit(context, { action: 'identity.withdraw-invitation', subjectId: id, details });
  },
});

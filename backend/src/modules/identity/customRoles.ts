import { slugFrom } from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { invalidField, WaystationError } from '../../platform/errors';
import { firstFreeName } from '../../platform/firstFreeName';
import { counted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';
import { mergeEdits, type Revised } from '../../platform/revisions';
import { withoutNulls } from '../../platform/withoutNulls';
import { requireEverywhere } from './access/escalation';
import { lockPeople } from './administrators';
import { declaredPermissions, withNeededPermissions } from './permissions';
import { allRoles, builtInRoles } from './roles';
import { descriptionSchema, nameSchema } from './schemas';

export interface RoleDefinition extends Revised {
  key: string;
  title: string;
  description: string;
  permissions: string[];
  isBuiltIn: boolean;
}

/** The built-in roles, and then the custom ones by title. */
export async function loadRoles({ db, plugins }: Context): Promise<RoleDefinition[]> {
  const declared = [...declaredPermissions(plugins)];
  const custom = await db
    .selectFrom('customRoles')
    .selectAll()
    .orderBy(sql`lower(title)`)
    .execute();
  return [
    ...allRoles.map((key) => ({
      key,
      ...builtInRoles[key],
      permissions: declared
        .filter(([, { roles }]) => key === 'administrator' || roles.includes(key))
        .map(([permission]) => permission),
      isBuiltIn: true,
      revision: 1,
      fieldRevisions: {},
    })),
    ...custom.map((role) => ({
      ...role,
      // A plugin that declared one may have been taken out.
      permissions: role.permissions.filter((name) => declaredPermissions(plugins).has(name)),
      isBuiltIn: false,
    })),
  ];
}

export const listRoles = defineQuery({ permission: 'portal.use', run: loadRoles });

/** The keys in the order of `loadRoles`, each once. */
export async function requireRoles(context: Context, keys: readonly string[]): Promise<string[]> {
  const known = (await loadRoles(context)).map(({ key }) => key);
  const unknown = keys.find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw invalidField(
      'roles',
      `There is no role "${unknown}". A role is one of ${known.join(', ')}.`,
    );
  }
  return known.filter((key) => keys.includes(key));
}

function requireFreeTitle(roles: readonly RoleDefinition[], title: string): void {
  if (roles.some((role) => role.title.toLowerCase() === title.trim().toLowerCase())) {
    throw invalidField('title', `There is a role "${title}" already.`);
  }
}

async function lockCustomRole(context: Context, key: string): Promise<RoleDefinition> {
  await lockPeople(context.db);
  const role = (await loadRoles(context)).find((role) => role.key === key);
  if (!role) throw new WaystationError('NOT_FOUND', 'This role does not exist.');
  if (role.isBuiltIn) {
    throw new WaystationError(
      'INVALID_INPUT',
      'A built-in role stays as it is. Duplicate it, and change the copy.',
    );
  }
  requireEverywhere(context, role.permissions);
  return role;
}

interface RoleValues {
  title: string;
  description?: string | null;
  permissions: string[];
}

export const createRole = defineOperation({
  permission: 'roles.manage',
  schema: object({ title: nameSchema, description: descriptionSchema }),
  async run(context, input: RoleValues): Promise<RoleDefinition> {
    await lockPeople(context.db);
    const roles = await loadRoles(context);
    requireFreeTitle(roles, input.title);
    const permissions = withNeededPermissions(context.plugins, input.permissions);
    requireEverywhere(context, permissions);
    const taken = roles.map(({ key }) => key);
    const key = firstFreeName(slugFrom(input.title) || 'role', taken);
    const values = { title: input.title.trim(), description: input.description ?? '', permissions };
    const role = await context.db
      .insertInto('customRoles')
      .values({ key, ...values })
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, { action: 'identity.create-role', subjectId: key, details: values });
    return { ...role, isBuiltIn: false };
  },
});

type RoleEdits = { [Field in keyof RoleValues]?: RoleValues[Field] | null };

export const updateRole = defineOperation({
  permission: 'roles.manage',
  schema: object({ title: nameSchema.nullable(), description: descriptionSchema }),
  async run(
    context,
    { key, baseRevision, ...edits }: RoleEdits & { key: string; baseRevision: number },
  ) {
    const current = await lockCustomRole(context, key);
    const permissions =
      edits.permissions && withNeededPermissions(context.plugins, edits.permissions);
    requireEverywhere(context, permissions ?? []);
    const changes = mergeEdits(current, withoutNulls({ ...edits, permissions }), baseRevision);
    if (Object.keys(changes).length === 0) return current;

    const others = (await loadRoles(context)).filter((role) => role.key !== key);
    if (changes.title) requireFreeTitle(others, changes.title);
    const role = await context.db
      .updateTable('customRoles')
      .set(changes)
      .where('key', '=', key)
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, { action: 'identity.update-role', subjectId: key, details: changes });
    return { ...role, isBuiltIn: false };
  },
});

const holders = { users: 'user', groups: 'group', accessRules: 'access rule' } as const;

export const deleteRole = defineOperation({
  permission: 'roles.manage',
  async run(context, key: string): Promise<void> {
    const { db } = context;
    const { title } = await lockCustomRole(context, key);
    const uses: string[] = [];
    for (const [table, noun] of Object.entries(holders)) {
      const { rows } = await sql<{ count: number }>`
        select count(*) from ${sql.table(table)} where ${key} = any(roles)`.execute(db);
      if (rows[0]?.count) uses.push(counted(rows[0].count, noun));
    }
    if (uses.length > 0) {
      const message = `"${title}" is still in use, by ${new Intl.ListFormat('en').format(uses)}. Take it away there first.`;
      throw new WaystationError('IN_USE', message);
    }
    await db.deleteFrom('customRoles').where('key', '=', key).execute();
    await audit(context, { action: 'identity.delete-role', subjectId: key, details: { title } });
  },
});

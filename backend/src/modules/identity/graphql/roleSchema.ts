import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { createRole, deleteRole, listRoles, updateRole, type RoleDefinition } from '../customRoles';
import { listPermissions, type DeclaredPermission } from '../permissions';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Role: RoleDefinition;
  }
}

const loadRole = defineLoader<string, RoleDefinition>(
  async (context) => new Map((await listRoles(context)).map((role) => [role.key, role])),
);

export async function resolveRoles(
  { roles }: { roles: readonly string[] },
  _args: unknown,
  context: Context,
): Promise<RoleDefinition[]> {
  const found = await Promise.all(roles.map((key) => loadRole(context, key)));
  return found.filter((role) => role !== undefined);
}

export function addRoleSchema(builder: SchemaBuilder): void {
  const permission = builder.objectRef<DeclaredPermission>('Permission').implement({
    fields: (t) => ({
      key: t.exposeString('key'),
      title: t.exposeString('title'),
      byItem: t.boolean({
        description: 'Access rules apply to it.',
        resolve: ({ byItem = false }) => byItem,
      }),
      byLocale: t.boolean({
        description: 'A limit to locales applies to it.',
        resolve: ({ byLocale = false }) => byLocale,
      }),
      needs: t.stringList({
        description: 'What a role or a token gets along with it.',
        resolve: ({ needs = [] }) => needs,
      }),
    }),
  });

  builder.objectType('Role', {
    fields: (t) => ({
      key: t.exposeString('key'),
      title: t.exposeString('title'),
      description: t.exposeString('description'),
      permissions: t.exposeStringList('permissions'),
      isBuiltIn: t.exposeBoolean('isBuiltIn'),
      revision: t.exposeInt('revision'),
    }),
  });

  const createInput = builder.inputType('CreateRoleInput', {
    fields: (t) => ({
      title: t.string({ required: true }),
      description: t.string(),
      permissions: t.stringList({ required: true }),
    }),
  });
  const updateInput = builder.inputType('UpdateRoleInput', {
    fields: (t) => ({
      key: t.string({ required: true }),
      baseRevision: t.int({ required: true }),
      title: t.string(),
      description: t.string(),
      permissions: t.stringList(),
    }),
  });

  builder.queryFields((t) => ({
    roles: t.field({ type: ['Role'], resolve: (_root, _args, context) => listRoles(context) }),
    permissions: t.field({
      type: [permission],
      resolve: (_root, _args, context) => listPermissions(context),
    }),
  }));

  builder.mutationFields((t) => ({
    createRole: t.field({
      type: 'Role',
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createRole(context, input),
    }),
    updateRole: t.field({
      type: 'Role',
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => updateRole(context, input),
    }),
    deleteRole: t.boolean({
      args: { key: t.arg.string({ required: true }) },
      resolve: (_root, { key }, context) => deleteRole(context, key).then(() => true),
    }),
  }));
}

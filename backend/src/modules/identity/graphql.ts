import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../platform/graphql/explorerTypes';
import { createApiToken, listApiTokens, revokeApiToken, type ApiToken } from './apiTokens';
import { changePassword, resetPassword } from './changePassword';
import { groupSortKeys, listGroups, type Group } from './groups';
import { allRoles, builtInRoles as roles, type Role } from './roles';
import {
  createUser,
  findUser,
  listRoles,
  listUsers,
  updateUser,
  userSortKeys,
  type User,
} from './users';

export function addUserSchema(builder: SchemaBuilder): void {
  const role = builder.objectRef<Role>('Role').implement({
    fields: (t) => ({
      key: t.string({ resolve: (key) => key }),
      title: t.string({ resolve: (key) => roles[key].title }),
      description: t.string({ resolve: (key) => roles[key].description }),
    }),
  });

  const user = builder.objectRef<User>('User').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      username: t.exposeString('username'),
      displayName: t.exposeString('displayName'),
      roles: t.field({
        type: [role],
        resolve: (user) => allRoles.filter((key) => user.roles.includes(key)),
      }),
      isDisabled: t.exposeBoolean('isDisabled'),
      revision: t.exposeInt('revision'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
    }),
  });

  const filter = builder.inputType('UserFilter', {
    fields: (t) => ({ search: t.string(), role: t.string() }),
  });
  const createInput = builder.inputType('CreateUserInput', {
    fields: (t) => ({
      username: t.string({ required: true }),
      displayName: t.string({ required: true }),
      password: t.string({ required: true }),
      roles: t.stringList({ required: true }),
    }),
  });
  const updateInput = builder.inputType('UpdateUserInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      displayName: t.string(),
      roles: t.stringList(),
      isDisabled: t.boolean(),
    }),
  });
  const list = listType(builder, user);

  builder.queryFields((t) => ({
    roles: t.field({ type: [role], resolve: (_root, _args, context) => listRoles(context) }),
    users: t.field({
      type: list,
      args: listArgs(builder, 'User', filter, userSortKeys),
      resolve: (_root, args, context) => listUsers(context, args),
    }),
    user: t.field({
      type: user,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findUser(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    createUser: t.field({
      type: user,
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createUser(context, input),
    }),
    updateUser: t.field({
      type: user,
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => updateUser(context, input),
    }),
    resetPassword: t.string({
      description: "Returns a new random password, and ends the user's sign-ins.",
      args: { username: t.arg.string({ required: true }) },
      resolve: (_root, { username }, context) => resetPassword(context, username),
    }),
  }));
}

export function addGroupSchema(builder: SchemaBuilder): void {
  const group = builder.objectRef<Group>('Group').implement({
    fields: (t) => ({ id: t.exposeID('id'), name: t.exposeString('name') }),
  });
  const filter = builder.inputType('GroupFilter', { fields: (t) => ({ search: t.string() }) });
  const list = listType(builder, group);
  builder.queryField('groups', (t) =>
    t.field({
      type: list,
      args: listArgs(builder, 'Group', filter, groupSortKeys),
      resolve: (_root, args, context) => listGroups(context, args),
    }),
  );
}

export function addAccountSchema(builder: SchemaBuilder): void {
  const token = builder.objectRef<ApiToken>('ApiToken').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true }),
    }),
  });
  const created = builder
    .objectRef<{ token: ApiToken; secret: string }>('CreatedApiToken')
    .implement({
      fields: (t) => ({
        token: t.expose('token', { type: token }),
        secret: t.exposeString('secret', { description: 'Shown this once.' }),
      }),
    });

  builder.queryField('apiTokens', (t) =>
    t.field({
      type: [token],
      description: "The caller's own tokens.",
      resolve: (_root, _args, context) => listApiTokens(context),
    }),
  );

  builder.mutationFields((t) => ({
    createApiToken: t.field({
      type: created,
      args: { name: t.arg.string({ required: true }), expiresInDays: t.arg.int() },
      resolve: (_root, args, context) => createApiToken(context, args),
    }),
    revokeApiToken: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => revokeApiToken(context, id).then(() => true),
    }),
    changePassword: t.boolean({
      description: "Ends all of the caller's sign-ins, this one included.",
      args: {
        currentPassword: t.arg.string({ required: true }),
        newPassword: t.arg.string({ required: true }),
      },
      resolve: (_root, args, context) => changePassword(context, args).then(() => true),
    }),
  }));
}

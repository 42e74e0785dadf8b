import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import { groupsOfUsers } from '../groups';
import { createPasswordLink, type PasswordLink } from '../users/passwordLinks';
import { findUser, listUsers, searchPeople, userSortKeys, userStatuses } from '../users/readUsers';
import type { PersonName, User } from '../users/readUsers';
import { resetPassword } from '../users/setPassword';
import { createUser, inviteUser, updateUser, withdrawInvitation } from '../users/writeUsers';
import { resolveRoles } from './roleSchema';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    User: User;
  }
}

const loadGroups = defineLoader(groupsOfUsers);

export function addUserQueries(builder: SchemaBuilder): void {
  const status = builder.enumType('UserStatus', { values: userStatuses });
  const user = builder.objectRef<User>('User').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      username: t.exposeString('username'),
      displayName: t.exposeString('displayName'),
      email: t.exposeString('email', { nullable: true }),
      roles: t.field({
        type: ['Role'],
        description: 'Without those of their groups.',
        resolve: resolveRoles,
      }),
      groups: t.field({
        type: ['Group'],
        resolve: async ({ id }, _args, context) => (await loadGroups(context, id)) ?? [],
      }),
      locales: t.exposeStringList('locales', {
        description: 'The only ones that they may change. Empty for all.',
      }),
      status: t.expose('status', { type: status }),
      isDisabled: t.exposeBoolean('isDisabled'),
      hasPassword: t.boolean({ resolve: ({ passwordHash }) => passwordHash !== null }),
      issuers: t.exposeStringList('issuers', {
        description: 'The sign-in providers that know them.',
      }),
      revision: t.exposeInt('revision'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      lastSignedInAt: t.expose('lastSignedInAt', { type: 'DateTime', nullable: true }),
    }),
  });
  const personName = builder.objectRef<PersonName>('PersonName').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      username: t.exposeString('username'),
      displayName: t.exposeString('displayName'),
    }),
  });
  const filter = builder.inputType('UserFilter', {
    fields: (t) => ({
      search: t.string(),
      role: t.string(),
      groupId: t.id(),
      status: t.field({ type: status }),
    }),
  });
  const list = listType(builder, user);

  builder.queryFields((t) => ({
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
    people: t.field({
      type: [personName],
      description: 'The first few users with these words in their names, or the one with this id.',
      args: { search: t.arg.string({ required: true }) },
      resolve: (_root, filter, context) => searchPeople(context, { filter }),
    }),
  }));
}

export function addUserMutations(builder: SchemaBuilder): void {
  const link = builder.objectRef<PasswordLink>('PasswordLink').implement({
    description: 'Lets its holder choose the password of a user, once.',
    fields: (t) => ({
      user: t.expose('user', { type: 'User' }),
      url: t.exposeString('url'),
      expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
      isMailed: t.exposeBoolean('isMailed'),
    }),
  });
  const inviteInput = builder.inputType('InviteUserInput', {
    fields: (t) => ({
      username: t.string({ required: true }),
      displayName: t.string({ required: true }),
      email: t.string(),
      roles: t.stringList({ required: true }),
      locales: t.stringList(),
      groupIds: t.idList(),
    }),
  });
  const createInput = builder.inputType('CreateUserInput', {
    fields: (t) => ({
      username: t.string({ required: true }),
      displayName: t.string({ required: true }),
      password: t.string({ required: true }),
      email: t.string(),
      roles: t.stringList({ required: true }),
      locales: t.stringList(),
      groupIds: t.idList(),
    }),
  });
  const updateInput = builder.inputType('UpdateUserInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      displayName: t.string(),
      email: t.string({ description: 'The empty text takes it away.' }),
      roles: t.stringList(),
      locales: t.stringList(),
      isDisabled: t.boolean(),
    }),
  });

  builder.mutationFields((t) => ({
    createUser: t.field({
      type: 'User',
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createUser(context, input),
    }),
    inviteUser: t.field({
      type: link,
      args: { input: t.arg({ type: inviteInput, required: true }) },
      resolve: (_root, { input }, context) => inviteUser(context, input),
    }),
    withdrawInvitation: t.boolean({
      description: 'Deletes a user who has not joined.',
      args: { userId: t.arg.id({ required: true }) },
      resolve: (_root, { userId }, context) => withdrawInvitation(context, userId).then(() => true),
    }),
    updateUser: t.field({
      type: 'User',
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => updateUser(context, input),
    }),
    createPasswordLink: t.field({
      type: link,
      description:
        'A new invitation, or a link to reset their password. It replaces any earlier one.',
      args: { userId: t.arg.id({ required: true }) },
      resolve: (_root, { userId }, context) => createPasswordLink(context, userId),
    }),
    resetPassword: t.string({
      description: "Returns a new random password, and ends the user's sign-ins.",
      args: { username: t.arg.string({ required: true }) },
      resolve: (_root, { username }, context) => resetPassword(context, username),
    }),
  }));
}

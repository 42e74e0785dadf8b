import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import { createApiToken, listAllApiTokens, listApiTokens, revokeApiToken } from '../apiTokens';
import { tokenSortKeys, type ApiToken, type IssuedToken } from '../apiTokens';
import { changeEmail, changePassword, readAccount } from '../users/ownAccount';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    CreatedApiToken: IssuedToken;
  }
}

export function addAccountSchema(builder: SchemaBuilder): void {
  builder.queryField('account', (t) =>
    t.field({
      type: 'User',
      description: "The caller's own.",
      resolve: (_root, _args, context) => readAccount(context),
    }),
  );

  builder.mutationFields((t) => ({
    changePassword: t.boolean({
      description: "Ends all of the caller's sign-ins, this one included.",
      args: {
        currentPassword: t.arg.string({ required: true }),
        newPassword: t.arg.string({ required: true }),
      },
      resolve: (_root, args, context) => changePassword(context, args).then(() => true),
    }),
    changeEmail: t.field({
      type: 'User',
      args: {
        currentPassword: t.arg.string({ required: true }),
        email: t.arg.string({ required: true }),
      },
      resolve: (_root, args, context) => changeEmail(context, args),
    }),
  }));
}

export function addTokenSchema(builder: SchemaBuilder): void {
  const token = builder.objectRef<ApiToken>('ApiToken').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      ownerId: t.exposeID('userId'),
      ownerName: t.exposeString('ownerName'),
      permissions: t.stringList({
        nullable: true,
        description: 'Null when it has whatever its owner has.',
        resolve: ({ scope }) => scope.permissions,
      }),
      serviceId: t.string({
        nullable: true,
        description: 'The one service whose entities it works on, if it is a service token.',
        resolve: ({ scope }) => scope.serviceId,
      }),
      pilets: t.stringList({
        nullable: true,
        description: 'The pilets and scopes that it works on, if it is a publishing token.',
        resolve: ({ scope }) => scope.pilets,
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      expiresAt: t.expose('expiresAt', { type: 'DateTime', nullable: true }),
      lastUsedAt: t.expose('lastUsedAt', {
        type: 'DateTime',
        nullable: true,
        description: 'To within five minutes.',
      }),
    }),
  });
  builder.objectType('CreatedApiToken', {
    fields: (t) => ({
      token: t.expose('token', { type: token }),
      secret: t.exposeString('secret', { description: 'Shown this once.' }),
    }),
  });
  const filter = builder.inputType('ApiTokenFilter', { fields: (t) => ({ search: t.string() }) });
  const list = listType(builder, token);

  builder.queryFields((t) => ({
    apiTokens: t.field({
      type: [token],
      description: "The caller's own tokens.",
      resolve: (_root, _args, context) => listApiTokens(context),
    }),
    allApiTokens: t.field({
      type: list,
      args: listArgs(builder, 'ApiToken', filter, tokenSortKeys),
      resolve: (_root, args, context) => listAllApiTokens(context, args),
    }),
  }));

  builder.mutationFields((t) => ({
    createApiToken: t.field({
      type: 'CreatedApiToken',
      args: {
        name: t.arg.string({ required: true }),
        expiresInDays: t.arg.int(),
        permissions: t.arg.stringList(),
      },
      resolve: (_root, args, context) => createApiToken(context, args),
    }),
    revokeApiToken: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => revokeApiToken(context, id).then(() => true),
    }),
  }));
}

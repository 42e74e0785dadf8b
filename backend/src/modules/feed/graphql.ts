import type { ObjectRef } from '@pothos/core';
import type { BuilderTypes, SchemaBuilder } from '../../platform/graphql/buildSchema';
import { listArgs, listType } from '../../platform/graphql/explorerTypes';
import { withoutNulls } from '../../platform/withoutNulls';
import { failureKinds, reportPiletFailure, type Failure } from './failures';
import { createPublishingToken } from './publishingTokens';
import { describePilet, findPilet, listPilets, piletSortKeys, versionStates } from './readPilets';
import type { DescribedPilet, DescribedRollout, DescribedVersion } from './readPilets';
import { audiences, releasePilet, rollBackPilet, type Rollback } from './releases';
import { isEssential, updatePilet } from './updatePilet';

function addFailureSchema(builder: SchemaBuilder): ObjectRef<BuilderTypes, Failure> {
  const kind = builder.enumType('PiletFailureKind', { values: failureKinds });
  const input = builder.inputType('ReportPiletFailureInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      version: t.string({ required: true }),
      kind: t.field({ type: kind, required: true }),
      message: t.string({ required: true }),
    }),
  });
  builder.mutationField('reportPiletFailure', (t) =>
    t.boolean({
      description: 'The shell calls this. False when the caller is not being served that version.',
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, { input }, context) => reportPiletFailure(context, input),
    }),
  );
  return builder.objectRef<Failure>('PiletFailure').implement({
    fields: (t) => ({
      kind: t.expose('kind', { type: kind }),
      message: t.exposeString('message'),
      peopleCount: t.exposeInt('peopleCount'),
      lastAt: t.expose('lastAt', { type: 'DateTime' }),
    }),
  });
}

export function addPiletSchema(builder: SchemaBuilder): void {
  const failure = addFailureSchema(builder);
  const state = builder.enumType('PiletVersionState', { values: versionStates });
  const version = builder.objectRef<DescribedVersion>('PiletVersion').implement({
    fields: (t) => ({
      version: t.exposeString('version'),
      description: t.exposeString('description'),
      state: t.expose('state', { type: state }),
      size: t.exposeInt('size', { description: 'Of all its files, in bytes.' }),
      publishedBy: t.exposeString('publishedBy'),
      publishedAt: t.expose('publishedAt', { type: 'DateTime' }),
      failures: t.expose('failures', { type: [failure], description: 'The latest first.' }),
    }),
  });
  const group = builder.objectRef<DescribedRollout['groups'][number]>('PiletRolloutGroup');
  group.implement({ fields: (t) => ({ id: t.exposeID('id'), name: t.exposeString('name') }) });
  const rollout = builder.objectRef<DescribedRollout>('PiletRollout').implement({
    description: 'A version that one person, some groups or a share of all people get.',
    fields: (t) => ({
      version: t.expose('version', { type: version }),
      userName: t.exposeString('userName', { nullable: true }),
      groups: t.expose('groups', { type: [group] }),
      percentage: t.int({ nullable: true, resolve: ({ percentage }) => percentage || null }),
      startedAt: t.expose('startedAt', { type: 'DateTime' }),
    }),
  });
  const rollback = builder.objectRef<Rollback>('PiletRollback').implement({
    fields: (t) => ({
      from: t.string({ resolve: ({ withdrawn }) => withdrawn.version }),
      to: t.string({
        nullable: true,
        description: 'Null when no version has gone to everyone yet.',
        resolve: ({ restored }) => restored?.version,
      }),
    }),
  });
  const pilet = builder.objectRef<DescribedPilet>('Pilet').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      isBuiltIn: t.exposeBoolean('isBuiltIn'),
      isEssential: t.boolean({ description: 'It cannot be disabled.', resolve: isEssential }),
      isDisabled: t.exposeBoolean('isDisabled'),
      isPinned: t.exposeBoolean('isPinned'),
      roles: t.exposeStringList('roles', { description: 'Who may load it. With none, everyone.' }),
      config: t.expose('config', { type: 'JSON' }),
      live: t.expose('live', { type: version, nullable: true }),
      rollout: t.expose('rollout', { type: rollout, nullable: true }),
      rollback: t.expose('rollback', {
        type: rollback,
        nullable: true,
        description: 'What a rollback would do now.',
      }),
      versions: t.expose('versions', { type: [version], description: 'The newest first.' }),
    }),
  });
  const pilets = listType(builder, pilet);
  const filter = builder.inputType('PiletFilter', {
    fields: (t) => ({ search: t.string(), isBuiltIn: t.boolean() }),
  });
  const audience = builder.enumType('PiletAudience', { values: audiences });
  const releaseInput = builder.inputType('ReleasePiletInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      version: t.string({ required: true }),
      audience: t.field({ type: audience, required: true }),
      groupIds: t.idList({ description: 'For `GROUPS`.' }),
      percentage: t.int({ description: 'For `PERCENTAGE`.' }),
    }),
  });
  const updateInput = builder.inputType('UpdatePiletInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      isDisabled: t.boolean(),
      isPinned: t.boolean(),
      roles: t.stringList(),
      config: t.field({ type: 'JSON' }),
    }),
  });

  builder.queryFields((t) => ({
    pilets: t.field({
      type: pilets,
      args: listArgs(builder, 'Pilet', filter, piletSortKeys),
      resolve: (_root, args, context) => listPilets(context, args),
    }),
    pilet: t.field({
      type: pilet,
      nullable: true,
      description: 'By its id or its name.',
      args: { id: t.arg.id(), name: t.arg.string() },
      resolve: (_root, args, context) => findPilet(context, args),
    }),
  }));

  builder.mutationFields((t) => ({
    releasePilet: t.field({
      type: pilet,
      args: { input: t.arg({ type: releaseInput, required: true }) },
      resolve: async (_root, { input }, context) =>
        describePilet(context, await releasePilet(context, input)),
    }),
    rollBackPilet: t.field({
      type: rollback,
      description: 'Withdraws the partly released version, or else the live one.',
      args: {
        name: t.arg.string({ required: true }),
        version: t.arg.string({ description: 'Refuses if it would withdraw another version.' }),
      },
      resolve: (_root, args, context) => rollBackPilet(context, args),
    }),
    updatePilet: t.field({
      type: pilet,
      args: { input: t.arg({ type: updateInput, required: true }) },
      async resolve(_root, { input }, context) {
        const edits = { ...withoutNulls(input), name: input.name };
        return describePilet(context, await updatePilet(context, edits));
      },
    }),
    createPublishingToken: t.field({
      type: 'CreatedApiToken',
      args: {
        name: t.arg.string({ required: true }),
        pilets: t.arg.stringList({ required: true, description: 'Names, or scopes as `@acme/*`.' }),
        expiresInDays: t.arg.int(),
      },
      resolve: (_root, args, context) => createPublishingToken(context, args),
    }),
  }));
}

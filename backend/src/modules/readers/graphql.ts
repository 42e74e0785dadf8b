import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { defineLoader } from '../../platform/graphql/defineLoader';
import {
  listLimitedNodes,
  readProtection,
  type InheritedLimit,
  type Protection,
} from './protection';
import {
  limitedKinds,
  loadReaders,
  setReaders,
  type LimitedKind,
  type ReaderGroup,
} from './readerLimits';

const readersOf = defineLoader(({ db }, ids: readonly string[]) => loadReaders(db, ids));

export function addReaderSchema(builder: SchemaBuilder): void {
  const kinds = Object.keys(limitedKinds) as LimitedKind[];
  const kind = builder.enumType('LimitedKind', {
    values: Object.fromEntries(kinds.map((value) => [value.toUpperCase(), { value }])),
  });
  const group = builder.objectRef<ReaderGroup>('ReaderGroup').implement({
    fields: (t) => ({ id: t.exposeID('id'), name: t.exposeString('name') }),
  });
  const inherited = builder.objectRef<InheritedLimit>('InheritedLimit').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      kind: t.expose('kind', { type: kind }),
      label: t.exposeString('label', {
        nullable: true,
        description: 'Null where the caller may not see it.',
      }),
      groups: t.expose('groups', {
        type: [group],
        nullable: true,
        description: 'Null where any visitor who has signed in passes.',
      }),
      isLive: t.exposeBoolean('isLive', {
        description: 'False until the navigation that puts the item there is published.',
      }),
    }),
  });
  const protection = builder.objectRef<Protection>('Protection').implement({
    description: 'A visitor has to be in one group of each limit.',
    fields: (t) => ({
      groups: t.expose('groups', {
        type: [group],
        nullable: true,
        description: 'Null where the item has no limit of its own.',
      }),
      inherited: t.expose('inherited', { type: [inherited] }),
      canChange: t.exposeBoolean('canChange'),
    }),
  });

  builder.objectField('Page', 'readers', (t) =>
    t.stringList({
      description: "The names of the groups in the page's own limit.",
      resolve: async ({ id }, _args, context) =>
        ((await readersOf(context, id)) ?? []).map(({ name }) => name),
    }),
  );
  builder.objectField('Navigation', 'limitedNodeIds', (t) =>
    t.idList({
      description: 'The nodes that have readers of their own.',
      resolve: ({ siteId }, _args, context) => listLimitedNodes(context, { siteId }),
    }),
  );
  builder.queryField('protection', (t) =>
    t.field({
      type: protection,
      nullable: true,
      description: 'Which visitors may read an item on the live site.',
      args: { kind: t.arg({ type: kind, required: true }), id: t.arg.id({ required: true }) },
      resolve: (_root, args, context) => readProtection(context, args),
    }),
  );
  builder.mutationField('setReaders', (t) =>
    t.boolean({
      description:
        'Limits an item to visitors in these groups, at once. None takes the limit away.',
      args: {
        kind: t.arg({ type: kind, required: true }),
        id: t.arg.id({ required: true }),
        groupIds: t.arg.idList({ required: true }),
      },
      resolve: (_root, args, context) => setReaders(context, args).then(() => true),
    }),
  );
}

import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import { explainAccess, stepOutcomes } from '../access/explainAccess';
import type { AccessExplanation, AccessStep } from '../access/explainAccess';
import { listRules, nameVisibleItems, permissionsOn, readItemAccess } from '../access/readRules';
import {
  ruleSortKeys,
  searchRuledItems,
  type ItemAccess,
  type NamedRule,
} from '../access/readRules';
import { removeAccessRule, setAccessRule } from '../access/writeRules';
import type { NamedItem } from '../items';
import { resolveRoles } from './roleSchema';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    NamedItem: NamedItem;
  }
}

const loadItem = defineLoader(nameVisibleItems);

export function addRuleSchema(builder: SchemaBuilder): void {
  builder.objectType('NamedItem', {
    fields: (t) => ({
      id: t.exposeID('id'),
      kind: t.exposeString('kind', {
        nullable: true,
        description: 'Such as `site`, `node`, `page` or `document`.',
      }),
      name: t.exposeString('name'),
      isDeleted: t.exposeBoolean('isDeleted'),
    }),
  });
  const rule = builder.objectRef<NamedRule>('AccessRule').implement({
    description:
      'On its item and below, it replaces the roles of a user, a group or, with neither, everyone else.',
    fields: (t) => ({
      id: t.exposeID('id'),
      item: t.field({
        type: 'NamedItem',
        resolve: ({ itemId }, _args, context) => loadItem(context, itemId) as Promise<NamedItem>,
      }),
      userId: t.exposeID('userId', { nullable: true }),
      groupId: t.exposeID('groupId', { nullable: true }),
      holder: t.exposeString('holder', {
        nullable: true,
        description: "The user's or the group's name.",
      }),
      roles: t.field({ type: ['Role'], resolve: resolveRoles }),
    }),
  });
  const itemAccess = builder.objectRef<ItemAccess>('ItemAccess').implement({
    fields: (t) => ({
      item: t.expose('item', { type: 'NamedItem' }),
      rules: t.expose('rules', { type: [rule] }),
      inherited: t.expose('inherited', {
        type: [rule],
        description: 'The rules above it that no nearer one replaces, the nearest first.',
      }),
    }),
  });
  const filter = builder.inputType('AccessRuleFilter', {
    fields: (t) => ({ search: t.string(), holderId: t.id() }),
  });
  const input = builder.inputType('AccessRuleInput', {
    fields: (t) => ({
      itemId: t.id({ required: true }),
      userId: t.id(),
      groupId: t.id(),
      roles: t.stringList({ required: true, description: 'With none, they have no access.' }),
    }),
  });
  const list = listType(builder, rule);

  builder.queryFields((t) => ({
    itemAccess: t.field({
      type: itemAccess,
      args: { itemId: t.arg.id({ required: true }) },
      resolve: (_root, { itemId }, context) => readItemAccess(context, itemId),
    }),
    accessRules: t.field({
      type: list,
      args: listArgs(builder, 'AccessRule', filter, ruleSortKeys),
      resolve: (_root, args, context) => listRules(context, args),
    }),
    accessItems: t.field({
      type: ['NamedItem'],
      description:
        'The first few items of each kind that take rules, with these words in their names, or the one with this id.',
      args: { search: t.arg.string({ required: true }) },
      resolve: (_root, filter, context) => searchRuledItems(context, { filter }),
    }),
    permissionsOn: t.stringList({
      description: 'The permissions that the caller has on an item.',
      args: { itemId: t.arg.id({ required: true }), locale: t.arg.string() },
      resolve: (_root, { itemId, locale }, context) =>
        permissionsOn(context, { id: itemId, locale }),
    }),
  }));

  builder.mutationFields((t) => ({
    setAccessRule: t.field({
      type: rule,
      args: { input: t.arg({ type: input, required: true }) },
      resolve: (_root, { input }, context) => setAccessRule(context, input),
    }),
    removeAccessRule: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => removeAccessRule(context, id).then(() => true),
    }),
  }));
}

export function addExplanationSchema(builder: SchemaBuilder): void {
  const outcome = builder.enumType('AccessStepOutcome', { values: stepOutcomes });
  const step = builder.objectRef<AccessStep>('AccessStep').implement({
    fields: (t) => ({
      item: t.expose('item', { type: 'NamedItem', nullable: true }),
      text: t.exposeString('text'),
      outcome: t.expose('outcome', { type: outcome }),
    }),
  });
  const explanation = builder.objectRef<AccessExplanation>('AccessExplanation').implement({
    fields: (t) => ({
      isAllowed: t.exposeBoolean('isAllowed'),
      steps: t.expose('steps', { type: [step] }),
    }),
  });

  builder.queryField('explainAccess', (t) =>
    t.field({
      type: explanation,
      args: {
        userId: t.arg.id({ required: true }),
        permission: t.arg.string({ required: true }),
        itemId: t.arg.id(),
        locale: t.arg.string(),
      },
      resolve: (_root, args, context) => explainAccess(context, args),
    }),
  );
}

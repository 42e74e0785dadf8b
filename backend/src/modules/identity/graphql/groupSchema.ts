import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import { listArgs, listType } from '../../../platform/graphql/explorerTypes';
import { addGroupMembers, countMembers, createGroup, deleteGroup, findGroup } from '../groups';
import { groupSortKeys, listGroups, removeGroupMembers, updateGroup, type Group } from '../groups';
import { resolveRoles } from './roleSchema';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    Group: Group;
  }
}

const loadMemberCount = defineLoader(countMembers);

export function addGroupSchema(builder: SchemaBuilder): void {
  const group = builder.objectRef<Group>('Group').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      name: t.exposeString('name'),
      description: t.exposeString('description'),
      roles: t.field({ type: ['Role'], resolve: resolveRoles }),
      memberCount: t.int({
        description: 'It takes the permission to manage users.',
        resolve: async ({ id }, _args, context) => (await loadMemberCount(context, id)) ?? 0,
      }),
      revision: t.exposeInt('revision'),
    }),
  });
  const filter = builder.inputType('GroupFilter', { fields: (t) => ({ search: t.string() }) });
  const createInput = builder.inputType('CreateGroupInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      description: t.string(),
      roles: t.stringList(),
    }),
  });
  const updateInput = builder.inputType('UpdateGroupInput', {
    fields: (t) => ({
      id: t.id({ required: true }),
      baseRevision: t.int({ required: true }),
      name: t.string(),
      description: t.string(),
      roles: t.stringList(),
    }),
  });
  const list = listType(builder, group);

  builder.queryFields((t) => ({
    groups: t.field({
      type: list,
      args: listArgs(builder, 'Group', filter, groupSortKeys),
      resolve: (_root, args, context) => listGroups(context, args),
    }),
    group: t.field({
      type: group,
      nullable: true,
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => findGroup(context, id),
    }),
  }));

  builder.mutationFields((t) => ({
    createGroup: t.field({
      type: group,
      args: { input: t.arg({ type: createInput, required: true }) },
      resolve: (_root, { input }, context) => createGroup(context, input),
    }),
    updateGroup: t.field({
      type: group,
      args: { input: t.arg({ type: updateInput, required: true }) },
      resolve: (_root, { input }, context) => updateGroup(context, input),
    }),
    deleteGroup: t.boolean({
      args: { id: t.arg.id({ required: true }) },
      resolve: (_root, { id }, context) => deleteGroup(context, id).then(() => true),
    }),
    addGroupMembers: t.field({
      type: group,
      args: { groupId: t.arg.id({ required: true }), userIds: t.arg.idList({ required: true }) },
      resolve: (_root, args, context) => addGroupMembers(context, args),
    }),
    removeGroupMembers: t.field({
      type: group,
      args: { groupId: t.arg.id({ required: true }), userIds: t.arg.idList({ required: true }) },
      resolve: (_root, args, context) => removeGroupMembers(context, args),
    }),
  }));
}

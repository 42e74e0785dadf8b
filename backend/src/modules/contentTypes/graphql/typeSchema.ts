import type { Settings } from '@waystation/content';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { withoutNulls } from '../../../platform/withoutNulls';
import { listColumns, listContentTypes, listFieldTypes } from '../readTypes';
import { createColumn, deleteColumn, updateColumn } from '../writeColumns';
import { createContentType, deleteContentType, updateContentType } from '../writeTypes';
import { addTypeTypes } from './typeTypes';

function addColumnMutations(builder: SchemaBuilder): void {
  const shared = builder.args((t) => ({
    key: t.string({ required: true }),
    help: t.string(),
    settings: t.field({ type: 'JSON' }),
    isRequired: t.boolean(),
    isLocalizable: t.boolean(),
    panel: t.string(),
  }));

  builder.mutationFields((t) => ({
    createSiteColumn: t.field({
      type: 'SiteColumn',
      args: {
        ...shared,
        label: t.arg.string({ required: true }),
        type: t.arg.string({ required: true }),
      },
      resolve: (_root, { settings, ...args }, context) =>
        createColumn(context, withoutNulls({ ...args, settings: settings as Settings })),
    }),
    updateSiteColumn: t.field({
      type: 'SiteColumn',
      args: {
        ...shared,
        label: t.arg.string(),
        baseRevision: t.arg.int({ required: true }),
        push: t.arg.boolean({ description: 'Also changes the types that use the column.' }),
      },
      resolve: (_root, { settings, ...args }, context) =>
        updateColumn(context, withoutNulls({ ...args, settings: settings as Settings })),
    }),
    deleteSiteColumn: t.boolean({
      description: 'Fails with IN_USE while a type has it.',
      args: { key: t.arg.string({ required: true }) },
      resolve: (_root, { key }, context) => deleteColumn(context, key).then(() => true),
    }),
  }));
}

function addTypeMutations(builder: SchemaBuilder): void {
  const fieldUse = builder.inputType('ContentFieldInput', {
    description: 'What is left out stays as it is, or for a new field as its column has it.',
    fields: (t) => ({
      key: t.string({ required: true, description: "A site column's." }),
      isRequired: t.boolean(),
      isLocalizable: t.boolean(),
      panel: t.string(),
      refresh: t.boolean({ description: "Takes the column's present label, help and settings." }),
    }),
  });
  const shared = builder.args((t) => ({
    key: t.string({ required: true }),
    sites: t.stringList(),
    ownFields: t.field({ type: [fieldUse] }),
  }));

  builder.mutationFields((t) => ({
    createContentType: t.field({
      type: 'ContentType',
      args: {
        ...shared,
        name: t.arg.string({ required: true }),
        parent: t.arg.string({ description: 'The default is "page".' }),
      },
      resolve: (_root, { ownFields, ...args }, context) =>
        createContentType(context, {
          ...withoutNulls(args),
          ownFields: ownFields?.map(withoutNulls),
        }),
    }),
    updateContentType: t.field({
      type: 'ContentType',
      description: 'Removing a field hides its values, and deletes none.',
      args: { ...shared, name: t.arg.string(), baseRevision: t.arg.int({ required: true }) },
      resolve: (_root, { ownFields, ...args }, context) =>
        updateContentType(context, {
          ...withoutNulls(args),
          ownFields: ownFields?.map(withoutNulls),
        }),
    }),
    deleteContentType: t.boolean({
      description: 'Fails with IN_USE while anything has the type or inherits from it.',
      args: { key: t.arg.string({ required: true }) },
      resolve: (_root, { key }, context) => deleteContentType(context, key).then(() => true),
    }),
  }));
}

export function addTypeSchema(builder: SchemaBuilder): void {
  addTypeTypes(builder);
  addColumnMutations(builder);
  addTypeMutations(builder);
  builder.queryFields((t) => ({
    contentTypes: t.field({
      type: ['ContentType'],
      resolve: (_root, _args, context) => listContentTypes(context),
    }),
    siteColumns: t.field({
      type: ['SiteColumn'],
      resolve: (_root, _args, context) => listColumns(context),
    }),
    fieldTypes: t.field({
      type: ['ContentFieldType'],
      resolve: (_root, _args, context) => listFieldTypes(context),
    }),
  }));
}

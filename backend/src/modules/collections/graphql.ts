import type { SchemaBuilder } from '../../platform/graphql/buildSchema';
import { directionType, listType, selectionInput } from '../../platform/graphql/explorerTypes';
import type { Collection, Entry } from './collection';
import { declareCollections } from './declareCollections';
import { findEntry, listCollections, listEntries } from './readEntries';
import { createEntry, deleteEntries, updateEntry } from './writeEntries';

export function addCollectionSchema(builder: SchemaBuilder): void {
  const collection = builder.objectRef<Collection>('Collection').implement({
    description: 'Storage that a pilet has declared.',
    fields: (t) => ({
      key: t.exposeString('key'),
      pilet: t.exposeString('pilet'),
      title: t.string({ resolve: ({ definition }) => definition.title }),
      fields: t.field({ type: ['ContentField'], resolve: ({ definition }) => definition.fields }),
    }),
  });
  const entry = builder.objectRef<Entry>('CollectionEntry').implement({
    fields: (t) => ({
      id: t.exposeID('id'),
      title: t.exposeString('title'),
      values: t.expose('values', { type: 'JSON', description: 'By key. An empty one is absent.' }),
      revision: t.exposeInt('revision'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      createdBy: t.exposeString('createdBy'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
      updatedBy: t.exposeString('updatedBy'),
    }),
  });
  const filter = builder.inputType('CollectionEntryFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of any text field.' }),
      fields: t.field({ type: ['FieldFilter'] }),
    }),
  });
  const sort = builder.inputType('CollectionEntrySort', {
    fields: (t) => ({
      by: t.string({ required: true, description: "A field's key, `createdAt` or `updatedAt`." }),
      direction: t.field({ type: directionType(builder), required: true }),
    }),
  });
  const list = listType(builder, entry);
  const selection = selectionInput(builder, 'CollectionEntry', filter);

  builder.queryFields((t) => ({
    collections: t.field({
      type: [collection],
      resolve: (_root, _args, context) => listCollections(context),
    }),
    collectionEntries: t.field({
      type: list,
      args: {
        collection: t.arg.string({ required: true }),
        filter: t.arg({ type: filter }),
        sort: t.arg({ type: sort }),
        offset: t.arg.int(),
        limit: t.arg.int({ description: '50 unless given, and 200 at most.' }),
      },
      resolve: (_root, args, context) => listEntries(context, args),
    }),
    collectionEntry: t.field({
      type: entry,
      nullable: true,
      args: { collection: t.arg.string({ required: true }), id: t.arg.id({ required: true }) },
      resolve: (_root, args, context) => findEntry(context, args),
    }),
  }));

  builder.mutationFields((t) => ({
    createCollectionEntry: t.field({
      type: entry,
      args: {
        collection: t.arg.string({ required: true }),
        values: t.arg({ type: 'JSON', required: true }),
      },
      resolve: (_root, args, context) => createEntry(context, args),
    }),
    updateCollectionEntry: t.field({
      type: entry,
      args: {
        collection: t.arg.string({ required: true }),
        id: t.arg.id({ required: true }),
        baseRevision: t.arg.int({
          required: true,
          description:
            'Fails with CONFLICT when a field given here has changed since that revision.',
        }),
        values: t.arg({
          type: 'JSON',
          required: true,
          description: 'Those that are left out stay. Null takes one away.',
        }),
      },
      resolve: (_root, args, context) => updateEntry(context, args),
    }),
    deleteCollectionEntries: t.int({
      description: 'Returns how many were deleted.',
      args: {
        collection: t.arg.string({ required: true }),
        selection: t.arg({ type: selection, required: true }),
      },
      resolve: (_root, { collection, selection }, context) =>
        deleteEntries(context, { collection, ...selection }),
    }),
    declareCollections: t.boolean({
      description: "For a pilet that is in development. Publishing declares a version's by itself.",
      args: {
        pilet: t.arg.string({ required: true }),
        collections: t.arg({ type: 'JSON', required: true, description: 'As in package.json.' }),
      },
      resolve: (_root, { pilet, collections }, context) =>
        declareCollections(context, { name: pilet, collections }).then(() => true),
    }),
  }));
}

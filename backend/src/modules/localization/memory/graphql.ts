import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { listArgs, listType, selectionInput } from '../../../platform/graphql/explorerTypes';
import { fieldArgs, localizationArgs, type SharedTypes } from '../graphql/sharedTypes';
import { deleteMemoryEntries, listMemory, memorySortKeys } from './entries';
import { findMatches, type MemoryMatch } from './findMatches';
import { pretranslate } from './pretranslate';
import type { MemoryEntry } from './visibleEntries';

export function addMemorySchema(builder: SchemaBuilder, types: SharedTypes): void {
  const entry = builder.objectRef<MemoryEntry>('MemoryEntry').implement({
    description: 'A source text and its translation, both as HTML.',
    fields: (t) => ({
      id: t.exposeID('id'),
      sourceLocale: t.exposeString('sourceLocale'),
      source: t.exposeString('source'),
      locale: t.exposeString('locale'),
      target: t.exposeString('target'),
      origin: t.exposeString('origin', {
        description: 'The title of the entity that it was learned from, or the name of the file.',
      }),
      isImported: t.exposeBoolean('isImported'),
      updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    }),
  });
  const match = builder.objectRef<MemoryMatch>('MemoryMatch').implement({
    fields: (t) => ({
      score: t.exposeInt('score', { description: 'From 60 to 100, which is the very same text.' }),
      fieldValue: t.exposeString('fieldValue', {
        description: 'The translation, in the form that the field takes.',
      }),
      entry: t.field({ type: entry, resolve: (match) => match }),
    }),
  });
  const filter = builder.inputType('MemoryFilter', {
    fields: (t) => ({
      search: t.string({ description: 'Words of the source or of the translation.' }),
      sourceLocale: t.string(),
      locale: t.string(),
      importedFrom: t.string({ description: 'The name of a file.' }),
    }),
  });
  const selection = selectionInput(builder, 'Memory', filter);

  builder.queryFields((t) => ({
    memoryEntries: t.field({
      type: listType(builder, entry),
      args: listArgs(builder, 'Memory', filter, memorySortKeys),
      resolve: (_root, args, context) => listMemory(context, args),
    }),
    memoryMatches: t.field({
      type: [match],
      description: "The five best for a field's source text.",
      args: fieldArgs(builder, types),
      resolve: (_root, args, context) => findMatches(context, args),
    }),
  }));
  builder.mutationFields((t) => ({
    pretranslate: t.int({
      description: 'Fills empty fields with exact matches, for review, and says how many.',
      args: localizationArgs(builder, types),
      resolve: (_root, args, context) => pretranslate(context, args),
    }),
    deleteMemoryEntries: t.int({
      args: { selection: t.arg({ type: selection, required: true }) },
      resolve: (_root, args, context) => deleteMemoryEntries(context, args.selection),
    }),
  }));
}

import { contentKinds, fieldsOfType, type Field } from '@waystation/content';
import type { Context } from '../../../platform/context';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { defineLoader } from '../../../platform/graphql/defineLoader';
import type { FieldFilter } from '../fieldFilters';
import type { FieldType } from '../fieldTypes';
import { listContentTypes, type Column, type StoredType } from '../readTypes';
import { typesUsing } from '../writeColumns';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaObjects {
    ContentType: StoredType;
    ContentField: Field;
    SiteColumn: Column;
    ContentFieldType: FieldType;
  }
  interface SchemaInputs {
    FieldFilter: FieldFilter;
  }
}

const typesLoader = defineLoader(
  async (context) => new Map([['all', await listContentTypes(context)]]),
);

/** One query for all the fields of a request that need them. */
async function allTypes(context: Context): Promise<StoredType[]> {
  return (await typesLoader(context, 'all')) ?? [];
}

export function addTypeTypes(builder: SchemaBuilder): void {
  const kind = builder.enumType('ContentKind', {
    values: Object.fromEntries(contentKinds.map((value) => [value.toUpperCase(), { value }])),
  });

  builder.objectType('ContentField', {
    description: "A site column as one type has it, or one of a field type's settings.",
    fields: (t) => ({
      key: t.exposeString('key'),
      label: t.exposeString('label'),
      help: t.exposeString('help'),
      type: t.exposeString('type', { description: 'The name of a field type.' }),
      settings: t.expose('settings', { type: 'JSON' }),
      isRequired: t.exposeBoolean('isRequired'),
      isLocalizable: t.exposeBoolean('isLocalizable'),
      panel: t.exposeString('panel'),
    }),
  });

  builder.objectType('SiteColumn', {
    description: 'A field that any number of types can take a copy of.',
    fields: (t) => ({
      key: t.exposeString('key'),
      field: t.field({ type: 'ContentField', resolve: (column) => column }),
      revision: t.exposeInt('revision'),
      usedBy: t.field({
        type: ['ContentType'],
        resolve: async ({ key }, _args, context) => typesUsing(await allTypes(context), key),
      }),
    }),
  });

  builder.objectType('ContentType', {
    fields: (t) => ({
      key: t.exposeString('key'),
      name: t.exposeString('name'),
      kind: t.expose('kind', { type: kind }),
      parent: t.exposeString('parent', { nullable: true, description: 'Null for a base type.' }),
      sites: t.exposeStringList('sites', { description: 'Site keys. Empty for all sites.' }),
      revision: t.exposeInt('revision'),
      ownFields: t.expose('ownFields', { type: ['ContentField'] }),
      fields: t.field({
        type: ['ContentField'],
        description: 'Its own and those that it inherits.',
        resolve: async ({ key }, _args, context) => fieldsOfType(await allTypes(context), key),
      }),
    }),
  });

  builder.objectType('ContentFieldType', {
    fields: (t) => ({
      name: t.exposeString('name'),
      title: t.exposeString('title'),
      settings: t.field({ type: ['ContentField'], resolve: ({ settings = [] }) => settings }),
    }),
  });

  builder.inputType('FieldFilter', {
    description: 'All of the conditions that are given have to hold.',
    fields: (t) => ({
      key: t.string({ required: true }),
      is: t.field({ type: 'JSON', description: 'The value itself, or one item of a list.' }),
      contains: t.string({ description: 'Words of any text in the value.' }),
      from: t.field({ type: 'JSON', description: 'The lowest number or earliest instant.' }),
      to: t.field({ type: 'JSON', description: 'The highest number or latest instant.' }),
      isSet: t.boolean(),
    }),
  });
}

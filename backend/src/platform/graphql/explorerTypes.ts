import type { ArgumentRef, EnumRef, InputObjectRef, ObjectRef } from '@pothos/core';
import type { List, ListInput, Selection, Sort, SortDirection } from '../lists';
import type { BuilderTypes, SchemaBuilder } from './buildSchema';

const directionTypes = new WeakMap<SchemaBuilder, EnumRef<BuilderTypes, SortDirection>>();

export function directionType(builder: SchemaBuilder): EnumRef<BuilderTypes, SortDirection> {
  const type =
    directionTypes.get(builder) ??
    builder.enumType('SortDirection', { values: ['ASC', 'DESC'] as const });
  directionTypes.set(builder, type);
  return type;
}

/** Adds `<Item>List`: a page of items, and how many match in all. */
export function listType<Item>(
  builder: SchemaBuilder,
  item: ObjectRef<BuilderTypes, Item>,
): ObjectRef<BuilderTypes, List<Item>> {
  return builder.objectRef<List<Item>>(`${item.name}List`).implement({
    fields: (t) => ({
      items: t.field({ type: [item], resolve: (list) => list.items as never }),
      totalCount: t.exposeInt('totalCount'),
    }),
  });
}

function sortInput<Key extends string>(
  builder: SchemaBuilder,
  name: string,
  keys: Readonly<Record<Key, unknown>>,
): InputObjectRef<BuilderTypes, Sort<Key>> {
  const by = builder.enumType(`${name}SortKey`, { values: Object.keys(keys) });
  const input = builder.inputType(`${name}Sort`, {
    fields: (t) => ({
      by: t.field({ type: by, required: true }),
      direction: t.field({ type: directionType(builder), required: true }),
    }),
  });
  return input as InputObjectRef<BuilderTypes, Sort<Key>>;
}

type ListArgs<Filter, Key extends string> = {
  [Name in keyof ListInput<Filter, Key>]-?: ArgumentRef<BuilderTypes, ListInput<Filter, Key>[Name]>;
};

/** The arguments of an Explorer's query. Adds the input `<name>Sort`, with the keys of `sortKeys`. */
export function listArgs<Filter, Key extends string>(
  builder: SchemaBuilder,
  name: string,
  filter: InputObjectRef<BuilderTypes, Filter>,
  sortKeys: Readonly<Record<Key, unknown>>,
): ListArgs<Filter, Key> {
  const args = builder.args((t) => ({
    filter: t.field({ type: filter }),
    sort: t.field({ type: sortInput(builder, name, sortKeys) }),
    offset: t.int(),
    limit: t.int({ description: '50 unless given, and 200 at most.' }),
  }));
  return args as ListArgs<Filter, Key>;
}

/** Adds the input `<name>Selection`, for bulk actions. */
export function selectionInput<Filter>(
  builder: SchemaBuilder,
  name: string,
  filter: InputObjectRef<BuilderTypes, Filter>,
): InputObjectRef<BuilderTypes, Selection<Filter>> {
  const input = builder.inputType(`${name}Selection`, {
    description: 'Either `ids`, or all that match `filter` but for `exceptIds`.',
    fields: (t) => ({ ids: t.idList(), filter: t.field({ type: filter }), exceptIds: t.idList() }),
  });
  return input as InputObjectRef<BuilderTypes, Selection<Filter>>;
}

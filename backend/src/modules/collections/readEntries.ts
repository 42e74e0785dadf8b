import { usableValue } from '@waystation/content';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import { columnName, containsWords, isUuid } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';
import { matchesFields, type FieldFilter } from '../contentTypes/fieldFilters';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import { openCollection, permissionTo } from './collection';
import type { Collection, Entry, StoredEntry } from './collection';

export interface EntryFilter {
  search?: string | null;
  fields?: readonly FieldFilter[] | null;
}

export interface EntryKey {
  collection: string;
  id: string;
}

/** A value whose field has gone, or that a developer has since given another type, stays in the row. */
export function toEntry({ plugins }: Context, collection: Collection, row: StoredEntry): Entry {
  const types = fieldTypesOf(plugins);
  const values = collection.definition.fields
    .map((field) => [field.key, usableValue(types, field, row.fieldValues)])
    .filter(([, value]) => value !== undefined);
  return { ...row, values: Object.fromEntries(values) };
}

export function matchesFilter(
  { definition }: Collection,
  { search, fields }: EntryFilter,
): Expression<SqlBool> {
  return sql`${containsWords(['searchText'], search ?? '')}
    and ${matchesFields(sql`field_values`, definition.fields, fields ?? [])}`;
}

function sortKey({ definition: { fields } }: Collection, by: string): Expression<unknown> {
  if (by === 'createdAt' || by === 'updatedAt') return sql.ref(columnName(by));
  const field = fields.find(({ key }) => key === by);
  if (!field) {
    const known = [...fields.map(({ key }) => key), 'createdAt', 'updatedAt'].join(', ');
    throw invalidField('sort', `Entries cannot be sorted by ${quoted(by)}. Try ${known}.`);
  }
  return field.type === 'number'
    ? sql`(field_values -> ${by}::text)`
    : sql`lower(field_values ->> ${by}::text)`;
}

/** Those that the caller may read. */
export const listCollections = defineQuery({
  permission: 'portal.use',
  async run({ db, actor }): Promise<Collection[]> {
    const collections = await db.selectFrom('collections').selectAll().orderBy('key').execute();
    return collections.filter(({ key }) => actor.can(permissionTo('read', key)));
  },
});

export const listEntries = defineQuery({
  permission: 'portal.use',
  schema: listSchema,
  async run(
    context,
    {
      collection: key,
      filter,
      sort,
      ...page
    }: ListInput<EntryFilter, string> & { collection: string },
  ): Promise<List<Entry>> {
    const collection = await openCollection(context, key, 'read');
    const { items, totalCount } = await readList(
      context.db
        .selectFrom('collectionEntries')
        .selectAll()
        .where('collection', '=', key)
        .where(matchesFilter(collection, filter ?? {})),
      {
        ...page,
        order: [sortKey(collection, sort?.by ?? 'updatedAt'), sql`id`],
        direction: sort?.direction ?? 'DESC',
      },
    );
    return { items: items.map((row) => toEntry(context, collection, row)), totalCount };
  },
});

export const findEntry = defineQuery({
  permission: 'portal.use',
  async run(context, { collection: key, id }: EntryKey): Promise<Entry | undefined> {
    const collection = await openCollection(context, key, 'read');
    if (!isUuid(id)) return undefined;
    const row = await context.db
      .selectFrom('collectionEntries')
      .selectAll()
      .where('collection', '=', key)
      .where('id', '=', id)
      .executeTakeFirst();
    return row && toEntry(context, collection, row);
  },
});

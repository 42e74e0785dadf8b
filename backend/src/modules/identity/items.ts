import { sql, type RawBuilder } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import type { Plugin } from '../../platform/plugin';

/** A kind of thing with a uuid, as the audit log and the access stations name it. */
export interface ItemKind {
  /** In lower case. The portal links to the station `<kind>-details`. */
  kind: string;
  /** SQL that selects `id`, `name` and `is_deleted` of them all. */
  select: string;
  /** For a kind that takes access rules: the permission that it takes to see one. */
  readPermission?: string;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** @example itemKinds: [{ kind: 'term', select: 'select id, text, false from terms' }] */
    itemKinds?: readonly ItemKind[];
  }
}

export interface NamedItem {
  id: string;
  /** Null once nothing is left of it. */
  kind: string | null;
  name: string;
  isDeleted: boolean;
}

/** Stands for the name of an item that someone has to know of, and may not see. */
export const closedTitle = 'Something that is closed to you';

export function itemKindsOf(plugins: readonly Plugin[]): ItemKind[] {
  return plugins.flatMap(({ itemKinds = [] }) => itemKinds);
}

export function selectItems(kinds: readonly ItemKind[]): RawBuilder<NamedItem> {
  const selects = kinds.map(
    ({ kind, select }) =>
      sql`select ${sql.lit(kind)} as kind, * from (${sql.raw(select)}) as item (id, name, is_deleted)`,
  );
  return sql<NamedItem>`(${sql.join(selects, sql` union all `)})`;
}

/** Checks no permission. What has left its table is called what the audit log last called it. */
export async function nameItems(
  { db, plugins }: Context,
  ids: readonly string[],
): Promise<Map<string, NamedItem>> {
  const wanted = [...new Set(ids.filter(isUuid))];
  const { rows } = await sql<NamedItem>`
    select * from ${selectItems(itemKindsOf(plugins))} as items where ${isAnyOf('id', wanted)}`.execute(
    db,
  );
  const items = new Map(rows.map((item) => [item.id, item]));
  const gone = wanted.filter((id) => !items.has(id));
  if (gone.length === 0) return items;

  const remembered = await sql<NamedItem>`
    select id, null as kind, true as is_deleted, name
    from unnest(${gone}::text[]) as gone (id), lateral (
      select coalesce(details ->> 'title', details ->> 'label', details ->> 'name', details ->> 'key') as name
      from audit_entries
      where subject_id = gone.id and details ?| '{title,label,name,key}'
      order by audit_entries.id desc limit 1) as last
    where name is not null`.execute(db);
  for (const item of remembered.rows) items.set(item.id, item);
  return items;
}

import { sql, type Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf } from '../../platform/database/expressions';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';

export type Group = Selectable<Tables['groups']>;

export const groupSortKeys = { NAME: sql`lower(name)` };

/** Pickers need it, so everyone in the portal sees the names. */
export const listGroups = defineQuery({
  permission: 'portal.use',
  schema: listSchema,
  run({ db }, { filter, sort, ...page }: ListInput<{ search?: string | null }, 'NAME'>) {
    const groups = db
      .selectFrom('groups')
      .selectAll()
      .where(containsWords(['name'], filter?.search ?? ''));
    const order = [groupSortKeys.NAME, sql`id`];
    return readList(groups, { ...page, order, direction: sort?.direction ?? 'ASC' });
  },
});

/** The ids of groups by their names. Unknown ones are created. */
export async function ensureGroups(
  db: Database,
  names: readonly string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  await db
    .insertInto('groups')
    .values([...new Set(names)].map((name) => ({ name })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const groups = await db.selectFrom('groups').selectAll().where(isAnyOf('name', names)).execute();
  return new Map(groups.map(({ name, id }) => [name, id]));
}

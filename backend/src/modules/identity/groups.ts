import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';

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

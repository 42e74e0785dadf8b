import type { Database } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';

/** Refuses `field` unless every id is that of a page. */
export async function requirePages(
  db: Database,
  field: string,
  given: readonly (string | null | undefined)[],
): Promise<void> {
  const ids = [...new Set(given.filter((id) => id != null))];
  if (ids.length === 0) return;
  const found = await db
    .selectFrom('pages')
    .select('id')
    .where(isAnyOf('id', ids.filter(isUuid)))
    .where('deletedAt', 'is', null)
    .execute();
  if (found.length < ids.length)
    throw invalidField(field, 'This page does not exist. It may have been deleted.');
}

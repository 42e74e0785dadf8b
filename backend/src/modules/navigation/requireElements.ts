import type { Database } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';

type Requirement = (
  db: Database,
  field: string,
  ids: readonly (string | null | undefined)[],
) => Promise<void>;

function requiring(noun: 'page' | 'document'): Requirement {
  return async (db, field, given) => {
    const ids = [...new Set(given.filter((id) => id != null))];
    if (ids.length === 0) return;
    const found = await db
      .selectFrom(`${noun}s`)
      .select('id')
      .where(isAnyOf('id', ids.filter(isUuid)))
      .where('deletedAt', 'is', null)
      .execute();
    if (found.length < ids.length)
      throw invalidField(field, `This ${noun} does not exist. It may have been deleted.`);
  };
}

/** Refuses `field` unless every id is that of a page. */
export const requirePages = requiring('page');

/** Refuses `field` unless every id is that of a document. */
export const requireDocuments = requiring('document');

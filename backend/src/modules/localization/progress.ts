import type { Database } from '../../platform/database/connect';
import { batches, isAnyOf } from '../../platform/database/expressions';
import { localizedFields, type Entity, type FieldState } from './entity';

/** How many fields of an entity are in each state, in one locale. */
export interface Progress {
  total: number;
  untranslated: number;
  reviewPending: number;
  approved: number;
  rejected: number;
  /** Counted beside the states: an outdated field is in one of them too. */
  outdated: number;
}

/** A field with no text on either side is no work for anyone, and does not count. */
export function progressOf(entity: Entity, locale: string): Progress {
  const fields = localizedFields(entity, locale).filter(
    (field) => field.sourceValue || field.fieldValue,
  );
  const count = (state: FieldState): number =>
    fields.filter((field) => field.state === state).length;
  return {
    total: fields.length,
    untranslated: count('UNTRANSLATED'),
    reviewPending: count('REVIEW_PENDING'),
    approved: count('APPROVED'),
    rejected: count('REJECTED'),
    outdated: fields.filter((field) => field.outdated).length,
  };
}

/** Brings the figures that lists filter on up to date. The caller has locked the entities. */
export async function storeProgress(db: Database, entities: readonly Entity[]): Promise<void> {
  const rows = entities.flatMap((entity) =>
    [...entity.translations].map(([locale, translations]) => ({
      sourceId: entity.sourceId,
      locale,
      ...progressOf(entity, locale),
      updatedAt: new Date(
        Math.max(...[...translations.values()].map(({ updatedAt }) => updatedAt.getTime())),
      ),
    })),
  );
  if (rows.length === 0) return;
  await db
    .deleteFrom('translationProgress')
    .where(
      isAnyOf(
        'sourceId',
        entities.map(({ sourceId }) => sourceId),
      ),
    )
    .execute();
  for (const batch of batches(rows))
    await db.insertInto('translationProgress').values(batch).execute();
}

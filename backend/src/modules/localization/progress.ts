import { countProgress, type Progress } from '@waystation/translation';
import type { Database } from '../../platform/database/connect';
import { batches, isAnyOf } from '../../platform/database/expressions';
import { localizedFields, type Entity } from './entity';

export type { Progress };

export function progressOf(entity: Entity, locale: string): Progress {
  return countProgress(localizedFields(entity, locale));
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

import { toMemoryText } from '@waystation/translation';
import { contentHash } from '../../../platform/contentHash';
import type { Database } from '../../../platform/database/connect';
import { batches } from '../../../platform/database/expressions';
import { inTransaction } from '../../../platform/database/transactions';
import { queueJob, type Job } from '../../../platform/jobs';
import { localizedFields, type Entity } from '../entity';
import { openEntitiesById } from '../openEntities';
import { entityBatchSize } from '../sources';
import type { TranslationChange } from '../storeTranslations';
import { storePairs, type StoredPair } from './storePairs';

interface Lesson {
  sourceIds: number[];
  /** Earlier reviews are left alone, so that an entry which someone has deleted stays deleted. */
  since: number;
}

export function identityOf({ sourceId }: Entity, fieldName: string): string {
  return `${sourceId}/${fieldName}`;
}

/** Has a worker bring the memory up to date with reviews that are about to be stored. */
export async function queueLearning(
  db: Database,
  changes: readonly TranslationChange[],
): Promise<void> {
  const reviewed = changes.filter(
    ({ entity, locale, state }) =>
      (state === 'APPROVED' || state === 'REJECTED') && !entity.detachedFields.has(locale),
  );
  const all = [...new Set(reviewed.map(({ entity }) => entity.sourceId))];
  for (const sourceIds of batches(all, entityBatchSize))
    await queueJob(db, 'localization.learn', {
      payload: { sourceIds, since: Date.now() } satisfies Lesson,
    });
}

function pairsOf(entity: Entity, since: number, state: 'APPROVED' | 'REJECTED'): StoredPair[] {
  const linked = [...entity.translations.keys()].filter((tag) => !entity.detachedFields.has(tag));
  return linked.flatMap((locale) =>
    localizedFields(entity, locale).flatMap(({ definition, translation }) =>
      translation?.state === state && translation.updatedAt.getTime() >= since
        ? {
            sourceLocale: entity.sourceLocale,
            source: toMemoryText(definition, translation.translatedFrom),
            locale,
            target: toMemoryText(definition, translation.value),
            identity: identityOf(entity, definition.fieldName),
            sourceId: entity.sourceId,
          }
        : [],
    ),
  );
}

async function forget(db: Database, pair: StoredPair): Promise<void> {
  const { sourceLocale, source, locale, identity, target: html } = pair;
  const text = db
    .selectFrom('memoryTexts')
    .select('id')
    .where((row) => row.and({ locale: sourceLocale, hash: contentHash(source) }));
  await db
    .deleteFrom('memoryEntries')
    .where('textId', 'in', text)
    .where((row) => row.and({ locale, identity, html }))
    .execute();
}

/** Approved text goes into the memory, and comes out again if it is rejected after all. */
export const learn: Job<Lesson> = {
  run: (context, { sourceIds, since }) =>
    inTransaction(context, async (scope) => {
      const { db } = scope;
      const entities = await openEntitiesById(scope, sourceIds);
      await storePairs(
        db,
        entities.flatMap((entity) => pairsOf(entity, since, 'APPROVED')),
      );
      for (const pair of entities.flatMap((entity) => pairsOf(entity, since, 'REJECTED')))
        await forget(db, pair);
    }),
};

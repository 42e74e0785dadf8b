import type { Database } from '../../platform/database/connect';
import { insertRows } from '../../platform/database/insertRows';
import { keepFormerTranslations } from './discussion/keepFormerTranslations';
import { rememberTranslation, type Entity, type Translation } from './entity';
import { storeProgress } from './progress';
import { storeSearchableTexts } from './searchableTexts';

export type TranslationChange = { entity: Entity } & Omit<
  Translation,
  'sourceId' | 'revision' | 'updatedAt' | 'dismissedWarnings'
>;

/**
 * Writes translations of locked entities, into the database and into the entities themselves.
 * What lists derive from them is stored for all of `entities`, changed or not.
 */
export async function storeTranslations(
  db: Database,
  entities: readonly Entity[],
  changes: readonly TranslationChange[],
): Promise<void> {
  await keepFormerTranslations(db, changes);
  const updatedAt = new Date();
  const rows = changes.map(({ entity, ...change }) => {
    const stored = entity.translations.get(change.locale)?.get(change.fieldName);
    // A review alone is no new revision, so that it does not conflict with someone's typing.
    const revision = (stored?.revision ?? 0) + (stored?.value === change.value ? 0 : 1);
    const dismissedWarnings =
      stored?.translatedFrom === change.translatedFrom ? stored.dismissedWarnings : [];
    const translation = {
      ...change,
      sourceId: entity.sourceId,
      revision,
      dismissedWarnings,
      updatedAt,
    };
    rememberTranslation(entity, translation);
    return translation;
  });
  await insertRows(db, 'translations', rows, { replacing: ['sourceId', 'locale', 'fieldName'] });
  await storeProgress(db, entities);
  await storeSearchableTexts(db, entities);
}

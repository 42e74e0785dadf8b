import type { Database } from '../../../platform/database/connect';
import { insertRows } from '../../../platform/database/insertRows';
import type { Translation } from '../entity';
import type { TranslationChange } from '../storeTranslations';

const foldingMs = 10 * 60_000;

/** One person's autosaves are one entry, unless a save drops half of the text. */
function continues(stored: Translation, change: TranslationChange): boolean {
  return (
    stored.state === 'REVIEW_PENDING' &&
    change.state === 'REVIEW_PENDING' &&
    stored.updatedBy === change.updatedBy &&
    stored.origin === change.origin &&
    stored.translatedFrom === change.translatedFrom &&
    change.value.length * 2 > stored.value.length &&
    Date.now() - stored.updatedAt.getTime() < foldingMs
  );
}

/** Keeps what these changes are about to replace. */
export async function keepFormerTranslations(
  db: Database,
  changes: readonly TranslationChange[],
): Promise<void> {
  const rows = changes.flatMap((change) => {
    const stored = change.entity.translations.get(change.locale)?.get(change.fieldName);
    if (!stored || continues(stored, change)) return [];
    const { sourceId, locale, fieldName, value, state, note, origin, updatedAt, updatedBy } =
      stored;
    return { sourceId, locale, fieldName, value, state, note, origin, updatedAt, updatedBy };
  });
  await insertRows(db, 'formerTranslations', rows);
}

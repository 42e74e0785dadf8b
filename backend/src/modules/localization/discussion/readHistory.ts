import { defineQuery } from '../../../platform/operations';
import { openLocalization, requireField, type FieldKey } from '../openLocalization';
import type { Translation } from '../entity';

export type HistoryEntry = Pick<
  Translation,
  'value' | 'state' | 'note' | 'origin' | 'updatedAt' | 'updatedBy'
>;

const mostShown = 100;

/** The present translation comes first. */
export const readHistory = defineQuery({
  permission: 'localization.read',
  async run(context, key: FieldKey): Promise<HistoryEntry[]> {
    const { translation } = requireField(await openLocalization(context, key), key.fieldName);
    if (!translation) return [];
    const { sourceId, locale, fieldName } = translation;
    const former = await context.db
      .selectFrom('formerTranslations')
      .selectAll()
      .where((row) => row.and({ sourceId, locale, fieldName }))
      .orderBy('id', 'desc')
      .limit(mostShown - 1)
      .execute();
    return [translation, ...former];
  },
});

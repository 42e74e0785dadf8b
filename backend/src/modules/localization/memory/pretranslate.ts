import { fromMemoryText, toMemoryText, type FieldDefinition } from '@waystation/translation';
import { contentHash } from '../../../platform/contentHash';
import type { Context } from '../../../platform/context';
import { groupBy } from '../../../platform/groupBy';
import { defineOperation } from '../../../platform/operations';
import { localizedFields, type EntityLocalization } from '../entity';
import type { FieldEdit } from '../judgeEdit';
import { applyLocalizations, type Localization } from '../localize';
import { openLocalization, type LocalizationKey } from '../openLocalization';
import { readTranslations } from './findMatches';

function emptyFieldsOf({
  entity,
  locale,
}: EntityLocalization): { definition: FieldDefinition; html: string }[] {
  return localizedFields(entity, locale).flatMap(({ definition, sourceValue, fieldValue }) =>
    sourceValue && fieldValue === null
      ? { definition, html: toMemoryText(definition, sourceValue) }
      : [],
  );
}

/** Fills the empty fields of locked entities with exact matches, for review. Gives what it wrote. */
export async function fillFromMemory(
  context: Context,
  localizations: readonly EntityLocalization[],
): Promise<Localization[]> {
  const filled: Localization[] = [];
  for (const [sourceLocale, ofSource] of groupBy(
    localizations,
    ({ entity }) => entity.sourceLocale,
  )) {
    for (const [locale, own] of groupBy(ofSource, (one) => one.locale)) {
      const hashes = own.flatMap(emptyFieldsOf).map(({ html }) => contentHash(html));
      const entries = await readTranslations(context, { sourceLocale, locale }, hashes);
      const best = new Map(entries.reverse().map(({ source, target }) => [source, target]));
      for (const localization of own) {
        const edits = emptyFieldsOf(localization).flatMap(
          ({ definition, html }): FieldEdit | [] => {
            const target = best.get(html);
            if (!target) return [];
            return {
              fieldName: definition.fieldName,
              fieldValue: fromMemoryText(definition, target),
              origin: 'MEMORY',
            };
          },
        );
        if (edits.length > 0) filled.push({ ...localization, edits });
      }
    }
  }
  await applyLocalizations(context, filled);
  return filled;
}

/** Says how many fields it filled. */
export const pretranslate = defineOperation({
  permission: 'localization.translate',
  async run(context, key: LocalizationKey): Promise<number> {
    const localization = await openLocalization(context, key, { toWrite: true });
    const [filled] = await fillFromMemory(context, [localization]);
    return filled?.edits.length ?? 0;
  },
});

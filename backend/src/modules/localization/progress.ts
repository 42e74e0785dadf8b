import { countProgress, countWords, textOf, type Progress } from '@waystation/translation';
import type { Database } from '../../platform/database/connect';
import { insertRows } from '../../platform/database/insertRows';
import { localizedFields, type Entity } from './entity';

export type { Progress };

export function progressOf(entity: Entity, locale: string): Progress {
  return countProgress(localizedFields(entity, locale));
}

const wordColumns = {
  UNTRANSLATED: 'untranslatedWords',
  REVIEW_PENDING: 'reviewPendingWords',
  APPROVED: 'approvedWords',
  REJECTED: 'rejectedWords',
  OUTDATED: 'outdatedWords',
} as const;

type Words = Record<(typeof wordColumns)[keyof typeof wordColumns], number>;

/** Words of the source, or of a detached locale's own text. All locales share `counted`. */
function wordsOf(entity: Entity, locale: string, counted: Map<string, number>): Words {
  const words = Object.fromEntries(Object.values(wordColumns).map((name) => [name, 0])) as Words;
  for (const field of localizedFields(entity, locale)) {
    const value = (entity.detachedFields.has(locale) ? field.fieldValue : field.sourceValue) ?? '';
    const count = counted.get(value) ?? countWords(textOf(field.definition, value));
    counted.set(value, count);
    words[wordColumns[field.outdated ? 'OUTDATED' : field.state]] += count;
  }
  return words;
}

/** Brings the figures that lists filter on up to date. The caller has locked the entities. */
export async function storeProgress(db: Database, entities: readonly Entity[]): Promise<void> {
  const counted = new Map<string, number>();
  const rows = entities.flatMap((entity) =>
    [...entity.translations].map(([locale, translations]) => ({
      sourceId: entity.sourceId,
      locale,
      ...progressOf(entity, locale),
      ...wordsOf(entity, locale, counted),
      updatedAt: new Date(
        Math.max(...[...translations.values()].map(({ updatedAt }) => updatedAt.getTime())),
      ),
    })),
  );
  await insertRows(db, 'translationProgress', rows, { replacing: ['sourceId', 'locale'] });
}

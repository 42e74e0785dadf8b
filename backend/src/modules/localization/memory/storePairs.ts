import { comparableText, similarityKeys } from '@waystation/translation';
import { contentHash } from '../../../platform/contentHash';
import type { Database } from '../../../platform/database/connect';
import { batches, fromExcluded, isAnyOf } from '../../../platform/database/expressions';

/** Both texts are HTML, as `toMemoryText` gives it. */
export interface MemoryPair {
  sourceLocale: string;
  source: string;
  locale: string;
  target: string;
}

export interface StoredPair extends MemoryPair {
  /** Of the pairs with one source text, locale and identity, only the last is kept. */
  identity: string;
  sourceId?: number;
  importedFrom?: string;
}

export const maxMemoryTextLength = 20_000;

export function isWorthKeeping({ source, target }: MemoryPair): boolean {
  return [source, target].every(
    (html) => html.length <= maxMemoryTextLength && comparableText(html) !== '',
  );
}

const textKey = (locale: string, hash: string): string => `${locale} ${hash}`;

/** Rows go in a fixed order, so that two transactions with the same texts cannot deadlock. */
function inOrder<Value>(entries: Iterable<readonly [string, Value]>): Value[] {
  return [...new Map(entries)]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, value]) => value);
}

async function storeTexts(
  db: Database,
  pairs: readonly MemoryPair[],
): Promise<Map<string, number>> {
  const texts = inOrder(
    pairs.map(({ sourceLocale: locale, source: html }) => {
      const hash = contentHash(html);
      return [textKey(locale, hash), { locale, hash, html }];
    }),
  );
  await db
    .insertInto('memoryTexts')
    .values(
      texts.map((text) => ({
        ...text,
        length: comparableText(text.html).length,
        similarityKeys: similarityKeys(text.html),
      })),
    )
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const stored = await db
    .selectFrom('memoryTexts')
    .select(['id', 'locale', 'hash'])
    .where(isAnyOf('locale', [...new Set(texts.map(({ locale }) => locale))]))
    .where(
      isAnyOf(
        'hash',
        texts.map(({ hash }) => hash),
      ),
    )
    .execute();
  return new Map(stored.map(({ id, locale, hash }) => [textKey(locale, hash), id]));
}

/** Says how many entries it added or changed. */
export async function storePairs(db: Database, pairs: readonly StoredPair[]): Promise<number> {
  let count = 0;
  for (const batch of batches(pairs.filter(isWorthKeeping))) {
    const textIds = await storeTexts(db, batch);
    const entries = batch.map(({ sourceLocale, source, target, ...pair }) => ({
      ...pair,
      textId: textIds.get(textKey(sourceLocale, contentHash(source))) ?? 0,
      html: target,
      searchText: `${comparableText(source)}\n${comparableText(target)}`,
    }));
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('memoryEntries')
      .values(
        inOrder(entries.map((one) => [[one.textId, one.locale, one.identity].join(' '), one])),
      )
      .onConflict((conflict) =>
        conflict
          .columns(['textId', 'locale', 'identity'])
          .doUpdateSet(fromExcluded(['html', 'searchText', 'updatedAt']))
          .whereRef('memoryEntries.html', '<>', 'excluded.html'),
      )
      .executeTakeFirst();
    count += Number(numInsertedOrUpdatedRows);
  }
  return count;
}

import { bestLocale, foldText } from '@waystation/translation';
import { sql, type Expression, type SqlBool } from 'kysely';
import { audit } from '../../../platform/audit';
import { contentHash } from '../../../platform/contentHash';
import {
  isSelected,
  listSchema,
  readList,
  selectionSchema,
  type List,
  type ListInput,
  type Selection,
} from '../../../platform/lists';
import { defineOperation, defineQuery } from '../../../platform/operations';
import { loadLocales, requireTag } from '../locales';
import { storePairs, type MemoryPair } from './storePairs';
import { visibleEntries, type MemoryEntry } from './visibleEntries';

export interface MemoryFilter {
  search?: string | null;
  sourceLocale?: string | null;
  locale?: string | null;
  importedFrom?: string | null;
}

export const memorySortKeys = { UPDATED_AT: sql`entry.updated_at`, LENGTH: sql`text.length` };

export function matchesMemoryFilter({
  search,
  sourceLocale,
  locale,
  importedFrom,
}: MemoryFilter): Expression<SqlBool> {
  const words = foldText(search ?? '')
    .split(' ')
    .filter(Boolean);
  const conditions = [
    sql`true`,
    ...words.map((word) => sql`strpos(entry.search_text, ${word}) > 0`),
    ...(sourceLocale ? [sql`text.locale = ${requireTag(sourceLocale, 'sourceLocale')}`] : []),
    ...(locale ? [sql`entry.locale = ${requireTag(locale, 'locale')}`] : []),
    ...(importedFrom ? [sql`imported_from = ${importedFrom}`] : []),
  ];
  return sql<SqlBool>`(${sql.join(conditions, sql` and `)})`;
}

/** With a search, this is the concordance: the pairs that have its words on either side. */
export const listMemory = defineQuery({
  permission: 'localization.read',
  schema: listSchema,
  run: (
    context,
    { filter, sort, ...page }: ListInput<MemoryFilter, keyof typeof memorySortKeys>,
  ): Promise<List<MemoryEntry>> =>
    readList(visibleEntries(context).where(matchesMemoryFilter(filter ?? {})), {
      ...page,
      order: [memorySortKeys[sort?.by ?? 'UPDATED_AT'], sql`entry.id`],
      direction: sort?.direction ?? 'DESC',
      isSearch: Boolean(filter?.search),
    }),
});

export const deleteMemoryEntries = defineOperation({
  permission: 'localization.curate',
  schema: selectionSchema,
  async run(context, selection: Selection<MemoryFilter>): Promise<number> {
    const selected = visibleEntries(context)
      .clearSelect()
      .select('entry.id')
      .where(isSelected('entry.id', selection, matchesMemoryFilter));
    const deleted = await context.db
      .deleteFrom('memoryEntries')
      .where('id', 'in', selected)
      .executeTakeFirst();
    const count = Number(deleted.numDeletedRows);
    await audit(context, { action: 'memory.delete', details: { count } });
    return count;
  },
});

/**
 * Adds pairs from a file, and says how many were new. A tag stands for the closest of our locales,
 * so that a file's `de-DE` serves `de`. One with no such locale is kept for the day that there is.
 */
export const importMemoryPairs = defineOperation({
  permission: 'localization.curate',
  async run(
    context,
    { fileName, pairs }: { fileName: string; pairs: readonly MemoryPair[] },
  ): Promise<number> {
    const ours = (await loadLocales(context.db)).map(({ tag }) => tag);
    const given = new Set(pairs.flatMap(({ sourceLocale, locale }) => [sourceLocale, locale]));
    const closest = new Map(
      [...given].map((tag) => [tag, bestLocale([tag], ours) ?? requireTag(tag, 'locale')]),
    );
    const stored = pairs.map(({ sourceLocale, source, locale, target }) => ({
      sourceLocale: closest.get(sourceLocale) ?? sourceLocale,
      locale: closest.get(locale) ?? locale,
      source,
      target,
      identity: contentHash(target),
      importedFrom: fileName,
    }));
    const count = await storePairs(
      context.db,
      stored.filter((pair) => pair.sourceLocale !== pair.locale),
    );
    await audit(context, { action: 'memory.import', details: { fileName, count } });
    return count;
  },
});

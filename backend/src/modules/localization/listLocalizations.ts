import { sql, type Expression, type SqlBool } from 'kysely';
import { containsWords } from '../../platform/database/expressions';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { isAccessible } from '../identity/access/isAccessible';
import type { EntityKey } from './definitions';
import { requireTag } from './locales';
import { applyNewest } from './outbox';
import type { Progress } from './progress';

/** One entity in one locale. */
export interface LocalizationSummary extends EntityKey, Progress {
  entityTitle: string;
  typeTitle: string;
  sourceLocale: string;
  locale: string;
  updatedAt: Date;
}

const total = sql<number>`coalesce(progress.total, source.field_count)`;
const untranslated = sql<number>`coalesce(progress.untranslated, source.field_count)`;
const updatedAt = sql<Date>`greatest(source.updated_at, progress.updated_at)`;
const finished = sql`coalesce(progress.approved = progress.total and progress.outdated = 0, source.field_count = 0)`;

/** `APPROVED` is all done. The others ask for at least one such field. */
export const stateFilters = {
  UNFINISHED: sql<SqlBool>`not ${finished}`,
  UNTRANSLATED: sql<SqlBool>`${untranslated} > 0`,
  REVIEW_PENDING: sql<SqlBool>`progress.review_pending > 0`,
  REJECTED: sql<SqlBool>`progress.rejected > 0`,
  OUTDATED: sql<SqlBool>`progress.outdated > 0`,
  APPROVED: sql<SqlBool>`${finished}`,
};

export const localizationSortKeys = {
  TITLE: sql`lower(source.title)`,
  TYPE: sql`definition.title`,
  LOCALE: sql`locales.tag`,
  PROGRESS: sql`coalesce(progress.approved, 0)::real / greatest(${total}, 1)`,
  UPDATED_AT: updatedAt,
};

export interface LocalizationFilter {
  search?: string | null;
  locale?: string | null;
  serviceId?: string | null;
  entityType?: string | null;
  entityId?: string | null;
  state?: keyof typeof stateFilters | null;
}

function conditionsOf({
  search,
  locale,
  serviceId,
  entityType,
  entityId,
  state,
}: LocalizationFilter): Expression<SqlBool>[] {
  const conditions: Expression<SqlBool>[] = [sql`not source.is_deleted`];
  if (locale) conditions.push(sql`locales.tag = ${requireTag(locale, 'locale')}`);
  if (serviceId) conditions.push(sql`definition.service_id = ${serviceId}`);
  if (entityType) conditions.push(sql`definition.entity_type = ${entityType}`);
  if (entityId) conditions.push(sql`source.entity_id = ${entityId}`);
  if (state) conditions.push(stateFilters[state]);
  if (search?.trim()) {
    conditions.push(sql`(${containsWords(['source.searchText'], search)} or (source.id, locales.tag) in (
      select source_id, locale from translations where ${containsWords(['value'], search)}))`);
  }
  return conditions;
}

export const listLocalizations = defineQuery({
  permission: 'localization.read',
  schema: listSchema,
  async run(
    context,
    { filter, sort, ...page }: ListInput<LocalizationFilter, keyof typeof localizationSortKeys>,
  ): Promise<List<LocalizationSummary>> {
    // So that someone who has just saved finds their change here, even before the job has run.
    await applyNewest(context, 20);
    const summaries = context.db
      .selectFrom('sourceEntities as source')
      .innerJoin('entityDefinitions as definition', 'definition.id', 'source.definitionId')
      .innerJoin('locales', (join) =>
        join.on('locales.isActive', '=', true).onRef('locales.tag', '<>', 'source.sourceLocale'),
      )
      .leftJoin('translationProgress as progress', (join) =>
        join
          .onRef('progress.sourceId', '=', 'source.id')
          .onRef('progress.locale', '=', 'locales.tag'),
      )
      .select(['serviceId', 'entityType', 'entityId', 'sourceLocale'])
      .select([
        'source.title as entityTitle',
        'definition.title as typeTitle',
        'locales.tag as locale',
      ])
      .select([total.as('total'), untranslated.as('untranslated'), updatedAt.as('updatedAt')])
      .select([
        sql<number>`coalesce(review_pending, 0)`.as('reviewPending'),
        sql<number>`coalesce(approved, 0)`.as('approved'),
        sql<number>`coalesce(rejected, 0)`.as('rejected'),
        sql<number>`coalesce(outdated, 0)`.as('outdated'),
      ])
      .where(isAccessible(context, 'localization.read', 'source.entityId', { isText: true }))
      .where((row) => row.and(conditionsOf(filter ?? {})));
    const order = [
      localizationSortKeys[sort?.by ?? 'UPDATED_AT'],
      sql`source.id`,
      sql`locales.tag`,
    ];
    return readList(summaries, { ...page, order, direction: sort?.direction ?? 'DESC' });
  },
});

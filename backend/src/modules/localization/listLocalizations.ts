import { sql, type Expression, type SqlBool } from 'kysely';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import type { Assignment } from './assignments/assign';
import type { EntityKey } from './definitions';
import {
  localizationRows,
  rowId,
  untranslated,
  type LocalizationFilter,
  type Rows,
} from './localizationRows';
import { applyNewest } from './outbox';
import type { Progress } from './progress';

/** One entity in one locale. */
export interface LocalizationSummary extends EntityKey, Progress, Nullable<Assignment> {
  id: string;
  entityTitle: string;
  typeTitle: string;
  sourceLocale: string;
  locale: string;
  wordCount: number;
  updatedAt: Date;
}

type Nullable<Row> = { [Column in keyof Row]: Row[Column] | null };

const total = sql<number>`coalesce(progress.total, source.field_count)`;
const updatedAt = sql<Date>`greatest(source.updated_at, progress.updated_at)`;

export const localizationSortKeys = {
  TITLE: sql`lower(source.title)`,
  TYPE: sql`definition.title`,
  LOCALE: sql`locales.tag`,
  PROGRESS: sql`coalesce(progress.approved, 0)::real / greatest(${total}, 1)`,
  WORDS: sql`source.word_count`,
  DUE_AT: sql`assignment.due_at`,
  UPDATED_AT: updatedAt,
};

export function summarized(rows: Rows): Rows<LocalizationSummary> {
  return rows
    .select([rowId.as('id'), 'serviceId', 'entityType', 'entityId', 'sourceLocale', 'wordCount'])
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
      sql<string | null>`assignee.id`.as('userId'),
      sql<string | null>`assignee.display_name`.as('assignee'),
      sql<string | null>`assignment.assigned_by`.as('assignedBy'),
      sql<Date | null>`assignment.due_at`.as('dueAt'),
    ]);
}

/** A row's date is its source's or its translation's, so the newest are among the newest of each. Both have an index. */
function isAmongNewest(rows: Rows, count: number): Expression<SqlBool> {
  const first = rows.select(['source.id', 'locales.tag']).limit(count);
  const bySource = first.orderBy(sql`source.updated_at desc, source.id desc, locales.tag desc`);
  const byProgress = first
    .where(sql<SqlBool>`progress.updated_at is not null`)
    .orderBy(sql`progress.updated_at desc, progress.source_id desc, progress.locale desc`);
  return sql`(source.id, locales.tag) in (${bySource} union all ${byProgress})`;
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
    const { by = 'UPDATED_AT', direction = 'DESC' } = sort ?? {};
    const rows = localizationRows(context, filter ?? {});
    const isNewestFirst = by === 'UPDATED_AT' && direction === 'DESC';
    return readList(summarized(rows), {
      ...page,
      order: [localizationSortKeys[by], sql`source.id`, sql`locales.tag`],
      direction,
      isSearch: Boolean(filter?.search),
      holdsForFirst: isNewestFirst ? (count) => isAmongNewest(rows, count) : undefined,
    });
  },
});

import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import type { Selection } from '../../platform/lists';
import { isAccessible } from '../identity/access/isAccessible';
import { requireTag } from './locales';
import { hasText } from './searchableTexts';

export const rowId = sql<string>`source.id || '/' || locales.tag`;
export const untranslated = sql<number>`coalesce(progress.untranslated, source.field_count)`;
export const waitsForTranslator = sql<SqlBool>`(${untranslated} > 0 or progress.rejected + progress.outdated > 0)`;
const finished = sql`coalesce(progress.approved = progress.total and progress.outdated = 0, source.field_count = 0)`;

export function parseRowId(id: string): { sourceId: number; locale: string } {
  const [sourceId, locale = ''] = id.split('/');
  return { sourceId: Number(sourceId), locale };
}

/** `APPROVED` is all done, and `LIVE` published. The others ask for at least one such field. */
export const stateFilters = {
  UNFINISHED: sql<SqlBool>`not ${finished}`,
  UNTRANSLATED: sql<SqlBool>`${untranslated} > 0`,
  REVIEW_PENDING: sql<SqlBool>`progress.review_pending > 0`,
  REJECTED: sql<SqlBool>`progress.rejected > 0`,
  OUTDATED: sql<SqlBool>`progress.outdated > 0`,
  APPROVED: sql<SqlBool>`${finished}`,
  LIVE: sql<SqlBool>`locales.tag = any(source.live_locales)`,
};

export interface LocalizationFilter {
  search?: string | null;
  locale?: string | null;
  serviceId?: string | null;
  entityType?: string | null;
  entityId?: string | null;
  /** A user's id, or `none`. */
  assigneeId?: string | null;
  state?: keyof typeof stateFilters | null;
}

function matches({
  search,
  locale,
  serviceId,
  entityType,
  entityId,
  assigneeId,
  state,
}: LocalizationFilter): Expression<SqlBool> {
  const conditions: Expression<SqlBool>[] = [sql`not source.is_deleted`];
  if (locale) conditions.push(sql`locales.tag = ${requireTag(locale, 'locale')}`);
  if (serviceId) conditions.push(sql`definition.service_id = ${serviceId}`);
  if (entityType) conditions.push(sql`definition.entity_type = ${entityType}`);
  if (entityId) conditions.push(sql`source.entity_id = ${entityId}`);
  if (assigneeId) conditions.push(sql`coalesce(assignment.user_id::text, 'none') = ${assigneeId}`);
  if (state) conditions.push(stateFilters[state]);
  if (search?.trim()) conditions.push(hasText(search));
  return sql`(${sql.join(conditions, sql` and `)})`;
}

type Joined = Tables & {
  source: Tables['sourceEntities'];
  definition: Tables['entityDefinitions'];
};
export type Rows<Row = object> = SelectQueryBuilder<
  Joined,
  'source' | 'definition' | 'locales',
  Row
>;

/**
 * Each entity that the caller may see, in each active locale but its source's. Its `progress`,
 * `assignment` and `assignee` are joined where it has them.
 */
export function localizationRows(context: Context, filter: LocalizationFilter = {}): Rows {
  const rows = context.db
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
    .leftJoin('translationAssignments as assignment', (join) =>
      join
        .onRef('assignment.sourceId', '=', 'source.id')
        .onRef('assignment.locale', '=', 'locales.tag'),
    )
    .leftJoin('users as assignee', 'assignee.id', 'assignment.userId')
    .where(isAccessible(context, 'localization.read', 'source.entityId', { isText: true }))
    .where(matches(filter));
  return rows as unknown as Rows;
}

export function selectedRows(
  context: Context,
  { ids, filter, exceptIds }: Selection<LocalizationFilter>,
): Rows {
  if (Boolean(ids) === Boolean(filter))
    throw new WaystationError('INVALID_INPUT', 'A selection has either ids or a filter.');
  const rows = localizationRows(context, filter ?? {});
  if (!ids) return rows.where(sql<SqlBool>`${rowId} <> all(${exceptIds ?? []})`);
  const sourceIds = ids.map((id) => parseRowId(id).sourceId).filter(Number.isSafeInteger);
  return rows.where(isAnyOf('source.id', sourceIds)).where(sql<SqlBool>`${rowId} = any(${ids})`);
}

/** True where there is something that the caller can do: translate, mend, or review. */
export function waitsForCaller(context: Context): Expression<SqlBool> {
  const may = (permission: string): Expression<SqlBool> =>
    isAccessible(context, permission, 'source.entityId', {
      isText: true,
      localeColumn: 'locales.tag',
    });
  return sql`(
    (${waitsForTranslator} and ${may('localization.translate')})
    or (progress.review_pending > 0 and ${may('localization.approve')}))`;
}

import type { Field } from '@waystation/content';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { isOfType, matchesFields, type FieldFilter } from '../contentTypes/fieldFilters';
import { loadColumns } from '../contentTypes/readTypes';
import { filterAccessible } from '../identity/access/checkAccess';
import { isAccessible } from '../identity/access/isAccessible';
import { requireTag } from '../localization/locales';
import { isInState, type WorkflowState } from '../workflow/flags';

/** `DRAFT` is not live. `CHANGED` is live, and publishing again would change it. */
export const publishStatuses = ['DRAFT', 'LIVE', 'CHANGED'] as const;

export type PublishStatus = (typeof publishStatuses)[number];

/** A page in a list. The title, the status and the last change are the source's. */
export interface PageSummary {
  id: string;
  name: string;
  type: string;
  title: string;
  sourceLocale: string;
  status: PublishStatus;
  liveLocales: string[];
  createdAt: Date;
  createdBy: string;
  updatedAt: Date;
  updatedBy: string;
}

export interface PageFilter {
  search?: string | null;
  status?: PublishStatus | null;
  workflow?: WorkflowState | null;
  liveIn?: string | null;
  /** A content type, with those that inherit from it. */
  type?: string | null;
  fields?: readonly FieldFilter[] | null;
}

export const pageSortKeys = {
  TITLE: sql`lower(draft.title)`,
  NAME: sql`pages.name`,
  UPDATED_AT: sql`draft.updated_at`,
};

const status = sql<PublishStatus>`coalesce((
  select case when content_hash = draft.content_hash then 'LIVE' else 'CHANGED' end
  from live_pages where page_id = pages.id and locale = pages.source_locale), 'DRAFT')`;

/** As a union, since an `or` across two tables can use the index of neither. */
function hasWord(word: string): Expression<SqlBool> {
  return sql`pages.id in (
    select page_id from page_drafts where is_source and ${containsWords(['title'], word)}
    union select id from pages where ${containsWords(['name'], word)})`;
}

export function matchesFilter(filter: PageFilter, columns: readonly Field[]): Expression<SqlBool> {
  const words = filter.search?.split(/\s+/).filter(Boolean) ?? [];
  const conditions = [sql<SqlBool>`true`, ...words.map(hasWord)];
  if (filter.status) conditions.push(sql`${status} = ${filter.status}`);
  if (filter.workflow) conditions.push(isInState('pages.id', filter.workflow));
  if (filter.type) conditions.push(isOfType('pages.type', filter.type));
  if (filter.fields)
    conditions.push(matchesFields(sql`draft.content -> 'fields'`, columns, filter.fields));
  if (filter.liveIn) {
    const locale = requireTag(filter.liveIn, 'liveIn');
    conditions.push(
      sql`exists (select from live_pages where page_id = pages.id and locale = ${locale})`,
    );
  }
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

export function selectSummaries(
  db: Database,
): SelectQueryBuilder<Tables & { draft: Tables['pageDrafts'] }, 'pages' | 'draft', PageSummary> {
  return db
    .selectFrom('pages')
    .innerJoin('pageDrafts as draft', (join) =>
      join.onRef('draft.pageId', '=', 'pages.id').on(sql<SqlBool>`draft.is_source`),
    )
    .select([
      'id',
      'name',
      'type',
      'title',
      'sourceLocale',
      'createdAt',
      'createdBy',
      'updatedAt',
      'updatedBy',
    ])
    .select([
      status.as('status'),
      sql<
        string[]
      >`array(select locale from live_pages where page_id = pages.id order by locale)`.as(
        'liveLocales',
      ),
    ])
    .where('deletedAt', 'is', null);
}

export function selectVisiblePages(context: Context): ReturnType<typeof selectSummaries> {
  return selectSummaries(context.db).where(isAccessible(context, 'pages.read', 'pages.id'));
}

export const listPages = defineQuery({
  permission: 'pages.read',
  schema: listSchema,
  async run(context, { filter, sort, ...page }: ListInput<PageFilter, keyof typeof pageSortKeys>) {
    const columns = filter?.fields?.length ? await loadColumns(context.db) : [];
    return readList(selectVisiblePages(context).where(matchesFilter(filter ?? {}, columns)), {
      ...page,
      order: [pageSortKeys[sort?.by ?? 'UPDATED_AT'], sql`pages.name`],
      direction: sort?.direction ?? 'DESC',
      isSearch: Boolean(filter?.search),
    });
  },
});

export const findPages = defineQuery({
  permission: 'pages.read',
  async run(context, ids: readonly string[]): Promise<Map<string, PageSummary>> {
    const pages = await selectSummaries(context.db)
      .where(isAnyOf('pages.id', ids.filter(isUuid)))
      .execute();
    const visible = await filterAccessible(context, 'pages.read', pages);
    return new Map(visible.map((page) => [page.id, page]));
  },
});

export async function findPage(context: Context, id: string): Promise<PageSummary | undefined> {
  return (await findPages(context, [id])).get(id.toLowerCase());
}

export const findPageByName = defineQuery({
  permission: 'pages.read',
  run: (context, name: string): Promise<PageSummary | undefined> =>
    selectVisiblePages(context).where('pages.name', '=', name).executeTakeFirst(),
});

export const listSourceLocales = defineQuery({
  permission: 'pages.read',
  async run(context): Promise<Record<string, string>> {
    const pages = await context.db
      .selectFrom('pages')
      .select(['name', 'sourceLocale'])
      .where('deletedAt', 'is', null)
      .where(isAccessible(context, 'pages.read', 'id'))
      .execute();
    return Object.fromEntries(pages.map(({ name, sourceLocale }) => [name, sourceLocale]));
  },
});

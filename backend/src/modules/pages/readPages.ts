import type { Field } from '@waystation/content';
import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { hasLowerWords, idList } from '../../platform/database/expressions';
import { fixedQuery } from '../../platform/database/fixedQuery';
import {
  isSelected,
  listSchema,
  readList,
  type ListInput,
  type Selection,
} from '../../platform/lists';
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
  TITLE: sql`lower(listed.title)`,
  NAME: sql`listed.name`,
  UPDATED_AT: sql`listed.updated_at`,
};

const status = sql<PublishStatus>`coalesce((
  select case when content_hash = draft.content_hash then 'LIVE' else 'CHANGED' end
  from live_pages where page_id = pages.id and locale = pages.source_locale), 'DRAFT')`;

/** For `selectListed`. */
function matchesFilter(filter: PageFilter, columns: readonly Field[]): Expression<SqlBool> {
  const conditions = [hasLowerWords('listed.words', filter.search ?? '')];
  if (filter.status) conditions.push(sql`${status} = ${filter.status}`);
  if (filter.workflow) conditions.push(isInState('listed.pageId', filter.workflow));
  if (filter.type) conditions.push(isOfType('pages.type', filter.type));
  if (filter.fields)
    conditions.push(matchesFields(sql`draft.content -> 'fields'`, columns, filter.fields));
  if (filter.liveIn) {
    const locale = requireTag(filter.liveIn, 'liveIn');
    conditions.push(
      sql`exists (select from live_pages where page_id = listed.page_id and locale = ${locale})`,
    );
  }
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

/** The ids of the pages that the caller may see. PostgreSQL drops the joins that no filter uses. */
function selectListed(
  context: Context,
): SelectQueryBuilder<Tables & { listed: Tables['listedPages'] }, 'listed', { id: string }> {
  return context.db
    .selectFrom('listedPages as listed')
    .leftJoin('pages', 'pages.id', 'listed.pageId')
    .leftJoin('pageDrafts as draft', (join) =>
      join
        .onRef('draft.pageId', '=', 'listed.pageId')
        .onRef('draft.locale', '=', 'pages.sourceLocale'),
    )
    .select('listed.pageId as id')
    .where(isAccessible(context, 'pages.read', 'listed.pageId')) as never;
}

/** The selected pages that the caller may see, in the order of their names. */
export async function selectedPageIds(
  context: Context,
  selection: Selection<PageFilter>,
): Promise<string[]> {
  const columns = await loadColumns(context.db);
  const selected = await selectListed(context)
    .where(isSelected('listed.pageId', selection, (filter) => matchesFilter(filter, columns)))
    .orderBy('listed.name')
    .execute();
  return selected.map(({ id }) => id);
}

export function selectSummaries(
  db: Database,
): SelectQueryBuilder<Tables & { draft: Tables['pageDrafts'] }, 'pages' | 'draft', PageSummary> {
  return db
    .selectFrom('pages')
    .innerJoin('pageDrafts as draft', (join) =>
      join.onRef('draft.pageId', '=', 'pages.id').onRef('draft.locale', '=', 'pages.sourceLocale'),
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

const summariesByIds = fixedQuery((db, ids: string) =>
  selectSummaries(db).where(sql<SqlBool>`pages.id = any(${ids}::uuid[])`),
);

async function loadSummaries(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, PageSummary>> {
  const { rows } = await db.executeQuery(summariesByIds(db, idList(ids)));
  return new Map(rows.map((page) => [page.id, page]));
}

export const listPages = defineQuery({
  permission: 'pages.read',
  schema: listSchema,
  async run(context, { filter, sort, ...page }: ListInput<PageFilter, keyof typeof pageSortKeys>) {
    const columns = filter?.fields?.length ? await loadColumns(context.db) : [];
    const { items, totalCount } = await readList(
      selectListed(context).where(matchesFilter(filter ?? {}, columns)),
      {
        ...page,
        order: [pageSortKeys[sort?.by ?? 'UPDATED_AT'], sql`listed.name`],
        direction: sort?.direction ?? 'DESC',
        isSearch: Boolean(filter?.search),
      },
    );
    const summaries = await loadSummaries(
      context.db,
      items.map(({ id }) => id),
    );
    return { items: items.flatMap(({ id }) => summaries.get(id) ?? []), totalCount };
  },
});

export const findPages = defineQuery({
  permission: 'pages.read',
  async run(context, ids: readonly string[]): Promise<Map<string, PageSummary>> {
    const pages = [...(await loadSummaries(context.db, ids)).values()];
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
    selectSummaries(context.db)
      .where(isAccessible(context, 'pages.read', 'pages.id'))
      .where('pages.name', '=', name)
      .executeTakeFirst(),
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

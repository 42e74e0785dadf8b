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

const sourceFields = sql`(select content -> 'fields' from page_drafts
  where page_id = listed.id and locale = listed.source_locale)`;

/** For `selectListed`. */
function matchesFilter(filter: PageFilter, columns: readonly Field[]): Expression<SqlBool> {
  const conditions = [hasLowerWords('listed.words', filter.search ?? '')];
  if (filter.status) conditions.push(sql`listed.status = ${filter.status}`);
  if (filter.workflow) conditions.push(isInState('listed.id', filter.workflow));
  if (filter.type) conditions.push(isOfType('listed.type', filter.type));
  if (filter.fields) conditions.push(matchesFields(sourceFields, columns, filter.fields));
  if (filter.liveIn)
    conditions.push(sql`${requireTag(filter.liveIn, 'liveIn')} = any(listed.live_locales)`);
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

type SummaryQuery = SelectQueryBuilder<
  Tables & { listed: Tables['listedPages'] },
  'listed',
  PageSummary
>;

export function selectSummaries(db: Database): SummaryQuery {
  return db
    .selectFrom('listedPages as listed')
    .select(['id', 'name', 'type', 'title', 'sourceLocale', 'status', 'liveLocales'])
    .select(['createdAt', 'createdBy', 'updatedAt', 'updatedBy']);
}

/** The pages that the caller may see. */
function selectListed(context: Context): SummaryQuery {
  return selectSummaries(context.db).where(isAccessible(context, 'pages.read', 'listed.id'));
}

/** The selected pages that the caller may see, in the order of their names. */
export async function selectedPageIds(
  context: Context,
  selection: Selection<PageFilter>,
): Promise<string[]> {
  const columns = await loadColumns(context.db);
  const selected = await selectListed(context)
    .clearSelect()
    .select('id')
    .where(isSelected('listed.id', selection, (filter) => matchesFilter(filter, columns)))
    .orderBy('listed.name')
    .execute();
  return selected.map(({ id }) => id);
}

const summariesByIds = fixedQuery((db, ids: string) =>
  selectSummaries(db).where(sql<SqlBool>`id = any(${ids}::uuid[])`),
);

export const listPages = defineQuery({
  permission: 'pages.read',
  schema: listSchema,
  async run(context, { filter, sort, ...page }: ListInput<PageFilter, keyof typeof pageSortKeys>) {
    const columns = filter?.fields?.length ? await loadColumns(context.db) : [];
    return readList(selectListed(context).where(matchesFilter(filter ?? {}, columns)), {
      ...page,
      order: [pageSortKeys[sort?.by ?? 'UPDATED_AT'], sql`listed.name`],
      direction: sort?.direction ?? 'DESC',
      isSearch: Boolean(filter?.search),
    });
  },
});

export const findPages = defineQuery({
  permission: 'pages.read',
  async run(context, ids: readonly string[]): Promise<Map<string, PageSummary>> {
    const { rows } = await context.db.executeQuery(summariesByIds(context.db, idList(ids)));
    const visible = await filterAccessible(context, 'pages.read', rows);
    return new Map(visible.map((page) => [page.id, page]));
  },
});

export async function findPage(context: Context, id: string): Promise<PageSummary | undefined> {
  return (await findPages(context, [id])).get(id.toLowerCase());
}

export const findPageByName = defineQuery({
  permission: 'pages.read',
  run: (context, name: string): Promise<PageSummary | undefined> =>
    selectListed(context).where('name', '=', name).executeTakeFirst(),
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

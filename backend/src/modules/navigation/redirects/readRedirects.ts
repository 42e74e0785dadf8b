import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../../platform/context';
import type { Tables } from '../../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../../platform/database/expressions';
import { listSchema, readList, type ListInput } from '../../../platform/lists';
import { defineQuery } from '../../../platform/operations';
import { isAccessible } from '../../identity/access/isAccessible';
import { entries, manualKinds, type Rule } from './RedirectBook';

export const redirectKinds = [...manualKinds, 'AUTOMATIC'] as const;

/** An alias, a redirect that an editor made, or a path that a page or a document has left. */
export interface Redirect extends Omit<Rule, 'kind'> {
  id: string;
  siteId: string;
  kind: (typeof redirectKinds)[number];
  revision: number;
  updatedAt: Date;
}

export interface RedirectFilter {
  siteId?: string | null;
  /** Those that lead to this page. */
  pageId?: string | null;
  kind?: Redirect['kind'] | null;
  search?: string | null;
}

export const redirectSortKeys = { PATH: sql`path`, UPDATED_AT: sql`updated_at` };

const allRedirects = sql<Redirect & { targetName: string | null }>`(
  select every.*, coalesce(pages.name, documents.name) as target_name from (
    select id, site_id, path, kind, page_id, document_id, url, revision, updated_at from ${entries} as entry
    union all
    select former.id, site_id,
      concat(case when locale <> sites.locales[1] then '/' || lower(locale) end, path,
        case when not is_standard then '/' || coalesce(pages.name, documents.name) end),
      'AUTOMATIC', pages.id, documents.id, null, 1, left_at
    from former_paths as former
    join sites on sites.id = site_id
    left join pages on pages.id = element_id
    left join documents on documents.id = element_id
    where locale = any(sites.locales) and coalesce(pages.id, documents.id) is not null
  ) as every
  left join pages on pages.id = page_id
  left join documents on documents.id = document_id)`;

export function matchesFilter({
  siteId,
  pageId,
  kind,
  search,
}: RedirectFilter): Expression<SqlBool> {
  const conditions = [containsWords(['path', 'url', 'targetName'], search ?? '')];
  if (siteId != null) conditions.push(isAnyOf('siteId', [siteId].filter(isUuid)));
  if (pageId != null) conditions.push(isAnyOf('pageId', [pageId].filter(isUuid)));
  if (kind) conditions.push(sql`kind = ${kind}`);
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

/** Leaves out those that would give away the path of something that the caller may not see. */
export function selectRedirects(
  context: Context,
): SelectQueryBuilder<Tables & { redirect: Redirect }, 'redirect', Redirect> {
  return context.db
    .selectFrom(allRedirects.$castTo<Redirect>().as('redirect'))
    .selectAll()
    .where(isAccessible(context, 'navigation.read', 'siteId'))
    .where(sql<SqlBool>`(page_id is null or ${isAccessible(context, 'pages.read', 'pageId')})`)
    .where(
      sql<SqlBool>`(document_id is null or ${isAccessible(context, 'documents.read', 'documentId')})`,
    );
}

export const findRedirect = defineQuery({
  permission: 'navigation.read',
  run: (context, id: string): Promise<Redirect | undefined> =>
    selectRedirects(context)
      .where(isAnyOf('id', [id].filter(isUuid)))
      .executeTakeFirst(),
});

export const listRedirects = defineQuery({
  permission: 'navigation.read',
  schema: listSchema,
  run: (
    context,
    { filter, sort, ...page }: ListInput<RedirectFilter, keyof typeof redirectSortKeys>,
  ) =>
    readList(selectRedirects(context).where(matchesFilter(filter ?? {})), {
      ...page,
      order: [redirectSortKeys[sort?.by ?? 'PATH'], sql`path`, sql`id`],
      direction: sort?.direction ?? 'ASC',
    }),
});

import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import { containsWords } from '../../platform/database/expressions';
import { listSchema, readList, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { isAccessible } from '../identity/access/isAccessible';

export const sourceKinds = ['PAGE', 'DOCUMENT', 'NODE', 'REDIRECT', 'SITE'] as const;
export const linkProblems = ['UNPUBLISHED', 'DELETED'] as const;

/** Something that points at a page or a document which visitors cannot open. */
export interface BrokenLink {
  id: string;
  sourceKind: (typeof sourceKinds)[number];
  sourceId: string;
  sourceTitle: string;
  /** Of a page's variation. */
  locale: string | null;
  /** Of a node, a redirect or a site. */
  siteKey: string | null;
  siteName: string | null;
  /** Visitors have it. */
  isLive: boolean;
  /** Where it is live but not in the draft, publishing mends it. */
  isInDraft: boolean;
  targetKind: 'PAGE' | 'DOCUMENT';
  targetId: string;
  /** Null where the caller may not see the target. */
  targetTitle: string | null;
  problem: (typeof linkProblems)[number];
}

export interface BrokenLinkFilter {
  search?: string | null;
  sourceKind?: BrokenLink['sourceKind'] | null;
  problem?: BrokenLink['problem'] | null;
  isLive?: boolean | null;
}

export const brokenLinkSortKeys = {
  SOURCE: sql`lower(source_title)`,
  TARGET: sql`lower(target_title)`,
};

function unreachableTargets(context: Context): RawBuilder<unknown> {
  return sql`
    select id, 'PAGE' as kind, deleted_at is not null as is_deleted,
      case when ${isAccessible(context, 'pages.read', 'id')} then title end as title
    from pages join page_drafts on page_id = id and locale = source_locale
    where deleted_at is not null or not exists (select from live_pages where page_id = id)
    union all
    select id, 'DOCUMENT', deleted_at is not null,
      case when ${isAccessible(context, 'documents.read', 'id')} then title end
    from documents join document_drafts on document_id = id
    where deleted_at is not null or not exists (select from live_documents where document_id = id)`;
}

/** Each id that something holds. `mentions` has those of blocks too, which match no target. */
const pointers = sql`
  select 'PAGE' as kind, page_id as id, locale, null::uuid as site_id, unnest(mentions) as target_id,
    false as is_live, true as is_in_draft from page_drafts
  union all select 'PAGE', page_id, locale, null, unnest(mentions), false, true from page_locale_values
  union all select 'PAGE', page_id, locale, null, unnest(mentions), true, false from live_pages
  union all select 'DOCUMENT', document_id, null, null, unnest(ids_in(content -> 'fields')), false, true from document_drafts
  union all select 'DOCUMENT', document_id, null, null, unnest(ids_in(content -> 'fields')), true, false from live_documents
  union all select 'NODE', id, null, site_id, unnest(elements_of(nodes)), false, true from nodes
  union all select 'NODE', node_id, null, site_id, page_id, true, false from live_assignments
  union all select 'NODE', node_id, null, site_id, document_id, true, false from live_document_assignments
  union all select 'REDIRECT', id, null, site_id, page_id, true, true from aliases
  union all select 'REDIRECT', id, null, site_id, coalesce(page_id, document_id), true, true from redirects
  union all select 'SITE', id, null, id, unnest(home_page_id || ids_in(error_pages)), true, true from sites`;

/** A linked variation has no draft of its own. It gets its links from the source's. */
const isInSourceDraft = sql`(link.kind = 'PAGE' and link.target_id = any(page_draft.mentions)
  and not exists (select from page_drafts where page_id = link.id and locale = link.locale))`;

function brokenLinks(context: Context): RawBuilder<BrokenLink> {
  return sql<BrokenLink>`(
    with targets as (${unreachableTargets(context)}),
    links as (
      select pointer.kind, pointer.id, locale, site_id, target_id, bool_or(is_live) as is_live, bool_or(is_in_draft) as is_in_draft,
        target.kind as target_kind, target.title as target_title, is_deleted
      from (${pointers}) as pointer join targets as target on target.id = target_id
      where pointer.id <> target_id
        -- A page takes its unpublished documents along when it goes live.
        and not (pointer.kind = 'PAGE' and target.kind = 'DOCUMENT' and not is_deleted and not is_live
          and not exists (select from live_pages where page_id = pointer.id and target_id = any(mentions)))
      group by pointer.kind, pointer.id, locale, site_id, target_id, target.kind, target.title, is_deleted
    )
    select concat_ws(' ', link.id, link.locale, target_id) as id, link.kind as source_kind, link.id as source_id,
      coalesce(page_draft.title, document_draft.title, nodes.label, aliases.path, redirects.path,
        case link.kind when 'NODE' then 'A deleted node' else sites.name end) as source_title,
      link.locale, sites.key as site_key, sites.name as site_name, is_live, is_in_draft or ${isInSourceDraft} as is_in_draft,
      target_kind, target_id, target_title, case when is_deleted then 'DELETED' else 'UNPUBLISHED' end as problem
    from links as link
    left join pages on pages.id = link.id
    left join page_drafts as page_draft on page_draft.page_id = pages.id and page_draft.locale = pages.source_locale
    left join documents on documents.id = link.id
    left join document_drafts as document_draft on document_draft.document_id = documents.id
    left join nodes on nodes.id = link.id
    left join aliases on aliases.id = link.id
    left join redirects on redirects.id = link.id
    left join sites on sites.id = link.site_id
    where pages.deleted_at is null and documents.deleted_at is null and case
      when link.kind = 'PAGE' then ${isAccessible(context, 'pages.read', 'link.id')}
      when link.kind = 'DOCUMENT' then ${isAccessible(context, 'documents.read', 'link.id')}
      when link.kind = 'NODE' then ${isAccessible(context, 'navigation.read', 'link.id')}
      else ${isAccessible(context, 'navigation.read', 'link.siteId')} end)`;
}

function matchesFilter({
  search,
  sourceKind,
  problem,
  isLive,
}: BrokenLinkFilter): Expression<SqlBool> {
  const conditions = [containsWords(['sourceTitle', 'targetTitle', 'siteName'], search ?? '')];
  if (sourceKind) conditions.push(sql`source_kind = ${sourceKind}`);
  if (problem) conditions.push(sql`problem = ${problem}`);
  if (isLive != null) conditions.push(sql`is_live = ${isLive}`);
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

/** Without a sort, what visitors meet comes first. */
export const listBrokenLinks = defineQuery({
  permission: 'navigation.read',
  schema: listSchema,
  run: (
    context,
    { filter, sort, ...page }: ListInput<BrokenLinkFilter, keyof typeof brokenLinkSortKeys>,
  ) =>
    readList(
      context.db
        .selectFrom(brokenLinks(context).as('link'))
        .selectAll()
        .where(matchesFilter(filter ?? {})),
      {
        ...page,
        order: [
          sort ? brokenLinkSortKeys[sort.by] : sql`not is_live`,
          brokenLinkSortKeys.SOURCE,
          sql`id`,
        ],
        direction: sort?.direction ?? 'ASC',
      },
    ),
});

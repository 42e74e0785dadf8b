import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { List } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { findDocuments } from '../documents/readDocuments';
import { filterReadable } from '../identity/access/checkAccess';
import { isAccessible } from '../identity/access/isAccessible';
import type { NodeTarget } from './nodeTarget';

export const targetStatuses = ['DRAFT', 'LIVE', 'CHANGED', 'DELETED'] as const;
export type TargetStatus = (typeof targetStatuses)[number];

/** A tree asks for thousands, so this reads less of a page than `findPages` does. A closed target has none. */
export async function loadTargetStatuses(
  context: Context,
  all: readonly NodeTarget[],
): Promise<Map<NodeTarget, TargetStatus>> {
  const targets = all.map((node) => ({
    node,
    id: node.pageId ?? node.documentId ?? '',
    kind: node.pageId ? 'page' : 'document',
  }));
  const nodes = (await filterReadable(context, targets)).map(({ node }) => node);
  const { rows } = await sql<{ statuses: Record<string, TargetStatus> | null }>`
    select json_object_agg(pages.id, case
      when live.content_hash is null then 'DRAFT'
      when live.content_hash = draft.content_hash then 'LIVE' else 'CHANGED' end) as statuses
    from pages
    join page_drafts as draft on draft.page_id = pages.id and draft.locale = source_locale
    left join live_pages as live on live.page_id = pages.id and live.locale = source_locale
    where pages.id = any(${nodes.flatMap(({ pageId }) => pageId ?? [])}) and deleted_at is null`.execute(
    context.db,
  );
  const documents = await findDocuments(
    context,
    nodes.flatMap(({ documentId }) => documentId ?? []),
  );
  return new Map(
    nodes.map((node) => [
      node,
      rows[0]?.statuses?.[node.pageId ?? ''] ??
        documents.get(node.documentId ?? '')?.status ??
        'DELETED',
    ]),
  );
}

const mostTitles = 5;

/** The first titles of the pages and documents in a site's draft tree that are live in no locale. */
export const listOfflineTargets = defineQuery({
  permission: 'navigation.read',
  async run(context, siteId: string): Promise<List<string>> {
    const { rows } = await sql<{ title: string; totalCount: number }>`
      with assigned as (
        select unnest(further_page_ids || further_document_ids || coalesce(page_id, document_id)) as id
        from nodes where site_id = ${siteId})
      select title, count(*) over () as total_count from (
        select title from pages join page_drafts on page_id = id and locale = source_locale
        where id in (table assigned) and deleted_at is null and ${isAccessible(context, 'pages.read', 'id')}
          and not exists (select from live_pages where page_id = pages.id)
        union all
        select title from documents join document_drafts on document_id = id
        where id in (table assigned) and deleted_at is null and ${isAccessible(context, 'documents.read', 'id')}
          and not exists (select from live_documents where document_id = documents.id)
      ) as offline order by title limit ${mostTitles}`.execute(context.db);
    return { items: rows.map(({ title }) => title), totalCount: rows[0]?.totalCount ?? 0 };
  },
});

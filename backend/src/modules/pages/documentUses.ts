import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { documentType } from '../documents/document';
import type { DocumentUse } from '../documents/documentUses';
import type { RelatedKey } from '../localization/localizable';
import { pageType } from './page';

/** A use that is in a draft and live alike is listed once, as live. */
export async function pagesUsingDocuments(
  db: Database,
  ids: readonly string[],
): Promise<DocumentUse[]> {
  const { rows } = await sql<DocumentUse>`
    select document_id, ${pageType.entityType}::text as entity_type, uses.page_id as entity_id,
      source.title, uses.locale, bool_or(is_live) as is_live
    from (
      select page_id, locale, mentions, false as is_live from page_drafts where mentions && ${ids}::uuid[]
      union all select page_id, locale, mentions, false from page_locale_values where mentions && ${ids}::uuid[]
      union all select page_id, locale, mentions, false from variation_marks where mentions && ${ids}::uuid[]
      union all select page_id, locale, mentions, true from live_pages where mentions && ${ids}::uuid[]
    ) as uses
    cross join unnest(uses.mentions) as document_id
    join pages on pages.id = uses.page_id and deleted_at is null
    join page_drafts as source on source.page_id = pages.id and source.locale = pages.source_locale
    where document_id = any(${ids}::uuid[])
    group by document_id, uses.page_id, source.title, uses.locale
    order by source.title, uses.page_id, uses.locale`.execute(db);
  return rows;
}

/** The documents that a page's drafts show or link to, in any locale. */
export async function documentsOfPage({ db }: Context, pageId: string): Promise<RelatedKey[]> {
  const { rows } = await sql<RelatedKey>`
    select ${documentType.entityType}::text as entity_type, id as entity_id from documents
    where id in (
      select unnest(mentions) from page_drafts where page_id = ${pageId}
      union select unnest(mentions) from page_locale_values where page_id = ${pageId}
    )`.execute(db);
  return rows;
}

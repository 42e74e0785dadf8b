import { sql } from 'kysely';
import type { Placement, SiteSource } from '../workflow/approvalRule';
import { loadSites } from './site';

/** Pages and documents are where they are assigned, live or not yet. A document is also where its pages are. */
export const siteSource: SiteSource = {
  all: loadSites,
  async placementsOf(db, subjectIds) {
    const ids = sql`${subjectIds}::uuid[]`;
    const { rows } = await sql<Placement>`
      with uses as (
        select documents.id as subject_id, page_id from (
          select page_id, mentions from page_drafts where mentions && ${ids}
          union all select page_id, mentions from page_locale_values where mentions && ${ids}
          union all select page_id, mentions from variation_marks where mentions && ${ids}
          union all select page_id, mentions from live_pages where mentions && ${ids}
        ) as mentioning
        join pages on pages.id = page_id and pages.deleted_at is null
        join documents on documents.id = any(mentions) and documents.id = any(${ids})
      ), wanted as (
        select ${ids} || array(select page_id from uses) as ids
      ), placed (subject_id, site_id) as (
        select unnest(elements_of(nodes)), site_id from nodes, wanted
        where page_id = any(ids) or document_id = any(ids) or further_page_ids && ids or further_document_ids && ids
        union select page_id, site_id from live_assignments, wanted where page_id = any(ids)
        union select document_id, site_id from live_document_assignments where document_id = any(${ids})
        union select page_id, site_id from aliases, wanted where page_id = any(ids)
        union select home_page_id, id from sites
        union select unnest(ids_in(error_pages)), id from sites
        union select id, id from sites
      )
      select subject_id, site_id from placed where subject_id = any(${ids})
      union select uses.subject_id, site_id from uses left join placed on placed.subject_id = page_id`.execute(
      db,
    );
    return rows;
  },
};

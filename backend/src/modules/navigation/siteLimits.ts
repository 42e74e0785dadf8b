import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { loadPageScopes } from '../pages/pageScope';
import { siteLimit, type PageSite } from '../pages/siteLimits';
import type { Site } from './site';

/** Wherever a page is assigned, live or not yet. */
export async function sitesOfPages(db: Database, pageIds: readonly string[]): Promise<PageSite[]> {
  const ids = sql`${pageIds}::uuid[]`;
  const { rows } = await sql<PageSite>`
    select page_id, key, name from (
      select site_id, page_id from nodes where page_id = any(${ids})
      union select site_id, unnest(further_page_ids) from nodes where further_page_ids && ${ids}
      union select site_id, page_id from live_assignments where page_id = any(${ids})
      union select site_id, page_id from aliases where page_id = any(${ids})
      union select id, home_page_id from sites where home_page_id = any(${ids})
    ) as assigned join sites on sites.id = site_id
    order by position`.execute(db);
  return rows;
}

type PageIds = readonly (string | null | undefined)[];

/** By page id, why the site does not take the type or a template of one of these pages. */
export async function refusalsOf(
  db: Database,
  site: Pick<Site, 'key' | 'name'>,
  pageIds: PageIds,
): Promise<Map<string, string>> {
  const refusals = new Map<string, string>();
  const ids = pageIds.filter((id) => id != null);
  if (ids.length === 0) return refusals;
  const scopeOf = await loadPageScopes({ db });
  const templates = sql<{ pageId: string; template: string }>`(
    select page_id, content ->> 'template' as template from page_drafts where ${isAnyOf('pageId', ids)}
    union select page_id, content ->> 'template' from live_pages where ${isAnyOf('pageId', ids)})`;
  const pages = await db
    .selectFrom(templates.as('used'))
    .innerJoin('pages', 'pages.id', 'used.pageId')
    .select(['id', 'name', 'type', 'template'])
    .where('deletedAt', 'is', null)
    .execute();
  for (const { id, name, type, template } of pages) {
    const limit = siteLimit(scopeOf(type), template, site);
    if (limit) refusals.set(id, `The page "${name}" cannot go here. ${limit}`);
  }
  return refusals;
}

/** Refuses `field` when the site does not take one of these pages. */
export async function requireTaken(
  db: Database,
  site: Pick<Site, 'key' | 'name'>,
  field: string,
  pageIds: PageIds,
): Promise<void> {
  const [refusal] = await refusalsOf(db, site, pageIds);
  if (!refusal) return;
  const [entityId, message] = refusal;
  throw new WaystationError('INVALID_INPUT', message, { fields: { [field]: message }, entityId });
}

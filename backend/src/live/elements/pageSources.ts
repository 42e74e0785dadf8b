import { toField } from '@waystation/content';
import { sql, type Expression } from 'kysely';
import { isOfType } from '../../modules/contentTypes/fieldFilters';
import type { DataItem, DataRequest, DataSource } from '../../modules/design/dataSources';
import { isOnSite } from '../livePages';

const limitSetting = toField({
  key: 'limit',
  label: 'How many',
  type: 'number',
  settings: { min: 1, max: 50 },
});

/** As a date-time field stores it. The column could have been replaced by one of another type. */
const instant = String.raw`^\d{4}-\d\d-\d\dT[\d:.]{12}Z$`;

/** The site's other live pages that the visitor may read and that meet a condition, each in the best locale that it has. */
async function listPages(
  { db, pageId, siteId, locales, settings, mayRead }: DataRequest,
  condition: Expression<unknown>,
  firstOrder: Expression<unknown> = sql`true::boolean`,
): Promise<DataItem[]> {
  const limit = Math.max(1, Math.min(Math.trunc(Number(settings.limit)) || 5, 50));
  const { rows } = await sql<DataItem>`
    select pages.id as page_id, pages.type, live.locale,
      fields ->> 'title' as title, fields ->> 'description' as description,
      fields ->> 'socialImage' as image_id,
      coalesce(substring(fields ->> 'validOn' from ${instant})::timestamptz, pages.created_at) as date
    from pages cross join lateral (
      select locale, mentions, content -> 'fields' as fields from live_pages
      where page_id = pages.id and locale = any(${locales})
      order by array_position(${locales}::text[], locale) limit 1
    ) as live
    where pages.id <> ${pageId} and ${condition} and ${siteId ? isOnSite('pages.id', { id: siteId }) : sql`true`}
      and ${isOfType('pages.type', String(settings.type ?? 'page'))}
      and ${mayRead('pages.id')}
    order by ${firstOrder} desc, date desc, pages.name
    limit ${limit}`.execute(db);
  return rows;
}

/** By their "Valid on" date, or else by when they were made. */
const latestPages: DataSource = {
  name: 'latest-pages',
  settings: [limitSetting],
  load: (request) => listPages(request, sql`true`),
};

/** Pages that this one points to or that point to it, and then its neighbours in the navigation. */
const relatedPages: DataSource = {
  name: 'related-pages',
  settings: [limitSetting],
  load(request) {
    const { pageId } = request;
    const isLinked = sql`(live.mentions @> array[${pageId}::uuid]
      or pages.id in (select unnest(mentions) from live_pages where page_id = ${pageId}))`;
    const isNeighbour = sql`pages.id in (
      with tree as (
        select site_id, (node ->> 'id')::uuid as id, node ->> 'parentId' as parent_id
        from live_navigations, jsonb_array_elements(nodes) as node
        where site_id in (select site_id from live_assignments where page_id = ${pageId})
      )
      select other.page_id from live_assignments as own
      join tree as here on here.id = own.node_id
      join tree as there on there.id = here.id or (own.is_standard and there.parent_id = here.parent_id)
      join live_assignments as other on other.node_id = there.id
      where own.page_id = ${pageId})`;
    return listPages(request, sql`(${isLinked} or ${isNeighbour})`, isLinked);
  },
};

export const pageSources = [latestPages, relatedPages];

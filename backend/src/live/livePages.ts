import type { PageContent } from '@waystation/content';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Site } from '../modules/navigation/site';
import type { Database } from '../platform/database/connect';
import { isAnyOf, isUuid } from '../platform/database/expressions';
import { fixedQuery } from '../platform/database/fixedQuery';
import { sharedLookup } from '../platform/database/sharedLookup';
import { isStorable } from '../platform/validation';
import { elementColumns, type LiveElement } from './liveElement';

export interface LivePage extends LiveElement {
  kind: 'page';
  /** Where it is live. */
  locales: string[];
}

export interface ServedPage extends LivePage {
  /** The first of the wanted locales that is live, if any is. */
  variation: { locale: string; content: PageContent } | null;
}

export interface AliasKey {
  kind: 'page';
  siteId: string;
  aliases: string[];
}

type PageKey = { id: string } | { name: string } | AliasKey;

const routeColumns = sql`
  ${elementColumns('page')}, pages.type,
  array(select locale from live_pages where page_id = pages.id) as locales,
  (select coalesce(json_agg(json_build_object('siteId', site_id, 'path', path) order by position), '[]')
    from aliases where page_id = pages.id) as aliases`;

/** True where the page with the id in `column` is the site's home page, or has a node or an alias there. */
export function isOnSite(
  column: string,
  { id, homePageId = null }: Pick<Site, 'id'> & Partial<Pick<Site, 'homePageId'>>,
): RawBuilder<SqlBool> {
  const page = sql.ref(column);
  return sql`(${page} is not distinct from ${homePageId}::uuid
    or exists (select from live_assignments as placed where placed.page_id = ${page} and site_id = ${id})
    or exists (select from aliases as placed where placed.page_id = ${page} and site_id = ${id}))`;
}

type Question = PageKey & { wanted: readonly string[] };

/** Indexed look-ups alone, in no table that holds a draft. */
const findMany = fixedQuery(
  (_db, questions: string) => sql<{ page: ServedPage | null }>`
  select (
    select row_to_json(found) from (
      select ${routeColumns},
        (select json_build_object('locale', locale, 'content', content) from live_pages
          where page_id = pages.id and locale = any(asked.wanted)
          order by array_position(asked.wanted, locale) limit 1) as variation
      from pages where deleted_at is null and id = case
        when asked.id is not null then asked.id
        when asked.name is not null then (select id from pages where name = asked.name and deleted_at is null)
        else (select page_id from aliases where site_id = asked.site and path = any(asked.aliases)
          order by length(path) desc limit 1) end) as found) as page
  from rows from (json_to_recordset(${questions}) as (id uuid, name text, "siteId" uuid, aliases text[], wanted text[]))
    with ordinality as asked (id, name, site, aliases, wanted, position)
  order by position`,
);

const findOne = sharedLookup(async (db, questions: readonly Question[]) => {
  const { rows } = await db.executeQuery(findMany(db, JSON.stringify(questions)));
  return rows.map(({ page }) => page);
});

/** Nothing unless some locale is live. */
export async function findLivePage(
  db: Database,
  key: PageKey,
  wanted: readonly string[],
): Promise<ServedPage | undefined> {
  // What PostgreSQL refuses would fail the other requests' look-ups too.
  if ('id' in key ? !isUuid(key.id) : 'name' in key && !isStorable(key.name)) return undefined;
  const page = await findOne(db, { ...key, wanted });
  return page?.locales.length ? page : undefined;
}

/** For links. A page that is not live is there too, with no locales. */
export async function loadLivePages(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, LivePage>> {
  if (ids.length === 0) return new Map();
  const { rows } = await sql<LivePage>`
    select ${routeColumns} from pages where ${isAnyOf('id', ids.filter(isUuid))} and deleted_at is null`.execute(
    db,
  );
  return new Map(rows.map((page) => [page.id, page]));
}

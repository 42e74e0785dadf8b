import type { PageContent } from '@waystation/content';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Site } from '../modules/navigation/site';
import type { Database } from '../platform/database/connect';
import { isAnyOf, isUuid } from '../platform/database/expressions';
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

function matches(key: PageKey): RawBuilder<unknown> {
  if ('id' in key) return isUuid(key.id) ? sql`pages.id = ${key.id}` : sql`false`;
  if ('name' in key) return sql`pages.name = ${key.name}`;
  return sql`pages.id = (
    select page_id from aliases where site_id = ${key.siteId} and path = any(${key.aliases})
    order by length(path) desc limit 1)`;
}

/** One indexed query, which reads no table that holds a draft. Nothing unless some locale is live. */
export async function findLivePage(
  db: Database,
  key: PageKey,
  wanted: readonly string[],
): Promise<ServedPage | undefined> {
  const { rows } = await sql<ServedPage>`
    select ${routeColumns},
      (select json_build_object('locale', locale, 'content', content) from live_pages
        where page_id = pages.id and locale = any(${wanted})
        order by array_position(${wanted}::text[], locale) limit 1) as variation
    from pages where ${matches(key)} and deleted_at is null`.execute(db);
  return rows.find(({ locales }) => locales.length > 0);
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

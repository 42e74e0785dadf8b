import type { PageContent } from '@waystation/content';
import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../platform/database/connect';
import { isAnyOf, isUuid } from '../platform/database/expressions';

/** All that is needed to work out a page's addresses. */
export interface LivePage {
  id: string;
  name: string;
  type: string;
  /** Where it is live. */
  locales: string[];
  isProtected: boolean;
  /** Standard assignments first, then in the order of the tree. */
  assignments: { siteId: string; nodeId: string; isStandard: boolean }[];
  aliases: { siteId: string; path: string }[];
}

export interface ServedPage extends LivePage {
  /** The first of the wanted locales that is live, if any is. */
  variation: { locale: string; content: PageContent } | null;
}

export type PageKey = { id: string } | { name: string } | { siteId: string; aliases: string[] };

const routeColumns = sql`
  pages.id, pages.name, pages.type,
  array(select locale from live_pages where page_id = pages.id) as locales,
  exists (select from page_readers where page_id = pages.id) as is_protected,
  (select coalesce(json_agg(
      json_build_object('siteId', site_id, 'nodeId', node_id, 'isStandard', is_standard)
      order by is_standard desc, position), '[]')
    from live_assignments where page_id = pages.id) as assignments,
  (select coalesce(json_agg(json_build_object('siteId', site_id, 'path', path) order by position), '[]')
    from aliases where page_id = pages.id) as aliases`;

function matches(key: PageKey): RawBuilder<unknown> {
  if ('id' in key) return sql`pages.id = ${key.id}`;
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

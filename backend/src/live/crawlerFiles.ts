import { escapeHtml } from '@waystation/content';
import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../platform/database/connect';
import { originOf, pagePath } from './addresses';
import type { Catalog } from './catalog';
import { loadLivePages } from './livePages';
import { siteAt } from './resolveUrl';
import type { LiveSite } from './siteTree';

export interface CrawlerFile {
  type: string;
  text: string;
}

interface Listing {
  db: Database;
  catalog: Catalog;
  site: LiveSite;
  origin: string;
}

/** What the sitemap protocol allows in one file. */
const limits = { urls: 50_000, bytes: 50_000_000 };
const generousLinkBytes = 160;
const namespace = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

/** A page has an entry for each locale, and each entry a link to every one of them. */
export function pagesPerSitemap(localeCount: number): number {
  const bytes = localeCount * (localeCount + 1) * generousLinkBytes;
  return Math.max(1, Math.floor(Math.min(limits.urls / localeCount, limits.bytes / bytes)));
}

/** The site's open pages, with the variations that search engines may list. */
function listedPages({ settings: { id, homePageId, locales } }: LiveSite): RawBuilder<unknown> {
  return sql`
    select page_id, json_agg(json_build_object('tag', locale, 'at', published_at)
      order by array_position(${locales}::text[], locale)) as variations
    from live_pages
    where locale = any(${locales}) and content #> '{fields,noindex}' is distinct from 'true'
      and page_id not in (select page_id from page_readers)
      and page_id in (
        select page_id from live_assignments where site_id = ${id}
        union select page_id from aliases where site_id = ${id}
        union select ${homePageId}::uuid)
    group by page_id`;
}

function xml(root: string, attributes: string, entries: readonly string[]): CrawlerFile {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n<${root} ${attributes}>\n${entries.join('\n')}\n</${root}>\n`;
  return { type: 'application/xml', text };
}

async function urlSet(
  { db, catalog, site, origin }: Listing,
  part: number,
  size: number,
): Promise<CrawlerFile> {
  const { rows } = await sql<{ pageId: string; variations: { tag: string; at: string }[] }>`
    ${listedPages(site)} order by page_id limit ${size} offset ${(part - 1) * size}`.execute(db);
  const pages = await loadLivePages(
    db,
    rows.map(({ pageId }) => pageId),
  );
  const entries = rows.flatMap(({ pageId, variations }) => {
    const page = pages.get(pageId);
    if (!page) return [];
    const urlIn = (locale: string): string =>
      escapeHtml(origin + pagePath({ catalog, site, locale }, page));
    const links = variations.map(
      ({ tag }) => `<xhtml:link rel="alternate" hreflang="${tag}" href="${urlIn(tag)}"/>`,
    );
    const alternates = links.length > 1 ? links.join('') : '';
    return variations.map(
      ({ tag, at }) =>
        `<url><loc>${urlIn(tag)}</loc><lastmod>${new Date(at).toISOString()}</lastmod>${alternates}</url>`,
    );
  });
  return xml('urlset', `${namespace} xmlns:xhtml="http://www.w3.org/1999/xhtml"`, entries);
}

async function sitemap(listing: Listing, part?: number): Promise<CrawlerFile | undefined> {
  const { db, site, origin } = listing;
  const size = pagesPerSitemap(site.settings.locales.length);
  const { rows } = await sql<{
    count: number;
  }>`select count(*) from (${listedPages(site)}) as listed`.execute(db);
  const parts = Math.ceil((rows[0]?.count ?? 0) / size);
  if (part) return parts > 1 && part <= parts ? urlSet(listing, part, size) : undefined;
  if (parts <= 1) return urlSet(listing, 1, size);
  const locations = Array.from({ length: parts }, (_, index) =>
    escapeHtml(`${origin}/sitemap-${index + 1}.xml`),
  );
  return xml(
    'sitemapindex',
    namespace,
    locations.map((location) => `<sitemap><loc>${location}</loc></sitemap>`),
  );
}

/** A site's `robots.txt`, its `sitemap.xml`, or a part of that. Nothing for any other URL. */
export async function crawlerFileAt(
  db: Database,
  catalog: Catalog,
  url: URL,
): Promise<CrawlerFile | undefined> {
  const [name, part] =
    /^\/(?:robots\.txt|sitemap(?:-([1-9]\d{0,5}))?\.xml)$/.exec(url.pathname) ?? [];
  const site = name && siteAt(catalog, url);
  if (!site) return undefined;
  const origin = originOf(site, url);
  if (name !== '/robots.txt')
    return sitemap({ db, catalog, site, origin }, part ? Number(part) : undefined);
  return {
    type: 'text/plain',
    text: `User-agent: *\nAllow: /\n\nSitemap: ${origin}/sitemap.xml\n`,
  };
}

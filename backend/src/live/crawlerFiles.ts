import { escapeHtml } from '@waystation/content';
import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../platform/database/connect';
import { signInPath } from './access/returnUrl';
import { originOf, canonicalPath, searchPath } from './addresses';
import type { Catalog } from './catalog';
import { detectSite } from './detectSite';
import { isOnSite, loadLivePages } from './livePages';
import type { Answer } from './liveRequest';
import type { LiveSite } from './siteTree';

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

/** The site's pages that the visitor may read, with the variations that search engines may list. */
function listedPages({ catalog, site: { settings } }: Listing): RawBuilder<unknown> {
  const { locales } = settings;
  return sql`
    select page_id, json_agg(json_build_object('tag', locale, 'at', published_at)
      order by array_position(${locales}::text[], locale)) as variations
    from live_pages
    where locale = any(${locales}) and content #> '{fields,noindex}' is distinct from 'true'
      and ${isOnSite('live_pages.page_id', settings)} and ${catalog.gate.admitsPage('live_pages.page_id')}
    group by page_id`;
}

function xml(root: string, attributes: string, entries: readonly string[]): Answer {
  const body = `<?xml version="1.0" encoding="UTF-8"?>\n<${root} ${attributes}>\n${entries.join('\n')}\n</${root}>\n`;
  return { status: 200, type: 'application/xml', body };
}

async function urlSet(listing: Listing, part: number, size: number): Promise<Answer> {
  const { db, catalog, site, origin } = listing;
  const { rows } = await sql<{ pageId: string; variations: { tag: string; at: string }[] }>`
    ${listedPages(listing)} order by page_id limit ${size} offset ${(part - 1) * size}`.execute(db);
  const pages = await loadLivePages(
    db,
    rows.map(({ pageId }) => pageId),
  );
  const entries = rows.flatMap(({ pageId, variations }) => {
    const page = pages.get(pageId);
    if (!page) return [];
    const urlIn = (locale: string): string =>
      escapeHtml(origin + canonicalPath({ catalog, site, locale }, page));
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

async function sitemap(listing: Listing, part?: number): Promise<Answer | undefined> {
  const { db, site, origin } = listing;
  const size = pagesPerSitemap(site.settings.locales.length);
  const { rows } = await sql<{
    count: number;
  }>`select count(*) from (${listedPages(listing)}) as listed`.execute(db);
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
): Promise<Answer | undefined> {
  const [name, part] =
    /^\/(?:robots\.txt|sitemap(?:-([1-9]\d{0,5}))?\.xml)$/.exec(url.pathname) ?? [];
  const site = name && detectSite(catalog, url).site;
  if (!site) return undefined;
  const origin = originOf(site, url);
  const isClosed = catalog.gate.obstacleAt(site) !== undefined;
  if (name !== '/robots.txt') {
    const listing = { db, catalog, site, origin };
    return isClosed ? undefined : sitemap(listing, part ? Number(part) : undefined);
  }
  const rules = isClosed
    ? ['Disallow: /']
    : [`Disallow: ${searchPath}`, `Disallow: ${signInPath}`, '', `Sitemap: ${origin}/sitemap.xml`];
  return { status: 200, type: 'text/plain', body: ['User-agent: *', ...rules, ''].join('\n') };
}

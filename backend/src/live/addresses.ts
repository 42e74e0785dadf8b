import type { Site } from '../modules/navigation/site';
import type { Catalog } from './catalog';
import type { LivePage } from './livePages';
import { slugOf, trailOf, type LiveSite, type SiteNode } from './siteTree';

/** A site in one locale. With no site, the installation's locales apply. */
export interface Place {
  catalog: Catalog;
  site?: LiveSite;
  locale: string;
}

/** The first has no prefix. */
export function localesOf({ catalog, site }: Omit<Place, 'locale'>): readonly string[] {
  return (
    site?.settings.locales ??
    catalog.locales.filter(({ isActive }) => isActive).map(({ tag }) => tag)
  );
}

/** The locales that may be shown for one on a site, the most wanted first. */
export function localeChain(
  { locales, defaultLocale }: Pick<Catalog, 'locales' | 'defaultLocale'>,
  site: Site | undefined,
  locale: string,
): string[] {
  if (site?.untranslated === 'notFound') return [locale];
  const chain = new Set([locale]);
  for (const tag of chain) {
    const fallback = locales.find((known) => known.tag === tag)?.fallback;
    if (fallback) chain.add(fallback);
  }
  return [...new Set([...chain, site?.locales[0] ?? defaultLocale, defaultLocale])];
}

export function fallbackChain({ catalog, site, locale }: Place): string[] {
  return localeChain(catalog, site?.settings, locale);
}

/** An encoded path, with the locale's prefix. */
export function pathOf(place: Place, segments: readonly string[]): string {
  const prefix = place.locale === localesOf(place)[0] ? [] : [place.locale.toLowerCase()];
  return `/${[...prefix, ...segments].map(encodeURIComponent).join('/')}`;
}

export function nodePath(place: Place, node: SiteNode, ...further: string[]): string {
  const isHome =
    further.length === 0 && node.pageId !== null && node.pageId === node.site.settings.homePageId;
  return pathOf(
    place,
    isHome ? [] : [...trailOf(node).map((step) => slugOf(step, place.locale)), ...further],
  );
}

export function isAssigned(
  page: LivePage,
  { settings: { id, homePageId, errorPages } }: LiveSite,
): boolean {
  return (
    [homePageId, ...Object.values(errorPages)].includes(page.id) ||
    [...page.assignments, ...page.aliases].some(({ siteId }) => siteId === id)
  );
}

export function firstSiteOf({ sites }: Catalog, page: LivePage): LiveSite | undefined {
  return sites.find((site) => isAssigned(page, site));
}

/** The first node of the site that has the page. */
export function nodeOf(page: LivePage, site?: LiveSite): SiteNode | undefined {
  return page.assignments.map(({ nodeId }) => site?.nodes.get(nodeId)).find(Boolean);
}

/** The canonical path: the page's navigation URL, else an alias, else its name. */
export function pagePath(place: Place, page: LivePage): string {
  const { site } = place;
  if (page.id === site?.settings.homePageId) return pathOf(place, []);
  const node = nodeOf(page, site);
  if (node)
    return node.pageId === page.id ? nodePath(place, node) : nodePath(place, node, page.name);

  for (const { siteId, path } of page.aliases) {
    const segments = path.slice(1).split('/');
    const prefixed = localesOf(place).find((tag) => tag.toLowerCase() === segments[0]);
    if (siteId === site?.settings.id && (prefixed ?? place.locale) === place.locale)
      return pathOf(place, segments.slice(prefixed ? 1 : 0));
  }
  return pathOf(place, [page.name]);
}

/** Where absolute links start: the site's base URL, or its first host as the request reached us. */
export function originOf(site: LiveSite | undefined, request: URL): string {
  if (!site) return request.origin;
  const { baseUrl, hosts, key } = site.settings;
  return baseUrl ?? withHost(request, hosts[0] ?? `${key}.localhost`);
}

export function withHost({ protocol, port }: URL, host: string): string {
  return `${protocol}//${host}${port && `:${port}`}`;
}

export function isLoopback(host: string): boolean {
  return /^(.+\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$/.test(host);
}

/** The place on `site` that is nearest to `locale`. */
export function placeOn(catalog: Catalog, site: LiveSite | undefined, locale: string): Place {
  const locales = localesOf({ catalog, site });
  return { catalog, site, locale: locales.includes(locale) ? locale : (locales[0] ?? locale) };
}

import { canonicalSlug } from '@waystation/content';
import { errorFileOf } from '../modules/navigation/errorPages';
import type { Site } from '../modules/navigation/site';
import type { Catalog } from './catalog';
import type { LiveElement } from './liveElement';
import { slugOf, trailOf, type LiveSite, type SiteNode } from './siteTree';

/** A site in one locale. With no site, the installation's locales apply. */
export interface Place {
  catalog: Catalog;
  site?: LiveSite;
  locale: string;
}

export const searchPath = '/_/search';

/** The first has no prefix. */
export function localesOf({ catalog, site }: Omit<Place, 'locale'>): readonly string[] {
  return (
    site?.settings.locales ??
    catalog.locales.filter(({ isActive }) => isActive).map(({ tag }) => tag)
  );
}

/** A locale, the one that it falls back to, and so on. */
export function ownFallbacks(locales: Catalog['locales'], locale: string): string[] {
  const chain = new Set([locale]);
  for (const tag of chain) chain.add(locales.find((known) => known.tag === tag)?.fallback ?? tag);
  return [...chain];
}

/** The locales that may be shown for one on a site, the most wanted first. */
export function localeChain(
  { locales, defaultLocale }: Pick<Catalog, 'locales' | 'defaultLocale'>,
  site: Site | undefined,
  locale: string,
): string[] {
  if (site?.untranslated === 'notFound') return [locale];
  return [
    ...new Set([
      ...ownFallbacks(locales, locale),
      site?.locales[0] ?? defaultLocale,
      defaultLocale,
    ]),
  ];
}

export function fallbackChain({ catalog, site, locale }: Place): string[] {
  return localeChain(catalog, site?.settings, locale);
}

/** An encoded path, with the locale's prefix. */
export function pathOf(place: Place, segments: readonly string[]): string {
  let path = place.locale === localesOf(place)[0] ? '' : `/${place.locale.toLowerCase()}`;
  for (const segment of segments) path += `/${encodeURIComponent(segment)}`;
  return path || '/';
}

/** What an alias or a redirect has to say to match. One that starts with a prefix is for that locale alone. */
export function storedPathsFor({ locale }: Place, segments: readonly string[]): string[] {
  return [segments, [locale.toLowerCase(), ...segments]].map((path) => `/${path.join('/')}`);
}

export interface ReadPath {
  place: Place;
  hasPrefix: boolean;
  /** Decoded, in lower case, and without the locale's prefix. */
  segments: string[];
  /** The whole path in one Unicode form and one encoding, and otherwise as it was spelt. */
  written: string;
}

function decodePath(pathname: string): string[] | undefined {
  try {
    const segments = pathname.split('/').slice(1).map(decodeURIComponent);
    return segments.some((segment) => segment.includes('\0'))
      ? undefined
      : segments.map((segment) => segment.normalize('NFC'));
  } catch {
    return undefined;
  }
}

/** The reverse of `pathOf`. Nothing where the encoding is broken. */
export function readPath(where: Omit<Place, 'locale'>, pathname: string): ReadPath | undefined {
  const decoded = decodePath(pathname);
  if (!decoded) return undefined;
  const all = decoded.filter(Boolean).map(canonicalSlug);
  const prefixed = localesOf(where).find((tag) => tag.toLowerCase() === all[0]);
  return {
    place: placeOn(where.catalog, where.site, prefixed ?? ''),
    hasPrefix: prefixed !== undefined,
    segments: all.slice(prefixed ? 1 : 0),
    written: `/${decoded.map(encodeURIComponent).join('/')}`,
  };
}

/** The node's own path, or that of a further element of it. */
export function nodePath(place: Place, node: SiteNode, further?: string): string {
  const isHome = node.pageId !== null && node.pageId === node.site.settings.homePageId;
  if (isHome && further === undefined) return pathOf(place, []);
  const slugs = trailOf(node).map((step) => slugOf(step, place.locale));
  if (further !== undefined) slugs.push(further);
  return pathOf(place, slugs);
}

export function isAssigned(
  element: LiveElement,
  { settings: { id, homePageId, errorPages } }: LiveSite,
): boolean {
  return (
    [homePageId, ...Object.values(errorPages)].includes(element.id) ||
    [...element.assignments, ...element.aliases].some(({ siteId }) => siteId === id)
  );
}

export function firstSiteOf({ sites }: Catalog, element: LiveElement): LiveSite | undefined {
  return sites.find((site) => isAssigned(element, site));
}

/** The first node of the site that has the element. */
export function nodeOf(element: LiveElement, site?: LiveSite): SiteNode | undefined {
  return element.assignments.map(({ nodeId }) => site?.nodes.get(nodeId)).find(Boolean);
}

/** Every path of an element at a place, the canonical one first. */
export function pathsOf(place: Place, element: LiveElement): string[] {
  const { byPreference } = place.catalog.resolvers;
  return [...new Set(byPreference.flatMap((resolver) => resolver.pathsOf(place, element)))];
}

/** Its navigation URL, else an alias, else its name. */
export function canonicalPath(place: Place, element: LiveElement): string {
  for (const resolver of place.catalog.resolvers.byPreference) {
    const [path] = resolver.pathsOf(place, element);
    if (path) return path;
  }
  throw new Error('The name resolver has a path for every element.');
}

export type ErrorChoice = { id: string; file?: undefined } | { id?: undefined; file: string };

/** The site's page or file for a kind of error, and then the installation's. */
export function errorChoicesAt({ catalog, site }: Place, kind: string): ErrorChoice[] {
  return [site?.settings.errorPages[kind], catalog.defaultErrorPages[kind]].flatMap((choice) => {
    if (!choice) return [];
    const file = errorFileOf(choice);
    return file ? { file } : { id: choice };
  });
}

export function errorPageIdsAt({ catalog, site }: Place): string[] {
  return [site?.settings.errorPages ?? {}, catalog.defaultErrorPages]
    .flatMap((choices) => Object.values(choices))
    .filter((choice) => !errorFileOf(choice));
}

/** As sites store their hosts. Parsing the URL has done all but this. */
export function hostOf({ hostname }: URL): string {
  return hostname.endsWith('.') ? hostname.slice(0, -1) : hostname;
}

export function answersAt({ settings: { hosts, key } }: LiveSite, url: URL): boolean {
  const host = hostOf(url);
  return hosts.includes(host) || host === `${key}.localhost`;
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

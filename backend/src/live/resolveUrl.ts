import { canonicalSlug } from '@waystation/content';
import { canonicalHost } from '../modules/navigation/site';
import type { Database } from '../platform/database/connect';
import {
  fallbackChain,
  firstSiteOf,
  isAssigned,
  localesOf,
  nodeOf,
  originOf,
  pagePath,
  pathOf,
  placeOn,
  type Place,
} from './addresses';
import type { Catalog } from './catalog';
import { findFormerPages } from './formerPages';
import { findLivePage, type ServedPage } from './livePages';
import { urlResolvers } from './resolvers';
import type { LiveSite, SiteNode } from './siteTree';

export interface Resolution {
  status: 200 | 301 | 302 | 400 | 403 | 404;
  place: Place;
  /** Absent with 200 for the front door of a site that has no home page, or of no site. */
  page?: ServedPage;
  activeNode?: SiteNode;
  location?: string;
  /** How it came to this, in words. */
  steps: string[];
}

interface Lookup {
  db: Database;
  url: URL;
  steps: string[];
}

type Outcome = Omit<Resolution, 'steps'>;

export function decodePath(pathname: string): string[] | undefined {
  try {
    const segments = pathname.split('/').slice(1).map(decodeURIComponent);
    return segments.some((segment) => segment.includes('\0'))
      ? undefined
      : segments.map((segment) => segment.normalize('NFC'));
  } catch {
    return undefined;
  }
}

function detectSite(
  { url, steps }: Omit<Lookup, 'db'>,
  { sites }: Catalog,
): { site?: LiveSite; chosenNode?: SiteNode } {
  const activeId = url.searchParams.get('ActiveID')?.toLowerCase();
  const chosenNode = activeId
    ? sites.map(({ nodes }) => nodes.get(activeId)).find(Boolean)
    : undefined;
  if (chosenNode) {
    steps.push(
      `ActiveID names the node "${chosenNode.key}" of the site "${chosenNode.site.settings.key}".`,
    );
    return { site: chosenNode.site, chosenNode };
  }
  const host = canonicalHost(url.hostname);
  const site = sites.find(
    ({ settings: { hosts, key } }) => hosts.includes(host) || host === `${key}.localhost`,
  );
  steps.push(
    site
      ? `The host ${host} belongs to the site "${site.settings.key}".`
      : `No site has the host ${host}.`,
  );
  return { site };
}

export function siteAt(catalog: Catalog, url: URL): LiveSite | undefined {
  return detectSite({ url, steps: [] }, catalog).site;
}

async function findPage(
  { db, steps }: Lookup,
  place: Place,
  segments: readonly string[],
): Promise<{ page?: ServedPage; node?: SiteNode }> {
  for (const resolver of urlResolvers) {
    for (const { key, node, accepts } of resolver.resolve(place, segments)) {
      const page = await findLivePage(db, key, fallbackChain(place));
      if (!page || accepts?.(page) === false) continue;
      steps.push(`The ${resolver.name} resolver found the page "${page.name}".`);
      return { page, node };
    }
  }
  steps.push('No resolver found a live page.');
  return {};
}

/** The name that a page of `from` has on `to`, by the two sites' name formats. */
function counterpartName(name: string, from: LiveSite, to: LiveSite): string | undefined {
  const [before = '', after = ''] = (from.settings.nameFormat ?? '{name}').split('{name}');
  if (!name.startsWith(before) || !name.endsWith(after)) return undefined;
  return (to.settings.nameFormat ?? '{name}')
    .split('{name}')
    .join(name.slice(before.length, name.length - after.length));
}

/** For a page that was asked of a site which does not have it. */
async function handleStranger(
  { db, url, steps }: Lookup,
  place: Place,
  site: LiveSite,
  page: ServedPage,
): Promise<Outcome> {
  const { catalog, locale } = place;
  const { handling, key } = site.settings;
  steps.push(`The page is not assigned to the site "${key}", whose handling is "${handling}".`);
  const home = firstSiteOf(catalog, page);
  if (handling === 'redirect' && home) {
    url.searchParams.delete('ActiveID');
    return {
      status: 302,
      place,
      location: originOf(home, url) + pagePath(placeOn(catalog, home, locale), page) + url.search,
    };
  }
  const name = handling === 'switch' && home && counterpartName(page.name, home, site);
  const counterpart = name && (await findLivePage(db, { name }, []));
  if (counterpart && isAssigned(counterpart, site))
    return { status: 302, place, location: pagePath(place, counterpart) + url.search };
  return { status: 404, place };
}

function admit({ steps }: Lookup, place: Place, page: ServedPage, node?: SiteNode): Outcome {
  if (!page.variation) {
    steps.push(`The page is not live in ${fallbackChain(place).join(' or ')}.`);
    return { status: 404, place };
  }
  if (page.variation.locale !== place.locale)
    steps.push(`It is not live in ${place.locale}, so ${page.variation.locale} is shown.`);
  if (page.isProtected) steps.push('It is only for members of its reader groups.');
  return {
    status: page.isProtected ? 403 : 200,
    place,
    page,
    activeNode: node ?? nodeOf(page, place.site),
  };
}

async function resolvePath(
  lookup: Lookup,
  place: Place,
  segments: readonly string[],
  chosenNode?: SiteNode,
): Promise<Outcome> {
  const { page, node } = await findPage(lookup, place, segments);
  if (!page)
    return { status: segments.length === 0 && !place.site?.settings.homePageId ? 200 : 404, place };
  const { catalog, site, locale } = place;
  if (site && isAssigned(page, site)) return admit(lookup, place, page, chosenNode ?? node);
  if (site && site.settings.handling !== 'ignore') return handleStranger(lookup, place, site, page);

  const home = firstSiteOf(catalog, page);
  if (!home) return admit(lookup, place, page, chosenNode);
  lookup.steps.push(`Its first site is "${home.settings.key}".`);
  // An address with no prefix means that site's default locale, which may be another.
  const there = placeOn(catalog, home, locale === localesOf(place)[0] ? '' : locale);
  const served = await findLivePage(lookup.db, { id: page.id }, fallbackChain(there));
  return served ? admit(lookup, there, served) : { status: 404, place };
}

/** The page that used to be at a path, if its present address answers. So there is never a second hop. */
async function redirectFormer(
  lookup: Lookup,
  place: Place,
  segments: readonly string[],
): Promise<Outcome | undefined> {
  const { db, url, steps } = lookup;
  for (const id of await findFormerPages(db, place, segments)) {
    const page = await findLivePage(db, { id }, []);
    if (!page) continue;
    const path = pagePath(place, page);
    const present = (decodePath(path) ?? [])
      .filter(Boolean)
      .slice(pathOf(place, []) === '/' ? 0 : 1);
    const there = await resolvePath({ db, url: new URL(url), steps: [] }, place, present);
    if (there.page?.id !== id) continue;
    steps.push(`The page "${page.name}" used to be here.`);
    return there.status === 200 ? { ...there, status: 301, location: path + url.search } : there;
  }
  return undefined;
}

/** Site detection, then the resolvers, then the access check. */
export async function resolveUrl(db: Database, catalog: Catalog, url: URL): Promise<Resolution> {
  const steps: string[] = [];
  const lookup = { db, url: new URL(url), steps };
  const { site, chosenNode } = detectSite(lookup, catalog);
  const written = decodePath(url.pathname);
  if (!written)
    return {
      status: 400,
      place: placeOn(catalog, site, ''),
      steps: [...steps, "The path's encoding is broken."],
    };

  const all = written.filter(Boolean).map(canonicalSlug);
  const prefixed = localesOf({ catalog, site }).find((tag) => tag.toLowerCase() === all[0]);
  const place = placeOn(catalog, site, prefixed ?? '');
  const segments = all.slice(prefixed ? 1 : 0);
  steps.push(
    prefixed
      ? `The prefix asks for ${prefixed}.`
      : `With no prefix, the locale is ${place.locale}.`,
  );

  const found = await resolvePath(lookup, place, segments, chosenNode);
  const outcome =
    (found.status === 404 && (await redirectFormer(lookup, place, segments))) || found;
  const proper = pathOf(place, segments);
  if (outcome.status !== 200 || proper === `/${written.map(encodeURIComponent).join('/')}`)
    return { ...outcome, steps };
  return {
    ...outcome,
    status: 301,
    location: proper + url.search,
    steps: [...steps, `The proper spelling is ${proper}.`],
  };
}

import { linkedPages, mapPageLinks, visitorHtml, type PageContent } from '@waystation/content';
import { localeDirection, localeName } from '@waystation/translation';
import { canonicalHost } from '../../modules/navigation/site';
import type { Database } from '../../platform/database/connect';
import {
  fallbackChain,
  firstSiteOf,
  isAssigned,
  localesOf,
  originOf,
  pagePath,
  pathOf,
  placeOn,
  type Place,
} from '../addresses';
import { loadLivePages, type LivePage } from '../livePages';
import type { LiveSite, SiteNode } from '../siteTree';
import { menuAt } from './menu';

/** The circumstances in which something is rendered. */
export interface Scene {
  place: Place;
  /** The request, or for a preview an address on the live port. */
  url: URL;
  activeNode?: SiteNode;
}

export interface Shown {
  page: LivePage;
  locale: string;
  content: PageContent;
  /** An error page stands in at another page's address, and has none of its own. */
  isStandIn?: boolean;
}

function answersAt({ settings: { hosts, key } }: LiveSite, url: URL): boolean {
  return [...hosts, `${key}.localhost`].includes(canonicalHost(url.hostname));
}

/** Links are paths, unless the request came by a host on which they would lead elsewhere. */
function linkOn(site: LiveSite | undefined, url: URL): (path: string) => string {
  const origin = !site || answersAt(site, url) ? '' : originOf(site, url);
  return (path) => origin + path;
}

function languageOf(tag: string): { tag: string; name: string; dir: string } {
  return { tag, name: localeName(tag, tag), dir: localeDirection(tag) };
}

/** What every template gets. docs/live-site.md lists it. */
function frameOf({ place, url, activeNode }: Scene): object {
  const { catalog, site, locale } = place;
  const linkTo = linkOn(site, url);
  return {
    ...menuAt(place, activeNode, linkTo),
    site: site && {
      key: site.settings.key,
      name: site.settings.name,
      url: linkTo(pathOf(place, [])),
    },
    locale: languageOf(locale),
    strings: catalog.design.stringsFor(locale),
    assets: catalog.design.assetsPath,
  };
}

function languagesOf(
  { place, url }: Scene,
  tags: readonly string[],
  pathIn: (place: Place) => string,
): object[] {
  return tags.map((tag) => {
    const path = pathIn({ ...place, locale: tag });
    return {
      ...languageOf(tag),
      url: linkOn(place.site, url)(path),
      absoluteUrl: originOf(place.site, url) + path,
      isCurrent: tag === place.locale,
    };
  });
}

/** Nothing for a page that the visitor could not open: its link goes, and the text stays. */
function hrefTo({ place, url }: Scene, target?: LivePage): string | undefined {
  if (!target || target.isProtected) return undefined;
  const site =
    place.site && isAssigned(target, place.site) ? place.site : firstSiteOf(place.catalog, target);
  if (!site && place.site && place.site.settings.handling !== 'ignore') return undefined;
  const there = placeOn(place.catalog, site ?? place.site, place.locale);
  if (!fallbackChain(there).some((locale) => target.locales.includes(locale))) return undefined;
  return linkOn(there.site, url)(pagePath(there, target));
}

async function placeholdersOf(
  db: Database,
  scene: Scene,
  { placeholders }: PageContent,
): Promise<Record<string, string>> {
  const html = Object.entries(placeholders).map(
    ([id, blocks]) => [id, blocks.map(({ html }) => html).join('')] as const,
  );
  const targets = await loadLivePages(
    db,
    html.flatMap(([, text]) => linkedPages(text)),
  );
  return Object.fromEntries(
    html.map(([id, text]) => [
      id,
      visitorHtml(mapPageLinks(text, (id) => hrefTo(scene, targets.get(id)))),
    ]),
  );
}

export async function renderPage(
  db: Database,
  scene: Scene,
  { page, locale, content, isStandIn }: Shown,
): Promise<string> {
  const { place, url } = scene;
  const { design } = place.catalog;
  const { pageTemplates } = design.cmsSite;
  const template = pageTemplates.find(({ id }) => id === content.template) ?? pageTemplates[0];
  const liveLocales = isStandIn ? [] : localesOf(place).filter((tag) => page.locales.includes(tag));
  // A fallback is the same text as at its own locale's address, which is therefore the canonical one.
  const canonicalPlace = liveLocales.includes(locale) ? { ...place, locale } : place;
  const view = {
    ...frameOf(scene),
    page: {
      ...content.fields,
      name: page.name,
      locale: languageOf(locale),
      isHome: page.id === place.site?.settings.homePageId,
      isFallback: locale !== place.locale && !isStandIn,
      canonicalUrl: isStandIn
        ? undefined
        : originOf(place.site, url) + pagePath(canonicalPlace, page),
    },
    languages: languagesOf(scene, liveLocales, (other) => pagePath(other, page)),
  };
  return design.render(template.file, view, await placeholdersOf(db, scene, content));
}

/** The front door of a site that has no home page. */
export function renderContents(scene: Scene): string {
  const { place, url } = scene;
  const page = {
    title: place.site?.settings.name,
    locale: languageOf(place.locale),
    isHome: true,
    canonicalUrl: originOf(place.site, url) + pathOf(place, []),
  };
  const languages = languagesOf(scene, localesOf(place), (other) => pathOf(other, []));
  return place.catalog.design.render('contents.liquid', { ...frameOf(scene), page, languages });
}

/** A message in the design's frame. `name` is the key of its title among the design's strings. */
export function renderNotice(
  scene: Scene,
  name: string,
  links: readonly { label: string; url: string }[] = [],
): string {
  const { catalog, locale } = scene.place;
  const strings = catalog.design.stringsFor(locale);
  const page = {
    title: strings[name],
    description: strings[`${name}Text`],
    locale: languageOf(locale),
  };
  return catalog.design.render('notice.liquid', { ...frameOf(scene), page, links });
}

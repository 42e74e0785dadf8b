import {
  canonicalPath,
  fallbackChain,
  firstSiteOf,
  isAssigned,
  localesOf,
  nodeOf,
  originOf,
  placeOn,
  type Place,
} from './addresses';
import type { ServedDocument } from './liveDocuments';
import { findLivePage, type ServedPage } from './livePages';
import type { Lookup, Outcome, ServedElement } from './resolution';
import type { LiveSite, SiteNode } from './siteTree';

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
  const { handling } = site.settings;
  const home = firstSiteOf(catalog, page);
  if (handling === 'redirect' && home) {
    // It would pick this site again over there.
    const elsewhere = new URL(url);
    if (elsewhere.searchParams.has('ActiveID')) elsewhere.searchParams.delete('ActiveID');
    const path = canonicalPath(placeOn(catalog, home, locale), page);
    steps.push(`Its first site is "${home.settings.key}".`);
    return { status: 302, place, location: originOf(home, url) + path + elsewhere.search };
  }
  if (handling !== 'switch') return { status: 404, place };

  const name = home && counterpartName(page.name, home, site);
  const counterpart = name && (await findLivePage(db, { name }, []));
  if (counterpart && isAssigned(counterpart, site)) {
    steps.push(`Its counterpart here is "${counterpart.name}".`);
    return { status: 302, place, location: canonicalPath(place, counterpart) + url.search };
  }
  steps.push(`It has no counterpart here${name ? `, which would be named "${name}"` : ''}.`);
  return { status: 404, place };
}

function admit({ steps }: Lookup, place: Place, element: ServedElement, node?: SiteNode): Outcome {
  if (element.kind === 'page') {
    if (!element.variation) {
      steps.push(`The page is not live in ${fallbackChain(place).join(' or ')}.`);
      return { status: 404, place };
    }
    if (element.variation.locale !== place.locale)
      steps.push(`It is not live in ${place.locale}, so ${element.variation.locale} is shown.`);
  }
  const { gate } = place.catalog;
  const isBehindPages =
    element.kind === 'document' &&
    element.assignments.length === 0 &&
    element.isUsedOpenly === false;
  const obstacle =
    gate.obstacleTo(element) ??
    (isBehindPages ? { holder: 'Every page that uses the document', groupIds: [] } : undefined);
  const activeNode = [node, nodeOf(element, place.site)].find((one) => one && gate.admitsNode(one));
  return { status: obstacle ? 403 : 200, place, element, activeNode, obstacle };
}

/** An address with no prefix means a site's default locale, which on another site may be another. */
function moveTo(home: LiveSite, place: Place): Place {
  return placeOn(place.catalog, home, place.locale === localesOf(place)[0] ? '' : place.locale);
}

async function placePage(
  lookup: Lookup,
  place: Place,
  page: ServedPage,
  node?: SiteNode,
): Promise<Outcome> {
  const { catalog, site } = place;
  if (site) {
    const isDefault = Object.values(catalog.defaultErrorPages).includes(page.id);
    if (isAssigned(page, site) || isDefault) return admit(lookup, place, page, node);
    const { key, handling } = site.settings;
    lookup.steps.push(
      `The page is not assigned to the site "${key}", whose handling is "${handling}".`,
    );
    if (handling !== 'ignore') return handleStranger(lookup, place, site, page);
  }
  const home = firstSiteOf(catalog, page);
  if (!home) return admit(lookup, place, page, node);
  lookup.steps.push(`Its first site is "${home.settings.key}".`);
  const there = moveTo(home, place);
  const served = await findLivePage(lookup.db, { id: page.id }, fallbackChain(there));
  return served ? admit(lookup, there, served) : { status: 404, place };
}

function placeDocument(
  lookup: Lookup,
  place: Place,
  document: ServedDocument,
  node?: SiteNode,
): Outcome {
  const { catalog, site } = place;
  if (!site) {
    const home = firstSiteOf(catalog, document);
    if (home) lookup.steps.push(`Its first site is "${home.settings.key}".`);
    return admit(lookup, home ? moveTo(home, place) : place, document);
  }
  if (isAssigned(document, site)) return admit(lookup, place, document, node);
  const start = `The document is not assigned to the site "${site.settings.key}"`;
  const use = document.isUsedOnSite
    ? 'but a live page or a redirect of it uses'
    : 'and no live page of it uses';
  lookup.steps.push(`${start}, ${use} it.`);
  return document.isUsedOnSite ? admit(lookup, place, document, node) : { status: 404, place };
}

/** Decides on which site an element is shown, if on any, and whether to this visitor. */
export async function placeElement(
  lookup: Lookup,
  place: Place,
  element: ServedElement,
  nodeOfUrl?: SiteNode,
): Promise<Outcome> {
  const { chosenNode } = lookup;
  const { gate, menuTargets } = place.catalog;
  const isOpen = (one: SiteNode): boolean =>
    gate.admitsNode(one) && menuTargets.get(one.pageId ?? one.documentId ?? '') !== null;
  // Anyone can write any node's id, and would get its label in the breadcrumbs.
  const node = chosenNode && isOpen(chosenNode) ? chosenNode : nodeOfUrl;
  return element.kind === 'page'
    ? placePage(lookup, place, element, node)
    : placeDocument(lookup, place, element, node);
}

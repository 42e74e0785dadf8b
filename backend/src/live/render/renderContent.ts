import { linkedPages, mapPageLinks, visitorHtml, type PageContent } from '@waystation/content';
import type { Database } from '../../platform/database/connect';
import { fallbackChain, firstSiteOf, isAssigned, pagePath, placeOn } from '../addresses';
import { loadLivePages, type LivePage } from '../livePages';
import { linkOn, type Scene } from './scene';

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

export async function placeholdersOf(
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

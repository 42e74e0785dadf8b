import { localeDirection, localeName } from '@waystation/translation';
import { startAt } from '../../modules/design/liquid/nodeFilters';
import { returnUrlOf, signInPath, signOutPath, withReturnUrl } from '../access/returnUrl';
import { originOf, pathOf, searchPath, type Place } from '../addresses';
import type { Menus } from '../menus/menuItems';
import { sharedMenus } from '../menus/sharedMenus';
import { masterPageOf, stylesheetUrlOf } from './look';
import { linkOn, type Scene } from './scene';

export function languageOf(tag: string): { tag: string; name: string; dir: string } {
  return { tag, name: localeName(tag, tag), dir: localeDirection(tag) };
}

/** What every template gets. docs/designs.md lists it. */
export function frameOf(scene: Scene): Menus & Record<string, unknown> {
  const { place, url, channel, visitor, returnUrl, signIn } = scene;
  const { catalog, site, locale } = place;
  const linkTo = linkOn(site, url);
  const { menus, wholeSite } = sharedMenus(scene);
  const siteView = site && {
    key: site.settings.key,
    name: site.settings.name,
    url: linkTo(pathOf(place, [])),
    stylesheetUrl: stylesheetUrlOf(scene),
    hasMembers: catalog.protectingSites.has(site.settings.id),
  };
  return {
    ...menus,
    site: siteView && startAt(siteView, wholeSite),
    search: site && !catalog.gate.obstacleAt(site) ? { action: linkTo(searchPath) } : undefined,
    visitor: visitor && { name: visitor.name, signOutUrl: signOutPath },
    signInUrl: withReturnUrl(signInPath, returnUrl ?? returnUrlOf(url)),
    signIn,
    ReturnUrl: returnUrl,
    master: masterPageOf(scene)?.file,
    channel,
    locale: languageOf(locale),
    strings: catalog.design.stringsFor(locale),
    assets: catalog.design.assetsPath,
  };
}

export function languagesOf(
  { place, url }: Scene,
  tags: readonly string[],
  pathIn: (place: Place) => string,
): object[] {
  const [linkTo, origin] = [linkOn(place.site, url), originOf(place.site, url)];
  return tags.map((tag) => {
    const path = pathIn({ ...place, locale: tag });
    return {
      ...languageOf(tag),
      url: linkTo(path),
      choiceUrl: `${linkTo(path)}${path.includes('?') ? '&' : '?'}lang=${tag}`,
      absoluteUrl: origin + path,
      isCurrent: tag === place.locale,
    };
  });
}

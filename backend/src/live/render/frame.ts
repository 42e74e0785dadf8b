import { localeDirection, localeName } from '@waystation/translation';
import { originOf, pathOf, type Place } from '../addresses';
import { masterPageOf, stylesheetUrlOf } from './look';
import { menuAt, type Menu } from './menu';
import { linkOn, type Scene } from './scene';

export function languageOf(tag: string): { tag: string; name: string; dir: string } {
  return { tag, name: localeName(tag, tag), dir: localeDirection(tag) };
}

/** What every template gets. docs/designs.md lists it. */
export function frameOf(scene: Scene): Menu & Record<string, unknown> {
  const { place, url, activeNode, channel } = scene;
  const { catalog, site, locale } = place;
  const linkTo = linkOn(site, url);
  return {
    ...menuAt(place, activeNode, linkTo),
    site: site && {
      key: site.settings.key,
      name: site.settings.name,
      url: linkTo(pathOf(place, [])),
      stylesheetUrl: stylesheetUrlOf(scene),
    },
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
  return tags.map((tag) => {
    const path = pathIn({ ...place, locale: tag });
    return {
      ...languageOf(tag),
      url: linkOn(place.site, url)(path),
      choiceUrl: `${linkOn(place.site, url)(path)}?lang=${tag}`,
      absoluteUrl: originOf(place.site, url) + path,
      isCurrent: tag === place.locale,
    };
  });
}

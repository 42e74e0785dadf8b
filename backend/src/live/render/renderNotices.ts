import { localesOf, originOf, pathOf } from '../addresses';
import { frameOf, languageOf, languagesOf } from './frame';
import type { Scene } from './scene';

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

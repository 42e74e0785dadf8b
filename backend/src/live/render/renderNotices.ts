import { localesOf, originOf, pathOf } from '../addresses';
import { frameOf, languageOf, languagesOf } from './frame';
import { plainNotice, type Notice } from './plainNotice';
import type { Scene } from './scene';

type Links = readonly { label: string; url?: string }[];

/** A design need not have these templates. */
function renderOptional(
  { place }: Scene,
  file: string,
  view: { page: Notice },
  links: Links,
): string {
  const { design } = place.catalog;
  return design.findPath(file) ? design.render(file, view) : plainNotice(view.page, links);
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
  const view = { ...frameOf(scene), page, languages };
  return renderOptional(scene, 'contents.liquid', view, view.navigation);
}

/** A message in the design's frame. `name` is the key of its title among the design's strings. */
export function renderNotice(scene: Scene, name: string, links: Links = []): string {
  const { catalog, locale } = scene.place;
  const strings = catalog.design.stringsFor(locale);
  const page = {
    title: strings[name],
    description: strings[`${name}Text`],
    locale: languageOf(locale),
  };
  const view = { ...frameOf(scene), page, links };
  return renderOptional(scene, 'notice.liquid', view, links);
}

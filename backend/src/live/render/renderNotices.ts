import { localesOf, originOf, pathOf } from '../addresses';
import { frameOf } from './frame';
import { languageOf, languagesOf } from './languages';
import { plainNotice, type Notice, type NoticeLink } from './plainNotice';
import type { Scene } from './scene';

/** A design need not have these templates. */
export function renderOptional(
  scene: Scene,
  file: string,
  view: { page: Notice },
  links: readonly NoticeLink[],
): string {
  const { design } = scene.place.catalog;
  return design.findPath(file) ? design.render(file, view) : plainNotice(view.page, scene, links);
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

/** `name` is the key of its title among the design's strings. */
export function noticeOf({ place: { catalog, locale } }: Scene, name: string): Notice {
  const strings = catalog.design.stringsFor(locale);
  const [title, description] = [strings[name], strings[`${name}Text`]];
  return { title, description, locale: languageOf(locale), noindex: true };
}

/** A message in the design's frame. */
export function renderNotice(
  scene: Scene,
  name: string,
  { file = 'notice.liquid', links = [] }: { file?: string; links?: readonly NoticeLink[] } = {},
): string {
  const view = { ...frameOf(scene), page: noticeOf(scene, name), links };
  return renderOptional(scene, file, view, links);
}

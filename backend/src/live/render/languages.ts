import { localeDirection, localeName } from '@waystation/translation';
import { originOf, type Place } from '../addresses';
import { linkOn, type Scene } from './scene';

export function languageOf(tag: string): { tag: string; name: string; dir: string } {
  return { tag, name: localeName(tag, tag), dir: localeDirection(tag) };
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

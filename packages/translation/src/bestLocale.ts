import { canonicalLocale } from './localeTags';

/** Browsers say `nb` for what sites mostly call `no`. */
const sameLanguage: Record<string, string> = { no: 'nb' };

/** With Unicode's likely script and region, so that `zh-TW` is seen to be written in `Hant`. */
function inFull(tag: string): { written: string; region?: string } {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return { written: `${sameLanguage[language] ?? language}-${script}`, region };
}

/**
 * The offered locale that a reader would like best. The first wish that has its language and script
 * on offer decides, and then its region does. FormatJS's matcher is not used since it remembers every
 * tag that it is given, and these come from strangers.
 *
 * @example bestLocale(['zh-TW', 'en'], ['en', 'zh-Hans', 'zh-Hant']) // 'zh-Hant'
 */
export function bestLocale(
  wishes: readonly string[],
  offered: readonly string[],
): string | undefined {
  const wanted = wishes.flatMap((tag) => canonicalLocale(tag) ?? []);
  if (wanted.length === 0) return undefined;
  const offers = offered.map((tag) => ({ tag, ...inFull(tag) }));
  for (const wish of wanted) {
    const { written, region } = inFull(wish);
    const readable = offers.filter((offer) => offer.written === written);
    const best =
      readable.find(({ tag }) => tag === wish) ??
      readable.find((offer) => offer.region === region) ??
      readable.find(({ tag }) => !new Intl.Locale(tag).region) ??
      readable[0];
    if (best) return best.tag;
  }
  return undefined;
}

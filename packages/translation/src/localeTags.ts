export type TextDirection = 'ltr' | 'rtl';

const rightToLeftScripts = new Set([
  'Adlm',
  'Arab',
  'Hebr',
  'Mand',
  'Nkoo',
  'Rohg',
  'Samr',
  'Syrc',
  'Thaa',
]);

/** BCP 47 allows languages of five to eight letters, but none exists: "english" is a mistake. */
const startsWithLanguage = /^[a-z]{2,3}(-|$)/i;

/**
 * The canonical BCP 47 form of a tag in any letter case and with `_` or `-`, or `undefined` when
 * the text is no language tag.
 *
 * @example canonicalLocale('FR_ca') // 'fr-CA'
 */
export function canonicalLocale(tag: string): string | undefined {
  const hyphenated = tag.trim().replaceAll('_', '-');
  if (!startsWithLanguage.test(hyphenated)) return undefined;
  try {
    return Intl.getCanonicalLocales(hyphenated)[0];
  } catch {
    return undefined;
  }
}

/** `Intl` objects take long to make, and a menu asks for each of its items. The limit is for tags from strangers. */
function remembering<Value>(work: (...keys: string[]) => Value): (...keys: string[]) => Value {
  const known = new Map<string, Value>();
  return (...keys) => {
    const key = keys.join(' ');
    if (known.size === 5000) known.clear();
    if (!known.has(key)) known.set(key, work(...keys));
    return known.get(key) as Value;
  };
}

const directionOf = remembering((tag = ''): TextDirection => {
  const { script } = new Intl.Locale(tag).maximize();
  return script && rightToLeftScripts.has(script) ? 'rtl' : 'ltr';
});

const nameOf = remembering((tag = '', inLanguage = ''): string => {
  const names = new Intl.DisplayNames([inLanguage, 'en'], {
    type: 'language',
    languageDisplay: 'standard',
  });
  return names.of(new Intl.Locale(tag).baseName) ?? tag;
});

/** The direction follows the script, so `az-Arab` is right to left while `az` is not. */
export function localeDirection(tag: string): TextDirection {
  return directionOf(tag);
}

/**
 * A locale's name, in English unless another language is asked for.
 *
 * @example localeName('de', 'de') // 'Deutsch'
 */
export function localeName(tag: string, inLanguage = 'en'): string {
  return nameOf(tag, inLanguage);
}

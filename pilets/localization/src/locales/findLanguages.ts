import { canonicalLocale, localeName } from '@waystation/translation';
import type { Option } from '@waystation/ui';

/** Websites often tell these apart. Any other region or script can be typed as a tag. */
const commonVariants = `ar-EG ar-SA de-AT de-CH de-DE en-AU en-CA en-GB en-IN en-US es-419 es-ES es-MX
  fr-BE fr-CA fr-CH fr-FR it-CH nl-BE pt-BR pt-PT sr-Cyrl sr-Latn zh-Hans zh-Hant zh-HK zh-TW`;

const mostOptions = 50;
const englishNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
let knownLanguages: Option[] | undefined;

function toOption(tag: string): Option {
  const label = localeName(tag);
  const nativeName = localeName(tag, tag);
  return { value: tag, label, description: nativeName === label ? tag : `${tag} · ${nativeName}` };
}

/** `Intl` has no list of the languages that it can name, so it is asked about every code. */
function listLanguages(): Option[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const extend = (codes: string[]): string[] =>
    codes.flatMap((code) => letters.map((letter) => code + letter));
  const named = [...extend(letters), ...extend(extend(letters))].filter((code) =>
    englishNames.of(code),
  );
  return Intl.getCanonicalLocales([...named, ...commonVariants.split(/\s+/)])
    .map(toOption)
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
}

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds languages by their English or native name, or takes the text as a tag. */
export function findLanguages(text: string): Option[] {
  knownLanguages ??= listLanguages();
  const wanted = folded(text.trim());
  const matches = knownLanguages.filter(({ label, description }) =>
    folded(`${label} ${description}`).includes(wanted),
  );
  const byStart = matches.filter(({ label }) => folded(label).startsWith(wanted));

  const tag = canonicalLocale(text);
  const typed = tag ? [toOption(tag)] : [];
  // Three letters are far more often the start of a name than the code of a rare language.
  const ranked = wanted.length === 3 ? [byStart, matches, typed] : [typed, byStart, matches];
  const distinct = new Map(ranked.flat().map((option) => [option.value, option]));
  return [...distinct.values()].slice(0, mostOptions);
}

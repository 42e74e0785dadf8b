const addressParts = ['street', 'postcode', 'city', 'country'] as const;

/** `country` is a code of ISO 3166-1, such as `DE`. A part that is not known yet is empty. */
export type Address = Record<(typeof addressParts)[number], string>;

const maxLength = 200;
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Regions that have a name in Unicode's data, and are no country. */
const otherRegions = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

function countryName(code: string, locale: string): string | undefined {
  // An old code, such as DD, is named after the country that took its place.
  const isCurrent = /^[A-Z]{2}$/.test(code) && new Intl.Locale(`und-${code}`).region === code;
  if (!isCurrent || otherRegions.includes(code)) return undefined;
  return new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' }).of(code);
}

export function countries(): { value: string; label: string }[] {
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .flatMap((value) => {
      const label = countryName(value, 'en');
      return label ? { value, label } : [];
    })
    .sort((one, other) => one.label.localeCompare(other.label, 'en'));
}

/** Says why a value cannot be stored. An address that is only incomplete can. */
export function refuseAddress(value: unknown): string | undefined {
  const given = Object(value);
  const isText = (part: string): boolean => typeof given[part] === 'string';
  if (!addressParts.every(isText) || Object.keys(given).length > addressParts.length)
    return 'An address has a street, a postcode, a city and a country, each as text.';

  const address: Address = given;
  const long = addressParts.find((part) => address[part].length > maxLength);
  if (long) return `The ${long} can have at most ${maxLength} characters.`;
  if (!/^[\p{L}\p{N} -]{0,12}$/u.test(address.postcode))
    return 'A postcode has up to 12 letters, digits, spaces and hyphens.';
  return address.country && !countryName(address.country, 'en')
    ? 'The country must be a two-letter code in capitals, such as DE.'
    : undefined;
}

export function addressLines(
  { street, postcode, city, country }: Address,
  locale: string,
): string[] {
  return [street, `${postcode} ${city}`.trim(), countryName(country, locale) ?? ''].filter(Boolean);
}

/** The address that a column's settings make. */
export function defaultAddress(settings: Readonly<Record<string, unknown>>): Address {
  const entries = addressParts.map((part) => [part, String(settings[part] ?? '')]);
  return Object.fromEntries(entries);
}

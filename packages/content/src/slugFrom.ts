export const maxSlugLength = 100;

/**
 * A part of a URL made from text in any script. It is empty when the text has no letter or digit.
 *
 * @example slugFrom('Über uns & mehr') // 'über-uns-mehr'
 */
export function slugFrom(text: string): string {
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/['’\u00ad\p{Variation_Selector}]/gu, '')
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const characters = [...(words ?? []).join('-')];
  return characters.slice(0, maxSlugLength).join('').replace(/-$/, '');
}

/** The one spelling of a slug or a name: letter case and the form of accents make no difference. */
export function canonicalSlug(slug: string): string {
  return slug.toLowerCase().normalize('NFC');
}

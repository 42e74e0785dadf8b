import { localeName } from '@waystation/translation';

export function localeNames(tags: readonly string[]): string {
  return tags
    .map((tag) => localeName(tag))
    .toSorted()
    .join(', ');
}

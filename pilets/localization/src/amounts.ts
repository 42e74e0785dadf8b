import { localeName } from '@waystation/translation';

/** "1 unit", "3 units". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function localeNames(tags: readonly string[]): string {
  return tags
    .map((tag) => localeName(tag))
    .toSorted()
    .join(', ');
}

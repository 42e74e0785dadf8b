export interface Noun {
  one: string;
  other: string;
}

/**
 * An amount in words. A noun whose plural is not made with an s gives both forms.
 *
 * @example counted(1200, 'page'); // '1,200 pages'
 */
export function counted(count: number, noun: string | Noun): string {
  const { one, other } = typeof noun === 'string' ? { one: noun, other: `${noun}s` } : noun;
  return `${count.toLocaleString('en')} ${count === 1 ? one : other}`;
}

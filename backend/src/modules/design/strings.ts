import type { DesignProblem } from '@waystation/content';
import type { Files } from '../../platform/readFolder';

export type Strings = Record<string, string>;

/** The words of our own notices, for a design that has none. */
export const builtInStrings = {
  notFound: 'Page not found',
  noAccess: 'This page is not public',
  badRequest: 'This address is broken',
  serverError: 'This page cannot be shown just now',
  serverErrorText: 'Try again in a moment.',
  signIn: 'Sign in',
  username: 'Username',
  password: 'Password',
  wrongPassword: 'The username or the password is wrong.',
  tooManyAttempts: 'Too many wrong passwords. Try again in a quarter of an hour.',
  signInFailed: 'Signing in did not work. Try again.',
  search: 'Search',
  sites: 'Sites',
  noSites: 'No sites yet',
};

/** The names under which a design may keep something for a locale, the most exact first. */
export function localeNames(tag: string): string[] {
  const parts = tag.toLowerCase().split('-');
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('-'));
}

export function stringsLocaleOf(path: string): string | undefined {
  return /^locales\/([^/]+)\.json$/.exec(path.toLowerCase())?.[1]?.replaceAll('_', '-');
}

export function readStrings(
  file: string,
  text: string,
): { strings: Strings; problems: DesignProblem[] } {
  const fail = (offset: number, message: string): ReturnType<typeof readStrings> => {
    const line = text.slice(0, offset).split('\n').length;
    return { strings: {}, problems: [{ file, line, severity: 'error', message }] };
  };
  try {
    const strings: unknown = JSON.parse(text);
    const isObject = typeof strings === 'object' && strings !== null && !Array.isArray(strings);
    if (!isObject) return fail(0, 'This must be a JSON object, such as { "menu": "Main menu" }.');
    const [key] = Object.entries(strings).find(([, value]) => typeof value !== 'string') ?? [];
    if (key === undefined) return { strings: strings as Strings, problems: [] };
    return fail(Math.max(0, text.indexOf(`"${key}"`)), `The value of "${key}" must be text.`);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    return fail(
      offset,
      `This is not JSON: ${message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '')}.`,
    );
  }
}

/** A design's own words, such as "Menu", in the nearest language that it has, or else in English. */
export function stringsOf(files: Files): (locale: string) => Strings {
  const byLocale = new Map(
    [...files].flatMap(([path, content]) => {
      const locale = stringsLocaleOf(path);
      return locale ? [[locale, readStrings(path, content.toString()).strings]] : [];
    }),
  );
  const merged = new Map<string, Strings>();
  return (locale) => {
    const known = merged.get(locale);
    if (known) return known;
    const nearestLast = ['en', ...localeNames(locale).reverse()];
    const strings = Object.assign(
      { ...builtInStrings },
      ...nearestLast.map((name) => byLocale.get(name)),
    );
    merged.set(locale, strings);
    return strings;
  };
}

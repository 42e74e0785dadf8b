import { bestLocale, canonicalLocale } from '@waystation/translation';
import type { ParameterizedContext } from 'koa';
import type { Database } from '../platform/database/connect';
import { localesOf, pathOf, placeOn } from './addresses';
import type { Catalog } from './catalog';
import { detectSite } from './detectSite';
import { findLivePage } from './livePages';

/** The path of a site's home page, by each locale in which it is live. */
export type HomePaths = ReadonlyMap<string, string>;

const cookieName = 'waystation_language';
const yearMs = 365 * 24 * 60 * 60 * 1000;
const maxWishes = 20;

/** Nothing unless the URL is the front door of a site that has a home page. */
export async function homePathsAt(
  db: Database,
  catalog: Catalog,
  url: URL,
): Promise<HomePaths | undefined> {
  const site = url.pathname === '/' ? detectSite(catalog, url).site : undefined;
  const id = site?.settings.homePageId;
  if (!id) return undefined;
  const { locales = [] } = (await findLivePage(db, { id }, [])) ?? {};
  const live = localesOf({ catalog, site }).filter((tag) => locales.includes(tag));
  return new Map(live.map((tag) => [tag, pathOf(placeOn(catalog, site, tag), [])]));
}

function askedLanguage(http: ParameterizedContext): string | undefined {
  const asked = http.querystring && new URLSearchParams(http.querystring).get('lang');
  return asked && asked.length <= 35 ? canonicalLocale(asked) : undefined;
}

/** Keeps the choice that `?lang=` makes. */
export function rememberLanguage(http: ParameterizedContext): void {
  const tag = askedLanguage(http);
  if (!tag) return;
  http.cookies.set(cookieName, tag, { maxAge: yearMs, sameSite: 'lax', signed: false });
  http.set('Cache-Control', 'private, no-cache');
}

/** The visitor's explicit choice, and then what their browser asks for. */
export function languageWishes(http: ParameterizedContext): string[] {
  http.vary('Accept-Language, Cookie');
  const chosen = askedLanguage(http) ?? http.cookies.get(cookieName, { signed: false });
  return [chosen ?? [], http.acceptsLanguages().slice(0, maxWishes)].flat();
}

/** Nothing for a visitor who stays at the front door. */
export function homeAmong(
  homes: HomePaths,
  wishes: readonly string[],
): { locale: string; path: string } | undefined {
  const locale = bestLocale(wishes, [...homes.keys()]) ?? '';
  const path = homes.get(locale);
  return path && path !== '/' ? { locale, path } : undefined;
}

export function homeFor(http: ParameterizedContext, homes: HomePaths): string | undefined {
  const home = homeAmong(homes, languageWishes(http));
  return home && home.path + http.search;
}

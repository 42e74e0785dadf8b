import { routeTo, type RouteResolver } from '@waystation/portal';
import { generatePath } from 'react-router';

export const paths = {
  explorer: '/pages',
  create: '/pages/create',
  details: '/pages/:pageId',
  types: '/settings/content-types',
  // No key has an underscore, so no type can hide this.
  createType: '/settings/content-types/_new',
  type: '/settings/content-types/:typeKey',
  relationTypes: '/settings/relation-types',
  columns: '/settings/site-columns',
} as const;

export function pagePath(pageId: string): string {
  return generatePath(paths.details, { pageId });
}

export function typePath(typeKey: string): string {
  return generatePath(paths.type, { typeKey });
}

export function localeSearch(locale: string): string {
  return `?${new URLSearchParams({ locale })}`;
}

/** Takes a plain id, or `{ pageId, locale? }`. */
export const resolvePageDetails: RouteResolver = (segments) => {
  const path = routeTo(paths.details)(segments);
  const locale = typeof segments === 'object' && segments.locale;
  return path && locale ? path + localeSearch(locale) : path;
};

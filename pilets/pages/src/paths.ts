import { routeTo, type RouteResolver } from '@waystation/portal';
import { generatePath } from 'react-router';

export const paths = {
  explorer: '/pages',
  create: '/pages/create',
  details: '/pages/:pageId',
} as const;

export function pagePath(pageId: string): string {
  return generatePath(paths.details, { pageId });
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

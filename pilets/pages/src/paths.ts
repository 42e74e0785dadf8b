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

/** The query param that names the node which a new page is for. */
export const nodeParam = 'node';

/** Takes nothing, or the id of a node that is to lead to the new page. */
export const resolvePageCreate: RouteResolver = (segments) =>
  routeTo(`${paths.create}?${nodeParam}=:nodeId`)(segments) ?? paths.create;

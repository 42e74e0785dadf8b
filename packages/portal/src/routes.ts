import { useStore } from '@waystation/ui';
import { useCallback } from 'react';
import { useParams } from 'react-router';
import type { RouteResolver, RoutesApi, RouteSegments } from './piletApi';
import { Registry } from './Registry';

export const routeResolvers = new Registry<RouteResolver>();

/**
 * A resolver for a route with `:params`. A plain string fills the first, and a missing one leaves
 * the route unresolved.
 *
 * @example routeTo('/notes/:noteId')({ noteId: '7' }); // '/notes/7', as is routeTo(…)('7')
 */
export function routeTo(route: string): RouteResolver {
  const param = /:(\w+)/g;
  const names = [...route.matchAll(param)].map(([, name = '']) => name);
  return (segments = {}) => {
    const values = typeof segments === 'string' ? { [names[0] ?? '']: segments } : segments;
    if (!names.every((name) => values[name])) return undefined;
    return route.replace(param, (_match, name: string) => encodeURIComponent(values[name] ?? ''));
  };
}

/**
 * `app.resolveRoute` for components, which render again as pilets come and go.
 *
 * @example const href = useResolveRoute()(`${entityType}-details`, entityId);
 */
export function useResolveRoute(): RoutesApi['resolveRoute'] {
  const resolvers = useStore(routeResolvers.current);
  return useCallback((station, segments) => resolvers.get(station)?.(segments), [resolvers]);
}

/** How the API points at a station. */
export interface StationLink {
  station: string;
  segments: unknown;
}

/**
 * `useResolveRoute` for the API's links.
 *
 * @example const href = useResolveLink()(notice.link);
 */
export function useResolveLink(): (link: StationLink | null | undefined) => string | undefined {
  const resolveRoute = useResolveRoute();
  return (link) => (link ? resolveRoute(link.station, link.segments as RouteSegments) : undefined);
}

/**
 * A param of the page's own route, which is therefore always there.
 *
 * @example const reviewId = useRouteParam('reviewId');
 */
export function useRouteParam(name: string): string {
  const value = useParams()[name];
  if (value === undefined) throw new Error(`The route of this page has no :${name}.`);
  return value;
}

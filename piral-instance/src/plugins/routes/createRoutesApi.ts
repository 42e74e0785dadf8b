import type { RoutesApi } from '@waystation/portal';
import { routeResolvers } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { orFalse } from '../containment';
import { claim } from '../register';

export const createRoutesApi: PiralPlugin<RoutesApi> = () => (pilet) => ({
  setRouteResolver(station, resolver) {
    const what = `the route resolver "${station}"`;
    const resolve = orFalse(pilet, what, resolver);
    return claim(
      pilet,
      routeResolvers,
      { key: station, what },
      (segments) => resolve(segments) || undefined,
    );
  },
  resolveRoute: (station, segments) => routeResolvers.get(station)?.(segments),
});

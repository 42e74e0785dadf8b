import type { RoutesApi } from '@waystation/portal';
import { routeResolvers } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { untilUnloaded } from '../untilUnloaded';

export const createRoutesApi: PiralPlugin<RoutesApi> = () => (pilet) => ({
  setRouteResolver: (station, resolver) =>
    untilUnloaded(pilet, routeResolvers.add(station, resolver)),
  resolveRoute: (station, segments) => routeResolvers.get(station)?.(segments),
});

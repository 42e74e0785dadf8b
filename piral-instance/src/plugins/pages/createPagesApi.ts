import type { Disposer } from '@waystation/portal';
import { Registry } from '@waystation/portal/shell';
import {
  createRouteMatcher,
  withApi,
  type PageRegistration,
  type PiletCoreApi,
  type PiralPlugin,
} from 'piral';
import { checkRegistration } from '../checkRegistration';
import { claim } from '../register';

type PagesApi = Pick<PiletCoreApi, 'registerPage' | 'unregisterPage'>;

/** The same for routes that match the same addresses, such as `/Notes/:id/` and `/notes/:noteId`. */
function shapeOf(route: string): string {
  return route
    .toLowerCase()
    .replace(/:[\w-]+/g, ':')
    .split('/')
    .filter(Boolean)
    .join('/');
}

/** Replaces Piral's own, in which the last pilet to load takes a route, and any can remove one. */
export const createPagesApi: PiralPlugin<PagesApi> = (context) => {
  const claimed = new Registry<[route: string, page: PageRegistration]>();
  claimed.current.subscribe(() => {
    const pages = Object.fromEntries(claimed.current.get().values());
    context.dispatch((state) => ({ ...state, registry: { ...state.registry, pages } }));
  });

  return (pilet) => {
    const own = new Map<string, Disposer>();
    return {
      registerPage(route, Component, meta = {}) {
        checkRegistration({ ...meta, path: route }, ['path']);
        // It throws for some routes, and would otherwise do so while the portal renders.
        createRouteMatcher(route);
        const component = withApi(context, Component, pilet, 'page', undefined, { meta });
        const page = { pilet: pilet.meta.name, meta, component } as PageRegistration;
        const wanted = { key: shapeOf(route), what: `the route ${route}` };
        const dispose = claim(pilet, claimed, wanted, [route, page]);
        own.set(route, dispose);
        return dispose;
      },
      unregisterPage: (route) => own.get(route)?.(),
    };
  };
};

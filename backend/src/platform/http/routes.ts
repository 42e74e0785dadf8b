import type { RouterContext } from '@koa/router';
import type { Context } from '../context';

/** Koa's request context, with the route's `params`. */
export type Http = RouterContext;

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** In the syntax of `@koa/router`, such as `/api/v1/terms/:id`. */
  path: string;
  /** A route is for signed-in callers only, unless it says so here. */
  isPublic?: boolean;
  handle: (http: Http, context: Context) => Promise<void> | void;
}

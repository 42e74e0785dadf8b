import { hasPermissions, useViewer, type PageOptions } from '@waystation/portal';
import { useGlobalState } from 'piral';
import { useMemo } from 'react';
import { matchRoutes } from 'react-router';

export interface FoundPage extends PageOptions {
  params: Record<string, string>;
}

type FindPage = (path: string) => FoundPage | undefined;

/** Nothing unless it is a plain word, since any other may match more than itself. */
function firstSegmentOf(path: string): string | undefined {
  return /^\/([\w-]+)(\/|$)/.exec(path)?.[1]?.toLowerCase();
}

/** The router compiles each route that it is given, and the sidebar asks about every link on every move. */
function finderAmong(routes: { path: string; meta: PageOptions }[]): FindPage {
  const found = new Map<string, FoundPage | undefined>();
  const find: FindPage = (path) => {
    const start = firstSegmentOf(path);
    const likely = routes.filter(
      (route) => !start || (firstSegmentOf(route.path) ?? start) === start,
    );
    const [match] = matchRoutes(likely, path) ?? [];
    return match && { ...match.route.meta, params: match.params as Record<string, string> };
  };
  return (path) => {
    if (!found.has(path)) found.set(path, find(path));
    return found.get(path);
  };
}

/** Finds the page that the router would show at a path. */
export function useFindPage(): FindPage {
  const pages = useGlobalState((state) => state.registry.pages);
  return useMemo(
    () => finderAmong(Object.entries(pages).map(([path, { meta }]) => ({ path, meta }))),
    [pages],
  );
}

export function useCanOpen(): (path: string) => boolean {
  const viewer = useViewer();
  const findPage = useFindPage();
  return (path) => hasPermissions(viewer, findPage(path)?.permissions);
}

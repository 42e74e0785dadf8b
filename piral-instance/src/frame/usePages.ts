import { hasPermissions, useViewer, type PageOptions } from '@waystation/portal';
import { useGlobalState } from 'piral';
import { matchRoutes } from 'react-router';

export interface FoundPage extends PageOptions {
  params: Record<string, string>;
}

/** Nothing unless it is a plain word, since any other may match more than itself. */
function firstSegmentOf(path: string): string | undefined {
  return /^\/([\w-]+)(\/|$)/.exec(path)?.[1]?.toLowerCase();
}

/** Finds the page that the router would show at a path. */
export function useFindPage(): (path: string) => FoundPage | undefined {
  const pages = useGlobalState((state) => state.registry.pages);
  const routes = Object.entries(pages).map(([path, { meta }]) => ({ path, meta }));
  return (path) => {
    // The router compiles each route that it is given, and the sidebar asks once for every link.
    const start = firstSegmentOf(path);
    const likely = routes.filter(
      (route) => !start || (firstSegmentOf(route.path) ?? start) === start,
    );
    const [match] = matchRoutes(likely, path) ?? [];
    return match && { ...match.route.meta, params: match.params as Record<string, string> };
  };
}

export function useCanOpen(): (path: string) => boolean {
  const viewer = useViewer();
  const findPage = useFindPage();
  return (path) => hasPermissions(viewer, findPage(path)?.permissions);
}

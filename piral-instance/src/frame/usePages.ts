import { hasPermissions, useViewer, type PageOptions } from '@waystation/portal';
import { useGlobalState } from 'piral';
import { matchRoutes } from 'react-router';

export interface FoundPage extends PageOptions {
  params: Record<string, string>;
}

/** Finds the page that the router would show at a path. */
export function useFindPage(): (path: string) => FoundPage | undefined {
  const pages = useGlobalState((state) => state.registry.pages);
  const routes = Object.entries(pages).map(([path, { meta }]) => ({ path, meta }));
  return (path) => {
    const [match] = matchRoutes(routes, path) ?? [];
    return match && { ...match.route.meta, params: match.params as Record<string, string> };
  };
}

export function useCanOpen(): (path: string) => boolean {
  const viewer = useViewer();
  const findPage = useFindPage();
  return (path) => hasPermissions(viewer, findPage(path)?.permissions);
}

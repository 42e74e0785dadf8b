import { generatePath } from 'react-router';

export const paths = {
  navigation: '/navigation',
  tree: '/navigation/sites/:siteId',
  node: '/navigation/nodes/:nodeId',
  explain: '/navigation/explain',
  redirects: '/navigation/redirects',
  brokenLinks: '/navigation/broken-links',
  variations: '/variations',
  errorPages: '/settings/sites/error-pages',
  sites: '/settings/sites',
  createSite: '/settings/sites/create',
  site: '/settings/sites/:siteId',
} as const;

/** The query param that opens a tree with a node for that page ready to add. */
export const placeParam = 'place';

export function treePath(siteId: string): string {
  return generatePath(paths.tree, { siteId });
}

export function nodePath(nodeId: string): string {
  return generatePath(paths.node, { nodeId });
}

export function sitePath(siteId: string): string {
  return generatePath(paths.site, { siteId });
}

export function explainPath(url: string): string {
  return `${paths.explain}?${new URLSearchParams({ url })}`;
}

export function variationsPath(site: string): string {
  return `${paths.variations}?${new URLSearchParams({ site })}`;
}

import {
  lazyStation,
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { GitFork, Globe, ListTree, Route, Signpost, Unlink } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { paths, placeParam } from './paths';
import { ReadersPanel } from './readers/ReadersPanel';
import { searchNodes, searchSites } from './search';
import { siteQuery } from './sites/sitesApi';
import { nodeQuery } from './tree/treeCache';

const LastSite = lazyStation(async () => (await import('./tree/routes')).LastSite);
const NodeStation = lazyStation(async () => (await import('./tree/routes')).NodeStation);
const SiteStation = lazyStation(async () => (await import('./tree/routes')).SiteStation);
const SiteCreate = lazyStation(async () => (await import('./sites/SiteCreate')).SiteCreate);
const SiteDetails = lazyStation(async () => (await import('./sites/SiteDetails')).SiteDetails);
const SitesExplorer = lazyStation(
  async () => (await import('./sites/SitesExplorer')).SitesExplorer,
);

const BrokenLinksExplorer = lazyStation(
  async () => (await import('./brokenLinks/BrokenLinksExplorer')).BrokenLinksExplorer,
);
const DefaultErrorPages = lazyStation(
  async () => (await import('./errorPages/DefaultErrorPages')).DefaultErrorPages,
);
const ExplainStation = lazyStation(
  async () => (await import('./explain/ExplainStation')).ExplainStation,
);
const RedirectsExplorer = lazyStation(
  async () => (await import('./redirects/RedirectsExplorer')).RedirectsExplorer,
);
const VariationsStation = lazyStation(
  async () => (await import('./variations/VariationsStation')).VariationsStation,
);

// Most installations are past it, so no spinner holds its place.
const FirstSteps = lazy(async () => ({
  default: (await import('./firstSteps/FirstSteps')).FirstSteps,
}));

function setUpNavigation(app: PiletApi): void {
  const permissions = ['navigation.read'];
  const station = {
    name: 'navigation',
    path: paths.navigation,
    label: 'Navigation',
    icon: <ListTree />,
    order: 20,
  };

  app.registerPage(paths.navigation, LastSite, { breadcrumb: 'Navigation', permissions });
  app.registerPage(paths.tree, SiteStation, { permissions });
  app.registerPage(paths.node, NodeStation, {
    breadcrumb: async ({ nodeId = '' }) =>
      (await queryClient.ensureQueryData(nodeQuery(nodeId)))?.label ?? 'Node',
    permissions,
  });

  app.registerTile({
    ...station,
    kind: 'home',
    description: 'Arrange each site’s menu and addresses.',
  });
  app.registerNavigationItem({ ...station, categoryName: 'Content' });
  app.registerSearchProvider({ ...station, permissions, search: searchNodes });

  for (const [Component, item] of [
    [
      RedirectsExplorer,
      {
        name: 'redirects',
        path: paths.redirects,
        label: 'Redirects',
        icon: <Signpost />,
        order: 1,
      },
    ],
    [
      BrokenLinksExplorer,
      {
        name: 'broken-links',
        path: paths.brokenLinks,
        label: 'Broken links',
        icon: <Unlink />,
        order: 2,
      },
    ],
    [
      ExplainStation,
      { name: 'explain', path: paths.explain, label: 'Explain', icon: <Route />, order: 3 },
    ],
  ] as const) {
    app.registerPage(item.path, Component, { breadcrumb: item.label, permissions });
    app.registerNavigationItem({ ...item, categoryName: 'Content', parentName: station.name });
  }
  app.registerDetailsPanel({
    name: 'readers',
    entityTypes: ['site', 'node', 'page', 'document'],
    Component: ReadersPanel,
    permissions,
    order: 50,
  });

  app.setRouteResolver('node-details', routeTo(paths.node));
  app.setRouteResolver('navigation-tree', routeTo(paths.tree));
  app.setRouteResolver(
    'navigation-place-page',
    routeTo(`${paths.navigation}?${placeParam}=:pageId`),
  );
  registerLocalizationEntryPoints(
    [{ root: paths.node, entityIdParam: 'nodeId', entityType: 'node' }],
    app,
  );
}

function setUpSites(app: PiletApi): void {
  const permissions = ['sites.manage'];
  const station = { name: 'sites', path: paths.sites, label: 'Sites', icon: <Globe /> };

  app.registerPage(paths.sites, SitesExplorer, { breadcrumb: 'Sites', permissions });
  app.registerPage(paths.createSite, SiteCreate, { breadcrumb: 'New site', permissions });
  app.registerPage(paths.errorPages, DefaultErrorPages, {
    breadcrumb: 'Default error pages',
    permissions,
  });
  app.registerPage(paths.site, SiteDetails, {
    breadcrumb: async ({ siteId = '' }) =>
      (await queryClient.ensureQueryData(siteQuery(siteId)))?.name ?? 'Site',
    permissions,
  });

  app.registerTile({
    ...station,
    kind: 'settings',
    description: 'Hosts, locales and home pages.',
    order: 10,
  });
  app.registerSearchProvider({ ...station, permissions: ['navigation.read'], search: searchSites });
  app.registerHomePanel({
    name: 'first-steps',
    Component: () => (
      <Suspense>
        <FirstSteps />
      </Suspense>
    ),
    permissions: [...permissions, 'navigation.read', 'pages.read'],
    order: 0,
  });
  app.setRouteResolver('site-details', routeTo(paths.site));
}

function setUpVariations(app: PiletApi): void {
  const path = paths.variations;
  app.registerPage(path, VariationsStation, {
    breadcrumb: 'Variations',
    permissions: ['navigation.read'],
  });
  app.registerNavigationItem({
    name: 'variations',
    path,
    label: 'Variations',
    icon: <GitFork />,
    categoryName: 'Translation',
    order: 250,
  });
  app.setRouteResolver('site-variations', routeTo(`${path}?site=:siteId`));
}

export function setup(app: PiletApi): void {
  setUpNavigation(app);
  setUpSites(app);
  setUpVariations(app);
}

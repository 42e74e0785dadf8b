import {
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Globe, ListTree, Route } from 'lucide-react';
import { ExplainStation } from './explain/ExplainStation';
import { paths, placeParam } from './paths';
import { searchNodes, searchSites } from './search';
import { SiteCreate } from './sites/SiteCreate';
import { SiteDetails } from './sites/SiteDetails';
import { siteQuery } from './sites/sitesApi';
import { SitesExplorer } from './sites/SitesExplorer';
import { LastSite, NodeStation, SiteStation } from './tree/routes';
import { nodeQuery } from './tree/treeCache';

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

  app.registerPage(paths.explain, ExplainStation, { breadcrumb: 'Explain', permissions });
  app.registerTile({
    name: 'explain',
    path: paths.explain,
    label: 'Explain an address',
    icon: <Route />,
    kind: 'settings',
    description: 'See why a live address answers as it does.',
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
  app.setRouteResolver('site-details', routeTo(paths.site));
}

export function setup(app: PiletApi): void {
  setUpNavigation(app);
  setUpSites(app);
}

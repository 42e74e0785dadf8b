import {
  lazyStation,
  queryClient,
  registerLocalizationEntryPoints,
  type PiletApi,
} from '@waystation/portal';
import { FileText, Waypoints } from 'lucide-react';
import { pageQuery } from './pageQuery';
import { listPages } from './pagesApi';
import { PagesExplorer } from './PagesExplorer';
import { pagePath, paths, resolvePageCreate, resolvePageDetails } from './paths';
import { setUpTypes } from './types/setUpTypes';

const PageDetails = lazyStation(async () => (await import('./details/PageDetails')).PageDetails);
const PageCreate = lazyStation(async () => (await import('./PageCreate')).PageCreate);
const TranslationPreview = lazyStation(
  async () => (await import('./preview/TranslationPreview')).TranslationPreview,
);
const RelationTypesExplorer = lazyStation(
  async () => (await import('./relations/RelationTypesExplorer')).RelationTypesExplorer,
);

export function setup(app: PiletApi): void {
  const permissions = ['pages.read'];
  const station = { name: 'pages', path: paths.explorer, label: 'Pages', icon: <FileText /> };

  app.registerPage(paths.explorer, PagesExplorer, { breadcrumb: 'Pages', permissions });
  app.registerPage(paths.create, PageCreate, {
    breadcrumb: 'New page',
    permissions: ['pages.edit'],
  });
  app.registerPage(paths.details, PageDetails, {
    breadcrumb: async ({ pageId = '' }) =>
      (await queryClient.ensureQueryData(pageQuery(pageId)))?.title ?? 'Page',
    permissions,
  });

  app.registerTile({
    ...station,
    kind: 'home',
    description: 'Write, preview and publish pages.',
    order: 10,
  });
  app.registerNavigationItem({ ...station, categoryName: 'Content', order: 10 });
  app.registerSearchProvider({
    ...station,
    order: 10,
    permissions,
    async search(search, { limit }) {
      const { items } = await listPages({ filter: { search }, limit });
      return items.map(({ id, title, name }) => ({
        label: title,
        description: name,
        path: pagePath(id),
      }));
    },
  });

  app.setRouteResolver('page-create', resolvePageCreate);
  app.setRouteResolver('page-details', resolvePageDetails);
  registerLocalizationEntryPoints(
    [
      {
        root: paths.details,
        entityIdParam: 'pageId',
        entityType: 'page',
        Preview: TranslationPreview,
      },
    ],
    app,
  );
  setUpTypes(app);

  app.registerPage(paths.relationTypes, RelationTypesExplorer, {
    breadcrumb: 'Relation types',
    permissions: ['relations.manage'],
  });
  app.registerTile({
    name: 'relation-types',
    path: paths.relationTypes,
    label: 'Relation types',
    icon: <Waypoints />,
    kind: 'settings',
    description: 'The ways in which pages can be joined.',
  });
}

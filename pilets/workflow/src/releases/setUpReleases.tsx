import {
  getViewer,
  hasPermissions,
  lazyStation,
  queryClient,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Package, PackagePlus } from 'lucide-react';
import { AddToReleaseDialog } from './AddToReleaseDialog';
import { InReleases } from './InReleases';
import { paths, releasePath } from './paths';
import { listReleases, releaseQuery } from './releasesApi';

const ReleasesExplorer = lazyStation(
  async () => (await import('./ReleasesExplorer')).ReleasesExplorer,
);
const ReleaseCreate = lazyStation(async () => (await import('./ReleaseCreate')).ReleaseCreate);
const ReleaseDetails = lazyStation(async () => (await import('./ReleaseDetails')).ReleaseDetails);
const ReleasePreview = lazyStation(async () => (await import('./ReleasePreview')).ReleasePreview);

const permissions = ['releases.read'];
const editing = ['releases.edit'];

function setUpStations(app: PiletApi): void {
  const station = { name: 'releases', path: paths.explorer, label: 'Releases', icon: <Package /> };
  app.registerPage(paths.explorer, ReleasesExplorer, { breadcrumb: 'Releases', permissions });
  app.registerPage(paths.create, ReleaseCreate, {
    breadcrumb: 'New release',
    permissions: editing,
  });
  app.registerPage(paths.details, ReleaseDetails, {
    breadcrumb: async ({ releaseId = '' }) =>
      (await queryClient.ensureQueryData(releaseQuery(releaseId)))?.name ?? 'Release',
    permissions,
  });
  app.registerPage(paths.preview, ReleasePreview, { breadcrumb: 'Preview', permissions });
  app.registerTile({ ...station, kind: 'home', description: 'Put many changes live at once.' });
  app.registerNavigationItem({ ...station, categoryName: 'Content', order: 110 });
  app.registerSearchProvider({
    ...station,
    permissions,
    async search(search, { limit }) {
      const { items } = await listReleases({ filter: { search }, limit });
      return items.map(({ id, name }) => ({ label: name, path: releasePath(id) }));
    },
  });
  app.setRouteResolver('release-details', routeTo(paths.details));
}

export function setUpReleases(app: PiletApi): void {
  setUpStations(app);
  const types = ['page', 'document'];
  app.registerDetailsPanel({
    name: 'releases',
    entityTypes: types,
    Component: InReleases,
    permissions,
    order: 10,
  });
  app.registerAction({
    name: 'add-to-release',
    order: 125,
    types,
    permissions: editing,
    offer: ({ subject: { type, id, locale, title } }) => ({
      label: 'Add to release',
      icon: <PackagePlus />,
      renderDialog: (close) => (
        <AddToReleaseDialog
          {...{ type, locale }}
          what={`“${title}”`}
          loadIds={async () => [id]}
          onClose={close}
        />
      ),
    }),
  });
  if (hasPermissions(getViewer(), editing)) app.setDataHelper('add-to-release', AddToReleaseDialog);
}

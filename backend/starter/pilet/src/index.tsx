import {
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Puzzle } from 'lucide-react';
import { collection } from './collection';
import { detailsPath, paths } from './paths';
import { SampleNoteCreate } from './SampleNoteCreate';
import { SampleNoteDetails } from './SampleNoteDetails';
import { SampleNotesExplorer } from './SampleNotesExplorer';

export function setup(app: PiletApi): void {
  const permissions = [collection.permissions.read];
  const station = {
    name: 'sample-notes',
    path: paths.explorer,
    label: 'Sample notes',
    icon: <Puzzle />,
  };

  app.registerPage(paths.explorer, SampleNotesExplorer, { breadcrumb: station.label, permissions });
  app.registerPage(paths.create, SampleNoteCreate, {
    breadcrumb: 'New sample note',
    permissions: [collection.permissions.edit],
  });
  app.registerPage(paths.details, SampleNoteDetails, {
    breadcrumb: async ({ entryId = '' }) =>
      (await queryClient.ensureQueryData(collection.query(entryId)))?.title ?? 'Sample note',
    permissions,
  });

  app.registerTile({ ...station, kind: 'home', description: 'Write and find sample notes.' });
  app.registerNavigationItem({ ...station, categoryName: 'Content' });
  app.registerSearchProvider({
    ...station,
    permissions,
    async search(search, { limit }) {
      const { items } = await collection.list({ filter: { search }, limit });
      return items.map(({ id, title }) => ({ label: title, path: detailsPath(id) }));
    },
  });

  // Other pilets link here by this name, as the audit log and the localization stations do.
  app.setRouteResolver('sample-note-details', routeTo(paths.details));
  registerLocalizationEntryPoints(
    [{ root: paths.details, entityIdParam: 'entryId', entityType: collection.key }],
    app,
  );
}

import {
  lazyStation,
  queryClient,
  registerLocalizationEntryPoints,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Images } from 'lucide-react';
import { documentQuery } from './details/detailsApi';
import { listDocuments } from './documentsApi';
import { documentPath, paths } from './paths';
import { DocumentInput } from './picker/DocumentInput';
import { PickerDialog } from './picker/PickerDialog';
import { uploadDocument } from './uploads/uploadDocument';

const DocumentDetails = lazyStation(
  async () => (await import('./details/DocumentDetails')).DocumentDetails,
);
const DocumentsExplorer = lazyStation(
  async () => (await import('./DocumentsExplorer')).DocumentsExplorer,
);

export function setup(app: PiletApi): void {
  const permissions = ['documents.read'];
  const station = { name: 'documents', path: paths.explorer, label: 'Documents', icon: <Images /> };

  app.registerPage(paths.explorer, DocumentsExplorer, { breadcrumb: 'Documents', permissions });
  app.registerPage(paths.details, DocumentDetails, {
    breadcrumb: async ({ documentId = '' }) =>
      (await queryClient.ensureQueryData(documentQuery(documentId)))?.title ?? 'Document',
    permissions,
  });

  app.registerTile({
    ...station,
    kind: 'home',
    description: 'Upload, describe and find pictures and files.',
    order: 15,
  });
  app.registerNavigationItem({ ...station, categoryName: 'Content', order: 15 });
  app.registerSearchProvider({
    ...station,
    order: 15,
    permissions,
    async search(search, { limit }) {
      const { items } = await listDocuments({ filter: { search }, limit });
      return items.map(({ id, title, name }) => ({
        label: title,
        description: name,
        path: documentPath(id),
      }));
    },
  });

  app.setRouteResolver('document-details', routeTo(paths.details));
  app.setDataHelper('document-library', {
    DocumentInput,
    PickerDialog,
    upload: (file) => uploadDocument(file),
  });
  registerLocalizationEntryPoints(
    [{ root: paths.details, entityIdParam: 'documentId', entityType: 'document' }],
    app,
  );
}

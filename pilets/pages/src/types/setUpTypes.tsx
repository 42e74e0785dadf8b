import {
  contentTypesQuery,
  lazyStation,
  queryClient,
  routeTo,
  type PiletApi,
} from '@waystation/portal';
import { Columns3, Shapes } from 'lucide-react';
import { paths } from '../paths';

const ColumnsExplorer = lazyStation(
  async () => (await import('./ColumnsExplorer')).ColumnsExplorer,
);
const TypeCreate = lazyStation(async () => (await import('./TypeCreate')).TypeCreate);
const TypeDetails = lazyStation(async () => (await import('./TypeDetails')).TypeDetails);
const TypesExplorer = lazyStation(async () => (await import('./TypesExplorer')).TypesExplorer);

export function setUpTypes(app: PiletApi): void {
  const permissions = ['content-types.manage'];
  app.registerPage(paths.types, TypesExplorer, { breadcrumb: 'Content types', permissions });
  app.registerPage(paths.createType, TypeCreate, { breadcrumb: 'New type', permissions });
  app.registerPage(paths.type, TypeDetails, {
    breadcrumb: async ({ typeKey }) =>
      (await queryClient.ensureQueryData(contentTypesQuery)).find(({ key }) => key === typeKey)
        ?.name ?? 'Type',
    permissions,
  });
  app.registerPage(paths.columns, ColumnsExplorer, { breadcrumb: 'Site columns', permissions });

  app.registerTile({
    name: 'content-types',
    path: paths.types,
    label: 'Content types',
    icon: <Shapes />,
    kind: 'settings',
    description: 'The fields that pages and documents have.',
  });
  app.registerTile({
    name: 'site-columns',
    path: paths.columns,
    label: 'Site columns',
    icon: <Columns3 />,
    kind: 'settings',
    description: 'Fields that several types can share.',
  });
  app.setRouteResolver('content-type-details', routeTo(paths.type));
}

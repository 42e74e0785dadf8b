import { contentTypesQuery, queryClient, routeTo, type PiletApi } from '@waystation/portal';
import { Columns3, Shapes } from 'lucide-react';
import { paths } from '../paths';
import { ColumnsExplorer } from './ColumnsExplorer';
import { TypeCreate } from './TypeCreate';
import { TypeDetails } from './TypeDetails';
import { TypesExplorer } from './TypesExplorer';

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

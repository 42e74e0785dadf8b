import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { addTypeSchema } from './graphql/typeSchema';
import { migrations } from './migrations';
import { columnLines, typeLines } from './typeLines';

export const contentTypes = definePlugin({
  name: 'content-types',
  migrations,
  permissions: {
    'content-types.read': { title: 'Use content types', roles: readingRoles, byItem: true },
    'content-types.manage': { title: 'Manage content types', roles: [] },
  },
  bundleKinds: [columnLines, typeLines],
  graphql: addTypeSchema,
});

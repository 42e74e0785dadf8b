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
    'content-types.manage': {
      title: 'Manage content types',
      roles: [],
      needs: ['content-types.read'],
    },
  },
  bundleKinds: [columnLines, typeLines],
  graphql: addTypeSchema,
  auditPhrases: {
    'content-types.create': 'created the content type',
    'content-types.update': 'changed the content type',
    'content-types.delete': 'deleted the content type',
    'content-types.create-column': 'created the site column',
    'content-types.update-column': 'changed the site column',
    'content-types.delete-column': 'deleted the site column',
  },
});

import { definePlugin } from '../../platform/plugin';
import { addTypeSchema } from './graphql/typeSchema';
import { migrations } from './migrations';
import { columnLines, typeLines } from './typeLines';

export const contentTypes = definePlugin({
  name: 'content-types',
  migrations,
  permissions: {
    'content-types.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'content-types.manage': [],
  },
  bundleKinds: [columnLines, typeLines],
  graphql: addTypeSchema,
});

import { definePlugin } from '../../platform/plugin';
import { addDesignSchema } from './graphql/designSchema';
import { installStarter } from './installStarter';
import { migrations } from './migrations';

export const design = definePlugin({
  name: 'design',
  migrations,
  permissions: {
    'design.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'design.publish': [],
  },
  graphql: addDesignSchema,
  prepare: installStarter,
});

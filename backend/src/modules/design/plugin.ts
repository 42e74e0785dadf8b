import { definePlugin } from '../../platform/plugin';
import { addBrandingSchema, brandingRoutes } from './branding/brandingApi';
import { addDesignSchema } from './graphql/designSchema';
import { addDesignTypes } from './graphql/designTypes';
import { installStarter } from './installStarter';
import { migrations } from './migrations';
import { pushRoute } from './pushRoute';
import { checkPluginSlots } from './slots';

export const design = definePlugin({
  name: 'design',
  migrations,
  permissions: {
    'design.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'design.edit': [],
    'design.publish': [],
    'branding.manage': [],
  },
  routes: [pushRoute, ...brandingRoutes()],
  graphql(builder) {
    addDesignTypes(builder);
    addDesignSchema(builder);
    addBrandingSchema(builder);
  },
  async prepare(context) {
    checkPluginSlots(context);
    await installStarter(context);
  },
});

import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { addBrandingSchema, brandingRoutes } from './branding/brandingApi';
import { designWorkflow } from './designWorkflow';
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
    'design.read': { title: 'Use the design’s templates', roles: readingRoles, byItem: true },
    'design.edit': { title: 'Edit the design', roles: [], needs: ['design.read'] },
    'design.publish': { title: 'Publish the design', roles: [], needs: ['design.edit'] },
    'branding.manage': { title: 'Change the portal’s appearance', roles: [] },
  },
  workflowTypes: [designWorkflow],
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
  itemKinds: [{ kind: 'design', select: "select id, 'the design', false from designs" }],
  auditPhrases: {
    'design.save-file': 'saved a file of',
    'design.rename-file': 'renamed a file of',
    'design.delete-file': 'deleted a file of',
    'design.push': 'pushed files to',
    'design.restore': 'restored an earlier version of',
    'design.update-branding': 'changed the portal’s appearance',
  },
});

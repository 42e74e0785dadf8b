import { definePlugin } from '../../platform/plugin';
import { nodesUsingDocuments } from './documentUses';
import { readingRoles } from '../identity/roles';
import { localizableNodes } from './draftTree';
import { addMenuSchema } from './graphql/menuSchema';
import { addNavigationType } from './graphql/navigationType';
import { addNodeOperations } from './graphql/nodeOperations';
import { addNodeTypes } from './graphql/nodeTypes';
import { addSiteSchema } from './graphql/siteSchema';
import { aliasLines } from './import/aliasLines';
import { menuLines } from './import/menuLines';
import { nodeLines } from './import/nodeLines';
import { siteLines } from './import/siteLines';
import { findOrphanedLooks } from './look';
import { migrations } from './migrations';
import { navigationWorkflow } from './navigationWorkflow';
import { sitesOfPages } from './siteLimits';
import { siteSource } from './siteSource';

export const navigation = definePlugin({
  name: 'navigation',
  migrations,
  permissions: {
    'navigation.read': { title: 'See sites and navigation', roles: readingRoles, byItem: true },
    'navigation.edit': { title: 'Edit navigation', roles: ['editor'], byItem: true },
    'navigation.publish': {
      title: 'Publish navigation',
      roles: ['editor', 'approver'],
      byItem: true,
    },
    'sites.manage': { title: 'Manage sites', roles: [] },
  },
  workflowTypes: [navigationWorkflow],
  sites: siteSource,
  localizable: [localizableNodes],
  bundleKinds: [siteLines, menuLines, nodeLines, aliasLines],
  sitesOfPages,
  documentUses: nodesUsingDocuments,
  findOrphans: findOrphanedLooks,
  graphql(builder) {
    addSiteSchema(builder);
    addMenuSchema(builder);
    addNavigationType(builder);
    addNodeTypes(builder);
    addNodeOperations(builder);
  },
});

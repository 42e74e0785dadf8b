import { definePlugin } from '../../platform/plugin';
import { nodesUsingDocuments } from './documentUses';
import { readingRoles } from '../identity/roles';
import { localizableNodes } from './draftTree';
import { addBrokenLinkSchema } from './graphql/brokenLinkSchema';
import { addMenuSchema } from './graphql/menuSchema';
import { addNavigationType } from './graphql/navigationType';
import { addNodeOperations } from './graphql/nodeOperations';
import { addNodeTypes } from './graphql/nodeTypes';
import { addRedirectSchema } from './graphql/redirectSchema';
import { addSiteSchema } from './graphql/siteSchema';
import { aliasLines } from './import/aliasLines';
import { defaultLines } from './import/defaultLines';
import { menuLines } from './import/menuLines';
import { nodeLines } from './import/nodeLines';
import { redirectLines } from './import/redirectLines';
import { siteLines } from './import/siteLines';
import { findOrphanedLooks } from './look';
import { migrations } from './migrations';
import { navigationWorkflow } from './navigationWorkflow';
import { recyclableNodes } from './recyclableNodes';
import { importRedirectsRoute } from './redirects/importRedirects';
import { sitesOfPages } from './siteLimits';
import { siteSource } from './siteSource';

export const navigation = definePlugin({
  name: 'navigation',
  migrations,
  permissions: {
    'navigation.read': {
      title: 'See sites and navigation',
      roles: readingRoles,
      byItem: true,
      needs: ['pages.read'],
    },
    'navigation.edit': {
      title: 'Edit navigation',
      roles: ['editor'],
      byItem: true,
      needs: ['navigation.read'],
    },
    'navigation.publish': {
      title: 'Publish navigation',
      roles: ['editor', 'approver'],
      byItem: true,
      needs: ['navigation.read'],
    },
    'sites.manage': { title: 'Manage sites', roles: [], needs: ['navigation.read'] },
  },
  workflowTypes: [navigationWorkflow],
  recyclables: [recyclableNodes],
  sites: siteSource,
  localizable: [localizableNodes],
  bundleKinds: [defaultLines, siteLines, menuLines, nodeLines, aliasLines, redirectLines],
  routes: [importRedirectsRoute],
  topics: { redirects: 'navigation.read' },
  sitesOfPages,
  documentUses: nodesUsingDocuments,
  findOrphans: findOrphanedLooks,
  graphql(builder) {
    addSiteSchema(builder);
    addMenuSchema(builder);
    addNavigationType(builder);
    addNodeTypes(builder);
    addNodeOperations(builder);
    addRedirectSchema(builder);
    addBrokenLinkSchema(builder);
  },
  itemKinds: [
    {
      kind: 'site',
      readPermission: 'navigation.read',
      select: 'select id, name, false from sites',
    },
    {
      kind: 'node',
      readPermission: 'navigation.read',
      select: 'select id, label, false from nodes',
    },
  ],
  auditPhrases: {
    'navigation.create-site': 'created the site',
    'navigation.update-site': 'changed the site',
    'navigation.delete-site': 'deleted the site',
    'navigation.create-node': 'created the node',
    'navigation.import-node': 'imported the node',
    'navigation.update-node': 'changed the node',
    'navigation.move-node': 'moved the node',
    'navigation.restore-node': 'restored the node',
    'navigation.delete-node': 'deleted the node',
    'navigation.create-menu': 'added a menu to',
    'navigation.rename-menu': 'renamed a menu of',
    'navigation.delete-menu': 'deleted a menu of',
    'navigation.push-master-page': 'pushed a master page down from',
    'navigation.set-aliases': 'set the aliases of',
    'navigation.update-default-error-pages': 'changed the default error pages',
    'redirects.create': 'added a redirect or an alias to',
    'redirects.update': 'changed a redirect or an alias of',
    'redirects.delete': 'deleted redirects or aliases of',
    'redirects.import': 'imported redirects into',
  },
});

import { definePlugin } from '../../platform/plugin';
import { localizableNodes } from './draftTree';
import { addNodeOperations, addNodeTypes } from './graphql/nodeSchema';
import { addSiteSchema } from './graphql/siteSchema';
import { aliasLines } from './import/aliasLines';
import { nodeLines } from './import/nodeLines';
import { siteLines } from './import/siteLines';
import { findOrphanedLooks } from './look';
import { migrations } from './migrations';
import { sitesOfPages } from './siteLimits';

export const navigation = definePlugin({
  name: 'navigation',
  migrations,
  permissions: {
    'navigation.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'navigation.edit': ['editor'],
    'navigation.publish': ['editor', 'approver'],
    'sites.manage': [],
  },
  localizable: [localizableNodes],
  bundleKinds: [siteLines, nodeLines, aliasLines],
  sitesOfPages,
  findOrphans: findOrphanedLooks,
  graphql(builder) {
    addSiteSchema(builder);
    addNodeTypes(builder);
    addNodeOperations(builder);
  },
});

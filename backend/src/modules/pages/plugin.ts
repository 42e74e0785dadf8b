import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { accessThroughPages, pagesUsingDocuments } from './documentUses';
import { addPageSchema } from './graphql/pageSchema';
import { pageLines } from './import/pageLines';
import { localizablePages, rereadPagesOfTypes } from './localizablePages';
import { migrations } from './migrations';
import { findOrphanedPages } from './orphanedContent';
import { pageWorkflow } from './pageWorkflow';

export const pages = definePlugin({
  name: 'pages',
  migrations,
  permissions: {
    'pages.read': { title: 'See pages', roles: readingRoles, byItem: true },
    'pages.edit': { title: 'Edit pages', roles: ['editor'], byItem: true, byLocale: true },
    'pages.publish': {
      title: 'Publish pages',
      roles: ['editor', 'approver'],
      byItem: true,
      byLocale: true,
    },
    'names.reencode': { title: 'Re-encode all names', roles: [] },
  },
  workflowTypes: [pageWorkflow],
  localizable: [localizablePages],
  bundleKinds: [pageLines],
  graphql: addPageSchema,
  onFieldsChanged: rereadPagesOfTypes,
  findOrphans: findOrphanedPages,
  documentUses: pagesUsingDocuments,
  liveDocumentAccess: accessThroughPages,
});

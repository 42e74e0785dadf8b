import { definePlugin } from '../../platform/plugin';
import { accessThroughPages, pagesUsingDocuments } from './documentUses';
import { addPageSchema } from './graphql/pageSchema';
import { pageLines } from './import/pageLines';
import { localizablePages, rereadPagesOfTypes } from './localizablePages';
import { migrations } from './migrations';
import { findOrphanedPages } from './orphanedContent';

export const pages = definePlugin({
  name: 'pages',
  migrations,
  permissions: {
    'pages.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'pages.edit': ['editor'],
    'pages.publish': ['editor', 'approver'],
    'names.reencode': [],
  },
  localizable: [localizablePages],
  bundleKinds: [pageLines],
  graphql: addPageSchema,
  onFieldsChanged: rereadPagesOfTypes,
  findOrphans: findOrphanedPages,
  documentUses: pagesUsingDocuments,
  liveDocumentAccess: accessThroughPages,
});

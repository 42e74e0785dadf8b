import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { pagesUsingDocuments } from './documentUses';
import { addPageSchema } from './graphql/pageSchema';
import { pageLines } from './import/pageLines';
import { localizablePages, rereadPagesOfTypes } from './localizablePages';
import { migrations } from './migrations';
import { findOrphanedPages } from './orphanedContent';
import { pageWorkflow } from './pageWorkflow';
import { recyclablePages } from './recyclablePages';

export const pages = definePlugin({
  name: 'pages',
  migrations,
  permissions: {
    'pages.read': {
      title: 'See pages',
      roles: readingRoles,
      byItem: true,
      needs: [
        'design.read',
        'content-types.read',
        'documents.read',
        'navigation.read',
        'localization.read',
      ],
    },
    'pages.edit': {
      title: 'Edit pages',
      roles: ['editor'],
      byItem: true,
      byLocale: true,
      needs: ['pages.read'],
    },
    'pages.publish': {
      title: 'Publish pages',
      roles: ['editor', 'approver'],
      byItem: true,
      byLocale: true,
      needs: ['pages.read'],
    },
    'names.reencode': { title: 'Re-encode all names', roles: [] },
  },
  workflowTypes: [pageWorkflow],
  recyclables: [recyclablePages],
  localizable: [localizablePages],
  bundleKinds: [pageLines],
  graphql: addPageSchema,
  onFieldsChanged: rereadPagesOfTypes,
  findOrphans: findOrphanedPages,
  documentUses: pagesUsingDocuments,
  itemKinds: [
    {
      kind: 'page',
      readPermission: 'pages.read',
      select: `select id, title, deleted_at is not null
        from pages join page_drafts on page_id = id and locale = source_locale`,
    },
  ],
  auditPhrases: {
    'pages.create': 'created the page',
    'pages.save': 'edited the page',
    'pages.rename': 'renamed the page',
    'pages.restore': 'restored the page',
    'pages.delete': 'deleted the page',
  },
});

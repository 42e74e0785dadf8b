import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { documentLines } from './documentLines';
import { usesInDocuments } from './documentUses';
import { documentWorkflow } from './documentWorkflow';
import { addDocumentSchema } from './graphql/documentSchema';
import { sweepRenditions } from './images/renditions';
import { localizableDocuments, rereadDocuments } from './localizableDocuments';
import { migrations } from './migrations';
import { recyclableDocuments } from './recyclableDocuments';
import { documentRoutes } from './routes';

export const documents = definePlugin({
  name: 'documents',
  migrations,
  permissions: {
    'documents.read': {
      title: 'See documents',
      roles: readingRoles,
      byItem: true,
      needs: ['content-types.read', 'localization.read'],
    },
    'documents.edit': {
      title: 'Edit documents',
      roles: ['editor'],
      byItem: true,
      needs: ['documents.read'],
    },
    'documents.publish': {
      title: 'Publish documents',
      roles: ['editor', 'approver'],
      byItem: true,
      needs: ['documents.read'],
    },
  },
  workflowTypes: [documentWorkflow],
  recyclables: [recyclableDocuments],
  localizable: [localizableDocuments],
  bundleKinds: [documentLines],
  graphql: addDocumentSchema,
  routes: documentRoutes,
  jobs: { 'sweep-renditions': sweepRenditions },
  documentUses: usesInDocuments,
  onFieldsChanged: rereadDocuments,
  itemKinds: [
    {
      kind: 'document',
      readPermission: 'documents.read',
      select:
        'select id, title, deleted_at is not null from documents join document_drafts on document_id = id',
    },
  ],
  auditPhrases: {
    'documents.create': 'uploaded the document',
    'documents.update': 'changed the document',
    'documents.rename': 'renamed the document',
    'documents.restore': 'restored the document',
    'documents.delete': 'deleted the document',
  },
});

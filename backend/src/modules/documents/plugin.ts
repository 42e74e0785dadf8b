import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { documentLines } from './documentLines';
import { usesInDocuments } from './documentUses';
import { documentWorkflow } from './documentWorkflow';
import { addDocumentSchema } from './graphql/documentSchema';
import { sweepRenditions } from './images/renditions';
import { localizableDocuments, rereadDocuments } from './localizableDocuments';
import { migrations } from './migrations';
import { documentRoutes } from './routes';

export const documents = definePlugin({
  name: 'documents',
  migrations,
  permissions: {
    'documents.read': { title: 'See documents', roles: readingRoles, byItem: true },
    'documents.edit': { title: 'Edit documents', roles: ['editor'], byItem: true },
    'documents.publish': {
      title: 'Publish documents',
      roles: ['editor', 'approver'],
      byItem: true,
    },
  },
  workflowTypes: [documentWorkflow],
  localizable: [localizableDocuments],
  bundleKinds: [documentLines],
  graphql: addDocumentSchema,
  routes: documentRoutes,
  jobs: { 'sweep-renditions': sweepRenditions },
  documentUses: usesInDocuments,
  onFieldsChanged: rereadDocuments,
});

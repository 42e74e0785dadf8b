import { definePlugin } from '../../platform/plugin';
import { documentLines } from './documentLines';
import { usesInDocuments } from './documentUses';
import { addDocumentSchema } from './graphql/documentSchema';
import { sweepRenditions } from './images/renditions';
import { localizableDocuments, rereadDocuments } from './localizableDocuments';
import { migrations } from './migrations';
import { documentRoutes } from './routes';

export const documents = definePlugin({
  name: 'documents',
  migrations,
  permissions: {
    'documents.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'documents.edit': ['editor'],
    'documents.publish': ['editor', 'approver'],
  },
  localizable: [localizableDocuments],
  bundleKinds: [documentLines],
  graphql: addDocumentSchema,
  routes: documentRoutes,
  jobs: { 'sweep-renditions': sweepRenditions },
  documentUses: usesInDocuments,
  onFieldsChanged: rereadDocuments,
});

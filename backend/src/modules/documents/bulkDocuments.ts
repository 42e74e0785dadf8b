import { object } from 'yup';
import { selectionSchema } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { startBulkStep, type BulkInput } from '../workflow/bulkSteps';
import { documentType } from './document';
import { selectedIds, type DocumentSelection } from './readDocuments';

export const startDocumentBulkRun = defineOperation({
  permission: 'documents.read',
  schema: object({ selection: selectionSchema }),
  run: (context, { selection, input }: { selection: DocumentSelection; input: BulkInput }) =>
    startBulkStep(context, documentType.entityType, { ...input, locale: null }, () =>
      selectedIds(context, selection),
    ),
});

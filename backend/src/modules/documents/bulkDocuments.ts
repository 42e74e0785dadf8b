import { object } from 'yup';
import { selectionSchema } from '../../platform/lists';
import { defineOperation } from '../../platform/operations';
import { filterAccessible } from '../identity/access/checkAccess';
import { startBulkRun, type BulkInput } from '../workflow/bulkRuns';
import { documentType } from './document';
import { selectedIds, type DocumentSelection } from './readDocuments';

export const startDocumentBulkRun = defineOperation({
  permission: 'documents.read',
  schema: object({ selection: selectionSchema }),
  run: (context, { selection, input }: { selection: DocumentSelection; input: BulkInput }) =>
    startBulkRun(context, documentType.entityType, { ...input, locale: null }, async () => {
      const selected = (await selectedIds(context.db, selection)).map((id) => ({ id }));
      return (await filterAccessible(context, 'documents.read', selected)).map(({ id }) => id);
    }),
});

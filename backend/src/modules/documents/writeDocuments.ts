import { documentSchema, pageNameSchema, type DocumentContent } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { HookChain } from '../../platform/hooks';
import { selectionSchema } from '../../platform/lists';
import { counted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { defaultValues, withFieldEdits } from '../contentTypes/fieldValues';
import { requireAccess } from '../identity/access/checkAccess';
import { moveToBin } from '../workflow/recycleBin';
import { documentType, loadDocuments, subjectOf } from './document';
import { lockForEditing } from './documentAccess';
import { shownUsesOf } from './documentUses';
import { takeOffline } from './publishDocuments';
import { selectedIds, type DocumentSelection } from './readDocuments';
import { fieldScopeOf, partsOf, reviseDocument } from './saveDocument';

const permission = 'documents.edit';

export const fieldEditsSchema = object().typeError('"fields" is an object of values by key.');

interface DocumentEdits extends Partial<Omit<DocumentContent, 'file'>> {
  id: string;
  baseRevision: number;
}

/** Saves to the draft. `fields` has only those that change, with null to empty one. */
export const updateDocument = defineOperation({
  permission,
  schema: documentSchema.partial().shape({ fields: fieldEditsSchema }),
  async run(context, { id, baseRevision, fields: edits = {}, ...rest }: DocumentEdits) {
    const document = await lockForEditing(context, id);
    const { content } = document;
    const { type = content.type, title = content.title, alt = content.alt } = rest;
    const { x, y } = rest.focalPoint ?? content.focalPoint;
    const scope = await fieldScopeOf(context, type, content.type);
    const defaults = type === content.type ? {} : defaultValues(await fieldScopeOf(context, type));
    // Cleaned first, so that sending the same save twice is no conflict.
    const fields = withFieldEdits(scope, { ...defaults, ...content.fields }, edits);
    const wanted = { type, title, alt, focalPoint: { x, y }, fields };

    const emptied = Object.keys(content.fields).map((key) => [key, null]);
    const parts = partsOf({ ...wanted, fields: { ...Object.fromEntries(emptied), ...fields } });
    mergeEdits({ ...partsOf(content), ...document }, parts, baseRevision);
    await reviseDocument(context, document, wanted);
  },
});

/** Takes effect on the live site at once. */
export const renameDocument = defineOperation({
  permission,
  schema: object({ name: pageNameSchema }),
  async run(context, { id, name }: { id: string; name: string }) {
    await reviseDocument(context, await lockForEditing(context, id), { name });
  },
});

interface Deletion {
  selection: DocumentSelection;
  evenIfUsed?: boolean | null;
}

/** Takes documents off the live site and moves them to the recycle bin. */
export const deleteDocuments = defineOperation({
  permission,
  schema: object({ selection: selectionSchema }),
  async run(context, { selection, evenIfUsed }: Deletion): Promise<number> {
    const { db } = context;
    const documents = await loadDocuments(db, await selectedIds(context, selection), {
      lock: true,
    });
    await requireAccess(context, permission, documents);
    const ids = documents.map(({ id }) => id);
    const uses = evenIfUsed ? [] : await shownUsesOf(context, ids);
    if (uses.length > 0) {
      const places = new Set(uses.map(({ entityId }) => entityId)).size;
      const message = `${ids.length === 1 ? 'This is' : 'These are'} in use in ${counted(places, 'place')}.`;
      throw new WaystationError('IN_USE', message, { uses });
    }
    await HookChain.of(context, 'document').aroundDelete(documents.map(subjectOf), async () => {
      const deletions = documents.map(({ id, name, content }) => ({
        id,
        name,
        title: content.title,
      }));
      await moveToBin(context, documentType.entityType, deletions);
      await takeOffline(context, documents);
      await db
        .updateTable('documents')
        .set({ deletedAt: new Date() })
        .where(isAnyOf('id', ids))
        .execute();
    });
    await audit(
      context,
      documents.map(({ id, name }) => ({
        action: 'documents.delete',
        subjectId: id,
        details: { name },
      })),
    );
    return documents.length;
  },
});

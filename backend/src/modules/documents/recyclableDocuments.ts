import { pageNameSchema } from '@waystation/content';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { validate } from '../../platform/validation';
import { nameTaken, type Recyclable } from '../workflow/recycleBin';
import { documentType } from './document';
import { freeName, splitName, wrongExtension } from './documentNames';

/** Deleting only marks a document, so its files, translations, versions and uses are all still there. */
export const recyclableDocuments: Recyclable = {
  type: documentType.entityType,
  title: 'Document',
  permission: 'documents.edit',
  async restore(context, { id, ...item }) {
    const { db } = context;
    const name = item.name ?? '';
    validate({ name }, object({ name: pageNameSchema }));
    const stored = await db
      .selectFrom('documents')
      .select('name')
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const { extension } = splitName(stored.name);
    if (splitName(name).extension !== extension) throw wrongExtension(extension);
    const free = await freeName(db, splitName(name).stem, extension);
    if (free !== name) throw nameTaken(name, free);
    await db.updateTable('documents').set({ name, deletedAt: null }).where('id', '=', id).execute();
    await audit(context, { action: 'documents.restore', subjectId: id, details: { name } });
  },
};

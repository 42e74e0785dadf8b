import { pageNameSchema } from '@waystation/content';
import { sql } from 'kysely';
import { object } from 'yup';
import { audit } from '../../platform/audit';
import { dropBlobs } from '../../platform/blobs';
import type { Database } from '../../platform/database/connect';
import { isAnyOf, jsonb } from '../../platform/database/expressions';
import { validate } from '../../platform/validation';
import { eraseTranslations } from '../localization/eraseTranslations';
import { nameTaken, type Recyclable } from '../workflow/recycleBin';
import { documentType } from './document';
import { freeName, splitName, wrongExtension } from './documentNames';

/** The bytes go too, unless another document has the same. */
async function eraseFiles(db: Database, ids: readonly string[]): Promise<void> {
  const { rows } = await sql<{ hash: string }>`
    with erased as (delete from document_files where document_id = any(${ids}) returning hash)
    select hash from erased
    except select hash from document_files where document_id <> all(${ids})`.execute(db);
  const hashes = rows.map(({ hash }) => hash);
  await db.deleteFrom('renditions').where(isAnyOf('sourceHash', hashes)).execute();
  await dropBlobs(db, hashes);
}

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
  /** Its name and title stay, since pages, nodes and the audit log may still point at it. */
  async erase(context, ids) {
    const blank = jsonb({ type: 'document', alt: '', fields: {} });
    await sql`update document_drafts set content = content || ${blank} where document_id = any(${ids})`.execute(
      context.db,
    );
    await eraseFiles(context.db, ids);
    await eraseTranslations(context, documentType.entityType, ids);
  },
};

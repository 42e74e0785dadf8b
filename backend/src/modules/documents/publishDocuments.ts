import {
  checkFields,
  type DocumentContent,
  type DocumentTranslations,
  type Problem,
} from '@waystation/content';
import type { Context } from '../../platform/context';
import { batches, fromExcluded, isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { openEntities } from '../localization/openEntities';
import { publish, unpublish, type Publishable } from '../workflow/publishing';
import {
  documentType,
  loadDocuments,
  lockDocument,
  selectDocuments,
  type StoredDocument,
} from './document';
import { usesOf } from './documentUses';
import { readyTranslations } from './documentTranslations';
import { fieldScopeOf, reviseDocument } from './saveDocument';
import { nameFitting } from './uploadDocuments';

/** A document is published as a whole, with the translations that are ready. */
type Published = DocumentContent & { translations: DocumentTranslations };

const publishableDocuments: Publishable<Published> = {
  type: documentType.entityType,
  permission: 'documents.publish',
  async goLive({ db, changes }, snapshots) {
    const rows = snapshots.map(({ subjectId, content: { translations, ...content } }) => ({
      documentId: subjectId,
      content: jsonb(content),
      translations: jsonb(translations),
    }));
    for (const batch of batches(rows)) {
      await db
        .insertInto('liveDocuments')
        .values(batch)
        .onConflict((conflict) =>
          conflict.column('documentId').doUpdateSet(fromExcluded(['content', 'translations'])),
        )
        .execute();
    }
    await changes.announce(db, 'pages');
  },
};

/** What keeps a draft from going live. */
export async function problemsOf(context: Context, content: DocumentContent): Promise<Problem[]> {
  const { fieldTypes, fields } = await fieldScopeOf(context, content.type);
  return checkFields(fieldTypes, fields, content.fields);
}

async function requireComplete(
  context: Context,
  id: string,
  draft: DocumentContent,
): Promise<void> {
  const problems = await problemsOf(context, draft);
  if (problems.length === 0) return;
  const listed = problems.map(({ label, message }) => `${label}: ${message}`).join(' ');
  const message = `The document ${quoted(draft.title)} is not ready to publish. ${listed}`;
  throw new WaystationError('INCOMPLETE_DOCUMENT', message, { entityId: id, problems });
}

/** The caller has locked them. */
export async function putLive(
  context: Context,
  documents: readonly StoredDocument[],
): Promise<void> {
  for (const document of documents) {
    const name = await nameFitting(context, document, document.content.file);
    await reviseDocument(context, document, { name });
  }
  const ids = documents.map(({ id }) => id);
  // It brings the texts that translations are compared with up to date.
  await openEntities(context, documentType, ids);
  const drafts = await selectDocuments(context.db)
    .select(readyTranslations.as('translations'))
    .where(isAnyOf('id', ids))
    .execute();
  for (const { id, content } of drafts) await requireComplete(context, id, content);
  await publish(
    context,
    publishableDocuments,
    drafts.map(({ id, content, translations }) => ({
      subjectId: id,
      locale: '',
      content: { ...content, translations },
    })),
  );
}

/** The caller has locked them. */
export async function takeOffline(
  context: Context,
  documents: readonly StoredDocument[],
): Promise<void> {
  const ids = documents.filter(({ isLive }) => isLive).map(({ id }) => id);
  if (ids.length === 0) return;
  const subjects = ids.map((subjectId) => ({ subjectId, locale: '' }));
  await unpublish(context, publishableDocuments, subjects);
  await context.db.deleteFrom('liveDocuments').where(isAnyOf('documentId', ids)).execute();
  await context.changes.announce(context.db, 'pages');
}

export const publishDocument = defineOperation({
  permission: publishableDocuments.permission,
  async run(context, { id, baseRevision }: { id: string; baseRevision?: number | null }) {
    const document = await lockDocument(context.db, id);
    if (baseRevision != null && baseRevision !== document.revision) {
      const message = `${document.updatedBy} has changed this draft since you saw it. Look at it again, then publish.`;
      throw new WaystationError('CONFLICT', message);
    }
    await putLive(context, [document]);
  },
});

export const unpublishDocument = defineOperation({
  permission: publishableDocuments.permission,
  run: async (context, id: string) => takeOffline(context, [await lockDocument(context.db, id)]),
});

/**
 * For something that is going live with these documents in it. Those that are live already stay as
 * they are, since their drafts may be someone else's unfinished work.
 */
export const publishUsedDocuments = defineOperation({
  permission: publishableDocuments.permission,
  async run(context, ids: readonly string[]) {
    const documents = await loadDocuments(context.db, ids, { lock: true });
    const waiting = documents.filter(({ isLive }) => !isLive);
    if (waiting.length === 0) return;
    await putLive(context, waiting);
    await context.db
      .updateTable('liveDocuments')
      .set({ isForUses: true })
      .where(
        isAnyOf(
          'documentId',
          waiting.map(({ id }) => id),
        ),
      )
      .execute();
  },
});

/**
 * For something that no longer shows these documents live. One that only went live with what used it
 * goes offline with its last use. Left alone, a protected page's files would become public.
 */
export async function retireUnusedDocuments(
  context: Context,
  ids: readonly string[],
): Promise<void> {
  if (ids.length === 0) return;
  const { db } = context;
  const found = await db
    .selectFrom('liveDocuments')
    .select('documentId')
    .where(isAnyOf('documentId', ids))
    .where('isForUses', '=', true)
    .execute();
  if (found.length === 0) return;
  const documents = await loadDocuments(
    db,
    found.map(({ documentId }) => documentId),
    { lock: true },
  );
  const uses = await usesOf(
    context,
    documents.map(({ id }) => id),
  );
  const used = new Set(uses.filter(({ isLive }) => isLive).map(({ documentId }) => documentId));
  await takeOffline(
    context,
    documents.filter(({ id }) => !used.has(id)),
  );
}

import {
  checkFields,
  type DocumentContent,
  type DocumentTranslations,
  type Problem,
} from '@waystation/content';
import { systemActor, type Context } from '../../platform/context';
import { batches, fromExcluded, isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { requireAccess } from '../identity/access/checkAccess';
import { composeReady } from '../workflow/openSubjects';
import { publish, unpublish } from '../workflow/publishing';
import { idsOf } from '../workflow/subject';
import { workflowTypeOf, type Publishable } from '../workflow/workflowType';
import { documentType, loadDocuments, lockDocument, type StoredDocument } from './document';
import { usesOf } from './documentUses';
import { fieldScopeOf, storeName } from './saveDocument';
import { nameFitting } from './uploadDocuments';

/** A document is published as a whole, with the translations that are ready. */
export type VersionContent = DocumentContent & { translations: DocumentTranslations };

export const publishableDocuments: Publishable<VersionContent> = {
  type: documentType.entityType,
  permission: 'documents.publish',
  async check(context, snapshots) {
    for (const { subjectId, content } of snapshots)
      await requireComplete(context, subjectId, content);
  },
  async goLive(context, snapshots) {
    const { db, changes } = context;
    const files = new Map(snapshots.map(({ subjectId, content }) => [subjectId, content.file]));
    for (const document of await loadDocuments(db, [...files.keys()])) {
      const name = await nameFitting(
        context,
        document,
        files.get(document.id) ?? document.content.file,
      );
      if (name !== document.name) await storeName(context, document, name);
    }
    const rows = snapshots.map(
      ({ subjectId, isCompanion, content: { translations, ...content } }) => ({
        documentId: subjectId,
        content: jsonb(content),
        translations: jsonb(translations),
        isForUses: isCompanion,
      }),
    );
    for (const batch of batches(rows)) {
      await db
        .insertInto('liveDocuments')
        .values(batch)
        .onConflict((conflict) =>
          conflict.column('documentId').doUpdateSet(fromExcluded(['content', 'translations'])),
        )
        .execute();
    }
    if (snapshots.some(({ isChange }) => isChange)) await changes.announce(db, 'pages');
  },
  async goOffline({ db, changes }, subjects) {
    await db
      .deleteFrom('liveDocuments')
      .where(isAnyOf('documentId', idsOf(subjects)))
      .execute();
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
export function takeOffline(context: Context, documents: readonly StoredDocument[]): Promise<void> {
  const subjects = documents.flatMap(({ id, isLive }) =>
    isLive ? { subjectId: id, locale: '' } : [],
  );
  return unpublish(context, publishableDocuments, subjects);
}

export const publishDocument = defineOperation({
  permission: publishableDocuments.permission,
  async run(context, { id, baseRevision }: { id: string; baseRevision?: number | null }) {
    const document = await lockDocument(context.db, id);
    await requireAccess(context, publishableDocuments.permission, [document]);
    if (baseRevision != null && baseRevision !== document.revision) {
      const message = `${document.updatedBy} has changed this draft since you saw it. Look at it again, then publish.`;
      throw new WaystationError('CONFLICT', message);
    }
    const type = workflowTypeOf(context, documentType.entityType);
    await publish(
      context,
      type,
      await composeReady(context, type, [{ subjectId: document.id, locale: '' }]),
    );
  },
});

export const unpublishDocument = defineOperation({
  permission: publishableDocuments.permission,
  run: async (context, id: string) => takeOffline(context, [await lockDocument(context.db, id)]),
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
  // This follows from what the caller did, and takes no right to the documents themselves.
  await takeOffline(
    { ...context, actor: { ...systemActor(context.actor.name), id: context.actor.id } },
    documents.filter(({ id }) => !used.has(id)),
  );
}

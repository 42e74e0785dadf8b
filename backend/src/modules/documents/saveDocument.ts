import { isDeepStrictEqual } from 'node:util';
import {
  documentSchema,
  fieldPart,
  fieldsOfType,
  pageNameSchema,
  type DocumentContent,
  type FieldValues,
} from '@waystation/content';
import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesUnique } from '../../platform/database/connect';
import { fromExcluded, jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { HookChain } from '../../platform/hooks';
import { changedKeys } from '../../platform/revisions';
import { validate } from '../../platform/validation';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import { withFieldEdits, type FieldScope } from '../contentTypes/fieldValues';
import { loadContentTypes, requireContentType } from '../contentTypes/readTypes';
import { requireAccess } from '../identity/access/checkAccess';
import { keepWithinReach } from '../identity/access/newItems';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { saveVersions } from '../workflow/versions';
import { documentType, subjectOf, type DocumentSubject, type StoredDocument } from './document';
import { splitName, wrongExtension } from './documentNames';
import { readyTranslations } from './documentTranslations';

const subjectSchema = documentSchema.shape({ name: pageNameSchema });

/** A save that changes the type may still bring edits to the fields of `formerType`. */
export async function fieldScopeOf(
  { db, plugins }: Context,
  type: string,
  formerType = type,
): Promise<FieldScope> {
  const types = await loadContentTypes(db);
  requireContentType(types, 'document', type);
  const fields = [...new Set([type, formerType])].flatMap((key) => fieldsOfType(types, key));
  return { fieldTypes: fieldTypesOf(plugins), fields };
}

/** The content under the names by which edits merge and conflict. */
export function partsOf({ fields = {}, ...rest }: Partial<DocumentContent>): FieldValues {
  const entries = Object.entries(fields).map(([key, value]) => [fieldPart(key), value]);
  return { ...rest, ...Object.fromEntries(entries) };
}

/** Runs the before hooks, and checks what they leave. */
async function settle(
  context: Context,
  wanted: DocumentSubject,
  previous?: DocumentSubject,
): Promise<DocumentSubject> {
  const { id, file } = wanted;
  const hooks = HookChain.of(context, 'document');
  const given = await hooks.beforeSave(structuredClone(wanted), structuredClone(previous));
  const { name, type, title, alt = '', focalPoint = wanted.focalPoint, fields = {} } = given;
  validate(given, subjectSchema);
  const extensions = [file.extension, splitName(previous?.name ?? '').extension].filter(Boolean);
  if (!extensions.includes(splitName(name).extension)) throw wrongExtension(file.extension);

  const stored = previous?.fields ?? {};
  const edits = Object.fromEntries(changedKeys(stored, fields).map((key) => [key, fields[key]]));
  const checked = withFieldEdits(await fieldScopeOf(context, type, previous?.type), stored, edits);
  return { id, name, type, title, alt, focalPoint: { ...focalPoint }, fields: checked, file };
}

function refuseTakenName(name: string): (error: unknown) => never {
  return (error) => {
    throw violatesUnique(error, 'documents_name')
      ? invalidField('name', `Another document has the name "${name}".`)
      : error;
  };
}

async function storeDraft(
  context: Context,
  { id, name: _name, ...content }: DocumentSubject,
  stored?: StoredDocument,
): Promise<string[]> {
  const parts = changedKeys(partsOf(stored?.content ?? {}), partsOf(content));
  if (parts.length === 0) return parts;
  const revision = (stored?.revision ?? 0) + 1;
  const revised = Object.fromEntries(parts.map((part) => [part, revision]));
  const row = {
    content: jsonb(content),
    revision,
    fieldRevisions: jsonb({ ...stored?.fieldRevisions, ...revised }),
    updatedAt: new Date(),
    updatedBy: context.actor.name,
  };
  await context.db
    .insertInto('documentDrafts')
    .values({ documentId: id, ...row })
    .onConflict((conflict) =>
      conflict.column('documentId').doUpdateSet(fromExcluded(Object.keys(row))),
    )
    .execute();
  const { translations } = await context.db
    .selectFrom('documents')
    .select(readyTranslations.as('translations'))
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const snapshot = { subjectId: id, locale: '', content: { ...content, translations } };
  await saveVersions(context, documentType.entityType, [snapshot]);
  return parts;
}

export async function storeName(
  context: Context,
  stored: StoredDocument,
  name: string,
): Promise<void> {
  const { db, changes } = context;
  // The name is a live document's address.
  if (stored.isLive) await requireAccess(context, 'documents.publish', [stored]);
  await db
    .updateTable('documents')
    .set({ name })
    .where('id', '=', stored.id)
    .execute()
    .catch(refuseTakenName(name));
  await sql`
    insert into former_document_names (name, document_id) select ${stored.name}, ${stored.id}
    where exists (select from versions where subject_id = ${stored.id} and minor = 0)
    on conflict (name) do update set document_id = excluded.document_id`.execute(db);
  const details = { from: stored.name, name };
  await audit(context, { action: 'documents.rename', subjectId: stored.id, details });
  if (stored.isLive) await changes.announce(db, 'pages');
}

/** The one way in for a new document. */
export async function insertDocument(
  context: Context,
  wanted: DocumentSubject,
  sourceLocale: string,
): Promise<void> {
  const subject = await settle(context, wanted);
  const { id, name } = subject;
  await context.db
    .insertInto('documents')
    .values({ id, name, sourceLocale, createdBy: context.actor.name })
    .execute()
    .catch(refuseTakenName(name));
  await keepWithinReach(context, 'documents.edit', [id]);
  await storeDraft(context, subject);
  await audit(context, { action: 'documents.create', subjectId: id, details: { name } });
  await HookChain.of(context, 'document').afterSave(subject);
}

/** The one way to change a document's name or draft. The caller has locked it. */
export async function reviseDocument(
  context: Context,
  stored: StoredDocument,
  changes: Partial<DocumentSubject>,
): Promise<void> {
  const previous = subjectOf(stored);
  const wanted = { ...previous, ...changes };
  if (isDeepStrictEqual(wanted, previous)) return;
  await requireNotCheckedOut(context, [{ subjectId: stored.id }]);
  const subject = await settle(context, wanted, previous);
  if (subject.name !== stored.name) await storeName(context, stored, subject.name);
  const fields = await storeDraft(context, subject, stored);
  if (fields.length > 0)
    await audit(context, { action: 'documents.update', subjectId: stored.id, details: { fields } });
  await HookChain.of(context, 'document').afterSave(subject, previous);
}

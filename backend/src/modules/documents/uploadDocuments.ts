import { randomUUID } from 'node:crypto';
import { documentLimits, type DocumentFile } from '@waystation/content';
import { sql } from 'kysely';
import { object, string } from 'yup';
import { storeBlobFrom } from '../../platform/blobs';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineOperation } from '../../platform/operations';
import { defaultValues } from '../contentTypes/fieldValues';
import { defaultTagOf, knownTag, loadLocales } from '../localization/locales';
import { type DocumentSubject, type StoredDocument } from './document';
import { lockForEditing } from './documentAccess';
import { encodeStem, freeName, splitName } from './documentNames';
import type { ReceivedFile } from './files/receiveFile';
import { requireFileVersion } from './readDocuments';
import { fieldScopeOf, insertDocument, reviseDocument } from './saveDocument';

const permission = 'documents.edit';

const schema = object({
  received: object({
    uploadedAs: string().max(500, "A file's name can have at most 500 characters."),
  }),
});

/** `harbour_at_dusk.jpg` gives "harbour at dusk". */
function titleFrom(fileName: string): string {
  const { stem } = splitName(fileName.normalize('NFC'));
  const words = stem.replace(/[_\s\p{Cc}]+/gu, ' ').trim();
  return [...words].slice(0, documentLimits.titleLength).join('') || 'Document';
}

/** A file that the document has had before keeps its number. */
export async function addFileVersion(
  { db, actor }: Context,
  documentId: string,
  { file, uploadedAs }: Pick<ReceivedFile, 'file' | 'uploadedAs'>,
): Promise<void> {
  const version = sql<number>`(
    select coalesce(max(version), 0) + 1 from document_files where document_id = ${documentId})`;
  await db
    .insertInto('documentFiles')
    .values({ documentId, version, file: jsonb(file), uploadedAs, createdBy: actor.name })
    .onConflict((conflict) => conflict.columns(['documentId', 'hash']).doNothing())
    .execute();
}

/** The document's name with the extension of `file`. */
export async function nameFitting(
  { db }: Context,
  { name }: StoredDocument,
  file: DocumentFile,
): Promise<string> {
  const { stem, extension } = splitName(name);
  return extension === file.extension ? name : freeName(db, stem, file.extension);
}

async function switchFile(
  context: Context,
  document: StoredDocument,
  given: DocumentFile,
): Promise<void> {
  const { file: current } = document.content;
  // A photo.jpeg in place of a photo.jpg is no reason for a new address.
  const isRespelt = given.dimensions && given.mimeType === current.mimeType;
  const file = isRespelt ? { ...given, extension: current.extension } : given;
  // A live document's name goes with its live file, until the new one is published.
  const name = document.isLive ? document.name : await nameFitting(context, document, file);
  await reviseDocument(context, document, { file, name });
}

interface NewDocument extends Partial<Omit<DocumentSubject, 'id' | 'file'>> {
  received: ReceivedFile;
  sourceLocale?: string;
}

/** Makes a draft, and returns its id. */
export const createDocument = defineOperation({
  permission,
  schema,
  async run(context, { received, sourceLocale, ...given }: NewDocument): Promise<string> {
    const { db } = context;
    const { path, file, uploadedAs } = received;
    const { type = 'document', title = titleFrom(uploadedAs), alt = '' } = given;
    const locales = await loadLocales(db);
    const locale = sourceLocale
      ? knownTag(locales, sourceLocale, 'sourceLocale')
      : defaultTagOf(locales);
    const fields = { ...defaultValues(await fieldScopeOf(context, type)), ...given.fields };
    await storeBlobFrom(db, path, file);

    const id = randomUUID();
    const stem = encodeStem(context, splitName(uploadedAs).stem);
    const name = given.name ?? (await freeName(db, stem, file.extension));
    const focalPoint = given.focalPoint ?? { x: 0.5, y: 0.5 };
    await insertDocument(context, { id, name, type, title, alt, focalPoint, fields, file }, locale);
    await addFileVersion(context, id, received);
    return id;
  },
});

/** Gives the draft a new file. The old one stays among its versions, and live if it was. */
export const replaceDocumentFile = defineOperation({
  permission,
  schema,
  async run(context, { id, received }: { id: string; received: ReceivedFile }) {
    await storeBlobFrom(context.db, received.path, received.file);
    const document = await lockForEditing(context, id);
    if (document.content.file.dimensions && !received.file.dimensions) {
      const message =
        'A picture can only be replaced by a picture, since pages may show it. Upload this file as a new document.';
      throw new WaystationError('INVALID_INPUT', message);
    }
    await addFileVersion(context, document.id, received);
    await switchFile(context, document, received.file);
  },
});

export const restoreDocumentFile = defineOperation({
  permission,
  async run(context, { id, version }: { id: string; version: number }) {
    const document = await lockForEditing(context, id);
    await switchFile(context, document, await requireFileVersion(context.db, document, version));
  },
});

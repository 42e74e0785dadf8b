import { documentLimits, fieldPart, fieldsOfType, type Field } from '@waystation/content';
import { lengthRule, requiredRule, type FieldDefinition } from '@waystation/translation';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { loadContentTypes } from '../contentTypes/readTypes';
import { translatedField } from '../contentTypes/translatedField';
import type { LocalizableReader } from '../localization/localizable';
import type { Source } from '../localization/sources';
import { requireNotCheckedOut } from '../workflow/exclusiveEditing';
import { outdateSubmissions } from '../workflow/submissions';
import { documentType, loadDocuments, type StoredDocument } from './document';
import { usesOf } from './documentUses';

const title: FieldDefinition = {
  fieldName: 'title',
  title: 'Title',
  uiFieldType: 'TEXTBOX',
  fieldValidationRules: [lengthRule(documentLimits.titleLength)],
};

const alt: FieldDefinition = {
  fieldName: 'alt',
  title: 'Alternative text',
  description: 'Read out to people who cannot see the picture.',
  uiFieldType: 'TEXTAREA',
  fieldValidationRules: [requiredRule, lengthRule(documentLimits.altLength)],
};

function sourceOf({ id, sourceLocale, content }: StoredDocument, fields: Field[]): Source {
  const all: [FieldDefinition | undefined, unknown][] = [
    [title, content.title],
    [alt, content.alt],
    ...fields.map((field): (typeof all)[number] => [
      translatedField(field, fieldPart(field.key)),
      content.fields[field.key],
    ]),
  ];
  const filled = all.flatMap(([definition, text]) =>
    definition && text && typeof text === 'string' ? { definition, text } : [],
  );
  return {
    entityId: id,
    title: content.title,
    imageId: content.file.dimensions && id,
    sourceLocale,
    fields: filled.map(({ definition }) => definition),
    texts: Object.fromEntries(filled.map(({ definition, text }) => [definition.fieldName, text])),
  };
}

export const localizableDocuments: LocalizableReader = {
  entityType: documentType.entityType,
  title: 'Document',
  watch: [
    { table: 'documents', idColumn: 'id', columns: ['deletedAt'] },
    { table: 'documentDrafts', idColumn: 'documentId', columns: ['content'] },
    { table: 'liveDocuments', idColumn: 'documentId', columns: ['translations'] },
  ],
  async read(db, ids) {
    const types = await loadContentTypes(db);
    const live = await db
      .selectFrom('liveDocuments')
      .select(['documentId', 'translations'])
      .where(isAnyOf('documentId', ids))
      .execute();
    const liveTexts = new Map(
      live.map(({ documentId, translations }) => [documentId, translations]),
    );
    return (await loadDocuments(db, ids)).map((document) => ({
      ...sourceOf(document, fieldsOfType(types, document.content.type)),
      liveLocales: Object.keys(liveTexts.get(document.id) ?? {}),
    }));
  },
  related: (context, id) => usesOf(context, [id]),
  async onLocalized(context, changes) {
    const ids = changes.map(({ entity }) => entity.entityId);
    await loadDocuments(context.db, ids, { lock: true });
    await requireNotCheckedOut(
      context,
      ids.map((subjectId) => ({ subjectId })),
    );
    await outdateSubmissions(context, documentType.entityType, ids);
  },
};

/** A change to a type changes what there is to translate, though no document has changed. */
export async function rereadDocuments({ db }: Context, types: readonly string[]): Promise<void> {
  await sql`
    with noted as (
      insert into localization_outbox (entity_type, entity_id)
      select ${documentType.entityType}, document_id::text from document_drafts where type = any(${types})
      returning 1
    )
    select wake_job('localization.apply-outbox') where exists (table noted)`.execute(db);
}

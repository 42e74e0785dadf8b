import {
  documentSchema,
  fieldPart,
  isId,
  pageNameSchema,
  type FieldValues,
} from '@waystation/content';
import { canonicalLocale } from '@waystation/translation';
import { boolean, string, type InferType } from 'yup';
import type { Context } from '../../platform/context';
import { invalidField } from '../../platform/errors';
import { requirePermission } from '../../platform/operations';
import { defineBundleKind } from '../bundles/bundleKind';
import { atLine } from '../bundles/lineErrors';
import { localeTagSchema, recordOf, unknownProperty } from '../bundles/lineSchemas';
import { loadNamedIds, type NamedIds } from '../bundles/namedIds';
import { reviewProperties } from '../localization/localizationLines';
import { localizeEntity } from '../localization/localize';
import { documentType, lockDocument } from './document';
import { splitName, wrongExtension } from './documentNames';
import { receiveFile } from './files/receiveFile';
import { publishDocument } from './publishDocuments';
import { fieldScopeOf } from './saveDocument';
import { createDocument, replaceDocumentFile } from './uploadDocuments';
import { fieldEditsSchema, updateDocument } from './writeDocuments';

const translationSchema = documentSchema
  .pick(['title', 'alt'])
  .partial()
  .shape({ fields: recordOf(string().defined()), ...reviewProperties })
  .noUnknown(unknownProperty);

const lineSchema = documentSchema.partial().shape({
  name: pageNameSchema.defined(),
  content: string().test(
    'base64',
    '"content" must be the file in base64.',
    (text = '') => !/[^\w+/=\s-]/.test(text),
  ),
  sourceLocale: localeTagSchema,
  type: string(),
  fields: fieldEditsSchema,
  publish: boolean(),
  translations: recordOf(translationSchema),
});

type Line = InferType<typeof lineSchema>;

/** Gives the document's id. */
async function importFile(context: Context, line: Line, names: NamedIds): Promise<string> {
  const { name, content, title, alt, type, focalPoint, sourceLocale } = line;
  if (content === undefined) {
    if (names.has(name)) return names.idOf(name);
    throw invalidField('content', 'A new document needs its file as "content", in base64.');
  }
  return receiveFile(Buffer.from(content, 'base64'), name, async (received) => {
    const { extension } = received.file;
    if (splitName(name).extension !== extension) throw wrongExtension(extension);
    if (!names.has(name)) {
      const given = { name, title, alt, type, focalPoint, sourceLocale };
      return createDocument(context, { received, ...given });
    }
    await replaceDocumentFile(context, { id: names.idOf(name), received });
    return names.idOf(name);
  });
}

async function importDraft(
  context: Context,
  id: string,
  { title, alt, type, focalPoint, ...line }: Line,
  names: NamedIds,
): Promise<void> {
  const { revision, content, sourceLocale } = await lockDocument(context.db, id);
  if (line.sourceLocale && canonicalLocale(line.sourceLocale) !== sourceLocale)
    throw invalidField('sourceLocale', `Its source locale is ${sourceLocale}, and cannot change.`);
  const fields: FieldValues = { ...line.fields };
  for (const field of (await fieldScopeOf(context, type ?? content.type)).fields) {
    const value = fields[field.key];
    if (field.type === 'image' && value && !isId(value))
      fields[field.key] = names.idOf(String(value).replace(/^document:/, ''));
  }
  const edits = { title, alt, type, focalPoint, fields };
  await updateDocument(context, { id, baseRevision: revision, ...edits });
}

async function importTranslations(context: Context, id: string, line: Line): Promise<void> {
  const localizations = Object.entries(line.translations ?? {}).map(([languageTag, given]) => {
    const { title, alt, fields = {}, note, state = line.publish ? 'APPROVED' : undefined } = given;
    const own = Object.entries(fields).map(([key, text]) => [fieldPart(key), text] as const);
    const edits = [...Object.entries({ title, alt }), ...own].flatMap(([fieldName, fieldValue]) =>
      fieldValue === undefined ? [] : { fieldName, fieldValue, state, note },
    );
    return { languageTag, fields: edits };
  });
  if (localizations.length > 0)
    await localizeEntity(context, { ...documentType, entityId: id, localizations });
}

export const documentLines = defineBundleKind({
  kind: 'document',
  schema: lineSchema,
  caseless: ['name'],
  identify: ({ name }) => name,
  async import(context, lines, { publishAll }) {
    requirePermission(context, 'documents.edit');
    const stored = await loadNamedIds(context.db, 'document');
    const ids = new Map<(typeof lines)[number], string>();
    for (const line of lines)
      ids.set(line, await atLine(line, () => importFile(context, line, stored)));

    // Fields may name documents of later lines.
    const names = await loadNamedIds(context.db, 'document');
    for (const [line, id] of ids) {
      const publish = publishAll || line.publish;
      await atLine(line, async () => {
        await importDraft(context, id, line, names);
        await importTranslations(context, id, { ...line, publish });
        if (publish) await publishDocument(context, { id });
      });
    }
  },
});

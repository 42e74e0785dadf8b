import { fieldsOfType, type ContentType } from '@waystation/content';
import { localeName } from '@waystation/translation';
import { isAnyOf } from '../../platform/database/expressions';
import { fieldTextsOf } from '../contentTypes/fieldTexts';
import { loadContentTypes } from '../contentTypes/readTypes';
import { openEntities } from '../localization/openEntities';
import { idsOf } from '../workflow/subject';
import type { LabelledText, WorkflowType } from '../workflow/workflowType';
import {
  documentNotFound,
  documentType,
  loadDocuments,
  lockDocument,
  selectDocuments,
} from './document';
import { readyTranslations } from './documentTranslations';
import { publishableDocuments, type VersionContent } from './publishDocuments';
import { reviseDocument } from './saveDocument';
import { nameFitting } from './uploadDocuments';

function textsOf(content: VersionContent, types: readonly ContentType[]): LabelledText[] {
  const { file, focalPoint } = content;
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  const facts = [
    file.extension.toUpperCase(),
    ...(file.dimensions ? [`${file.dimensions.width} × ${file.dimensions.height}`] : []),
    `${file.size.toLocaleString('en')} bytes`,
    `checksum ${file.hash.slice(0, 8)}`,
  ];
  const focus = `${percent(focalPoint.x)} from the left, ${percent(focalPoint.y)} from the top`;
  const typeName = types.find(({ key }) => key === content.type)?.name ?? content.type;
  return [
    { key: 'file', label: 'File', text: facts.join(', ') },
    { key: 'title', label: 'Title', text: content.title },
    { key: 'alt', label: 'Alternative text', text: content.alt },
    { key: 'focalPoint', label: 'Focal point', text: file.dimensions ? focus : '' },
    { key: 'type', label: 'Type', text: typeName },
    ...fieldTextsOf(fieldsOfType(types, content.type), content.fields),
  ];
}

function translatedTexts(
  { translations }: VersionContent,
  sources: readonly LabelledText[],
): LabelledText[] {
  const byLocale = Object.entries(translations).sort(([one], [other]) => one.localeCompare(other));
  return byLocale.flatMap(([locale, texts]) =>
    sources.flatMap(({ key, label }) => {
      const text = texts[key];
      return text
        ? { key: `${locale} ${key}`, label: `${label} (${localeName(locale)})`, text, locale }
        : [];
    }),
  );
}

export const documentWorkflow: WorkflowType<VersionContent> = {
  ...publishableDocuments,
  noun: 'document',
  readPermission: 'documents.read',
  editPermission: 'documents.edit',
  async find({ db }, keys, options) {
    return (await loadDocuments(db, idsOf(keys), options)).map(({ id, content }) => ({
      type: documentType.entityType,
      subjectId: id,
      locale: '',
      title: content.title,
      link: { station: 'document-details', segments: { documentId: id } },
    }));
  },
  async compose(context, subjects) {
    const ids = idsOf(subjects);
    // It brings the texts that translations are compared with up to date.
    await openEntities(context, documentType, ids);
    const drafts = await selectDocuments(context.db)
      .select(readyTranslations.as('translations'))
      .where(isAnyOf('id', ids))
      .execute();
    return drafts.map(({ id, content, translations }) => ({
      subjectId: id,
      locale: '',
      content: { ...content, translations },
    }));
  },
  async readDraft(context, subject) {
    const [draft] = await documentWorkflow.compose(context, [subject]);
    if (!draft?.content) throw documentNotFound();
    return draft.content;
  },
  /** Translations belong to the localization service, and stay as they are. */
  async restore(context, { subjectId, content: { translations: _translations, ...content } }) {
    const document = await lockDocument(context.db, subjectId);
    // A live document's name goes with its live file.
    const name = document.isLive
      ? document.name
      : await nameFitting(context, document, content.file);
    await reviseDocument(context, document, { ...content, name });
  },
  async fieldsOf({ db }, _subject, contents) {
    const types = await loadContentTypes(db);
    return contents.map((content) => {
      const texts = textsOf(content, types);
      return [...texts, ...translatedTexts(content, texts)];
    });
  },
};

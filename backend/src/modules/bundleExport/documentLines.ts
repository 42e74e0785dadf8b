import { isDeepStrictEqual } from 'node:util';
import { fieldPart, type DocumentContent } from '@waystation/content';
import { loadFiles } from '../../platform/blobs';
import { batches, isAnyOf } from '../../platform/database/expressions';
import { documentType, loadDocuments } from '../documents/document';
import { localizedFields, type Entity } from '../localization/entity';
import { openEntities } from '../localization/openEntities';
import { entityBatchSize } from '../localization/sources';
import { unlessEmpty, type ExportScope, type Line } from './exportScope';
import { reviewStateOf } from './reviewState';

type Texts = Record<string, string>;

/** With `before`, the file is left out if it is the same, and fields that are gone are emptied. */
async function contentState(
  { context, names }: ExportScope,
  { file, fields, ...own }: DocumentContent,
  before?: DocumentContent,
): Promise<object> {
  const files = await loadFiles(
    context.db,
    file.hash === before?.file.hash ? {} : { content: file.hash },
  );
  const named = Object.entries(fields).map(([key, value]) => [
    key,
    typeof value === 'string' && names.documents.has(value)
      ? `document:${names.documents.idOf(value)}`
      : value,
  ]);
  const emptied = Object.keys(before?.fields ?? {}).map((key) => [key, null]);
  return {
    ...own,
    fields: Object.fromEntries([...emptied, ...named]),
    content: files.get('content')?.toString('base64'),
  };
}

function translationOf({ title, alt, ...others }: Texts): object {
  const fields = Object.entries(others).map(([part, text]) => [
    part.slice(fieldPart('').length),
    text,
  ]);
  return { title, alt, fields: unlessEmpty(Object.fromEntries(fields)) };
}

/** What has been written, and is not live. */
function draftTranslations(
  entity: Entity | undefined,
  live: Record<string, Texts> = {},
): object | undefined {
  if (!entity) return undefined;
  const translations = [...entity.translations.keys()].sort().flatMap((locale) => {
    const changed = localizedFields(entity, locale).filter(
      ({ definition, fieldValue }) =>
        fieldValue && fieldValue !== live[locale]?.[definition.fieldName],
    );
    const texts = changed.map(({ definition, fieldValue }) => [definition.fieldName, fieldValue]);
    if (texts.length === 0) return [];
    return [[locale, { ...translationOf(Object.fromEntries(texts)), ...reviewStateOf(changed) }]];
  });
  return unlessEmpty(Object.fromEntries(translations));
}

export async function* documentLines(scope: ExportScope): AsyncGenerator<Line> {
  const { context, readers } = scope;
  const { db } = context;
  const all = await db.selectFrom('documents').select('id').orderBy('name').execute();
  for (const batch of batches(all, entityBatchSize)) {
    const ids = batch.map(({ id }) => id);
    const entities = await openEntities(context, documentType, ids, { isSnapshot: true });
    const published = await db
      .selectFrom('liveDocuments')
      .selectAll()
      .where(isAnyOf('documentId', ids))
      .execute();
    for (const { id, name, sourceLocale, content } of await loadDocuments(db, ids)) {
      const live = published.find(({ documentId }) => documentId === id);
      const line = {
        ...{ kind: 'document', name, sourceLocale, readers: readers.get(id) },
        ...(await contentState(scope, live?.content ?? content)),
      };
      const drafted = draftTranslations(entities.get(id), live?.translations);
      if (!live) {
        yield { ...line, translations: drafted };
        continue;
      }
      const translations = Object.entries(live.translations).map(([locale, texts]) => [
        locale,
        translationOf(texts),
      ]);
      const isChanged = !isDeepStrictEqual(content, live.content);
      const changed = isChanged ? await contentState(scope, content, live.content) : undefined;
      yield {
        ...line,
        publish: true,
        translations: unlessEmpty(Object.fromEntries(translations)),
        draft: (changed || drafted) && { ...changed, translations: drafted },
      };
    }
  }
}

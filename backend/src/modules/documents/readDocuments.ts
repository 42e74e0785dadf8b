import { familyOf, type DocumentFile } from '@waystation/content';
import { sql, type Expression, type Selectable, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import {
  isSelected,
  listSchema,
  readList,
  selectionSchema,
  type ListInput,
  type Selection,
} from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { matchesFields, type FieldFilter } from '../contentTypes/fieldFilters';
import { loadColumns, loadContentTypes, requireContentType } from '../contentTypes/readTypes';
import { isAccessible } from '../identity/access/isAccessible';
import { isInState, type WorkflowState } from '../workflow/flags';
import {
  documentNotFound,
  loadDocuments,
  selectDocuments,
  type DocumentQuery,
  type StoredDocument,
} from './document';
import { filterVisibleDocuments } from './documentAccess';
import { readyTranslations } from './documentTranslations';
import { shownUsesOf } from './documentUses';

const permission = 'documents.read';

export const documentStatuses = ['DRAFT', 'LIVE', 'CHANGED'] as const;
export const documentKinds = ['IMAGE', 'VIDEO', 'FILE'] as const;

export interface DocumentSummary extends StoredDocument {
  status: (typeof documentStatuses)[number];
  kind: (typeof documentKinds)[number];
}

export interface DocumentFilter {
  search?: string | null;
  status?: DocumentSummary['status'] | null;
  workflow?: WorkflowState | null;
  kind?: DocumentSummary['kind'] | null;
  type?: string | null;
  fields?: readonly FieldFilter[] | null;
}

export type DocumentSelection = Selection<DocumentFilter>;

export const documentSortKeys = {
  TITLE: sql`lower(draft.title)`,
  NAME: sql`documents.name`,
  SIZE: sql`draft.content #> '{file,size}'`,
  UPDATED_AT: sql`draft.updated_at`,
};

const status = sql<DocumentSummary['status']>`coalesce((
  select case when content = draft.content and translations = ${readyTranslations}
    then 'LIVE' else 'CHANGED' end
  from live_documents where document_id = documents.id), 'DRAFT')`;

const kind = sql<DocumentSummary['kind']>`case
  when draft.content -> 'file' ? 'dimensions' then 'IMAGE'
  when starts_with(draft.content #>> '{file,mimeType}', 'video/') then 'VIDEO'
  else 'FILE' end`;

function selectSummaries(db: Database): DocumentQuery<DocumentSummary> {
  return selectDocuments(db).select([status.as('status'), kind.as('kind')]);
}

function selectVisible(context: Context): DocumentQuery<DocumentSummary> {
  return selectSummaries(context.db).where(isAccessible(context, permission, 'documents.id'));
}

async function matching(db: Database, filter: DocumentFilter): Promise<Expression<SqlBool>> {
  const conditions = [
    containsWords(['draft.title', 'draft.alt', 'documents.name'], filter.search ?? ''),
  ];
  if (filter.status) conditions.push(sql`${status} = ${filter.status}`);
  if (filter.workflow) conditions.push(isInState('documents.id', filter.workflow));
  if (filter.kind) conditions.push(sql`${kind} = ${filter.kind}`);
  if (filter.type) {
    const types = await loadContentTypes(db);
    requireContentType(types, 'document', filter.type);
    conditions.push(isAnyOf('draft.type', familyOf(types, filter.type)));
  }
  if (filter.fields) {
    const values = sql`(draft.content -> 'fields')`;
    conditions.push(matchesFields(values, await loadColumns(db), filter.fields));
  }
  return sql<SqlBool>`${sql.join(conditions, sql` and `)}`;
}

export async function selectedIds(
  context: Context,
  selection: DocumentSelection,
): Promise<string[]> {
  const matches = await matching(context.db, selection.filter ?? {});
  const rows = await selectVisible(context)
    .clearSelect()
    .select('id')
    .where(isSelected('id', selection, () => matches))
    .execute();
  return rows.map(({ id }) => id);
}

type DocumentListInput = ListInput<DocumentFilter, keyof typeof documentSortKeys>;

export const listDocuments = defineQuery({
  permission,
  schema: listSchema,
  run: async (context, { filter, sort, ...page }: DocumentListInput) =>
    readList(selectVisible(context).where(await matching(context.db, filter ?? {})), {
      ...page,
      order: [documentSortKeys[sort?.by ?? 'UPDATED_AT'], sql`documents.name`],
      direction: sort?.direction ?? 'DESC',
    }),
});

export const listDocumentUses = defineQuery({
  permission,
  schema: selectionSchema,
  run: async (context, selection: DocumentSelection) =>
    shownUsesOf(context, await selectedIds(context, selection)),
});

export const findDocuments = defineQuery({
  permission,
  async run(context, ids: readonly string[]): Promise<Map<string, DocumentSummary>> {
    const documents = await selectSummaries(context.db)
      .where(isAnyOf('id', ids.filter(isUuid)))
      .execute();
    const visible = await filterVisibleDocuments(context, documents);
    return new Map(visible.map((document) => [document.id, document]));
  },
});

export async function findDocument(
  context: Context,
  id: string,
): Promise<DocumentSummary | undefined> {
  return (await findDocuments(context, [id])).get(id.toLowerCase());
}

export const requireDocument = defineQuery({
  permission,
  async run(context, id: string): Promise<DocumentSummary> {
    const document = await findDocument(context, id);
    if (!document) throw documentNotFound();
    return document;
  },
});

export interface FileVersion extends Selectable<Tables['documentFiles']> {
  isDraft: boolean;
  isLive: boolean;
}

/** The newest first. */
export function loadFileVersions(
  db: Database,
  { id, content }: StoredDocument,
): Promise<FileVersion[]> {
  const isLive = sql<boolean>`exists (
    select from live_documents where document_id = ${id} and content #>> '{file,hash}' = hash)`;
  return db
    .selectFrom('documentFiles')
    .selectAll()
    .select([sql<boolean>`hash = ${content.file.hash}`.as('isDraft'), isLive.as('isLive')])
    .where('documentId', '=', id)
    .orderBy('version', 'desc')
    .execute();
}

export async function requireFileVersion(
  db: Database,
  document: StoredDocument,
  version: number,
): Promise<DocumentFile> {
  const found = (await loadFileVersions(db, document)).find((one) => one.version === version);
  if (!found) throw new WaystationError('NOT_FOUND', 'This document has no such version.');
  return found.file;
}

export interface DocumentDescription {
  id: string;
  title: string;
  mimeType: string;
  isImage: boolean;
  isVideo: boolean;
  isLive: boolean;
}

/** What the drafts are, for a module that checks what it refers to. Deleted ones are absent. */
export async function describeDocuments(
  db: Database,
  ids: readonly string[],
): Promise<Map<string, DocumentDescription>> {
  const documents = ids.length > 0 ? await loadDocuments(db, ids) : [];
  return new Map(
    documents.map(({ id, isLive, content: { title, file } }) => {
      const { mimeType, dimensions } = file;
      const isVideo = mimeType.startsWith('video/');
      return [id, { id, title, mimeType, isImage: Boolean(dimensions), isVideo, isLive }];
    }),
  );
}

import type { DocumentContent } from '@waystation/content';
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import type { Revised } from '../../platform/revisions';
import { ownServiceId, type EntityType } from '../localization/definitions';

export const documentType: EntityType = { serviceId: ownServiceId, entityType: 'document' };

/** A document with its draft. */
export interface StoredDocument extends Revised {
  id: string;
  name: string;
  sourceLocale: string;
  content: DocumentContent;
  isLive: boolean;
  createdAt: Date;
  createdBy: string;
  updatedAt: Date;
  updatedBy: string;
}

/** What hooks are given. A before hook may change all of it but `id` and `file`. */
export interface DocumentSubject extends DocumentContent {
  id: string;
  name: string;
}

declare module '../../platform/hooks' {
  interface HookSubjects {
    document: DocumentSubject;
  }
}

export function subjectOf({ id, name, content }: StoredDocument): DocumentSubject {
  return structuredClone({ id, name, ...content });
}

export function documentNotFound(): WaystationError {
  const message = 'This document does not exist. It may have been deleted.';
  return new WaystationError('NOT_FOUND', message);
}

export type DocumentQuery<Row> = SelectQueryBuilder<
  Tables & { draft: Tables['documentDrafts'] },
  'documents' | 'draft',
  Row
>;

/** Leaves out deleted documents. */
export function selectDocuments(db: Database): DocumentQuery<StoredDocument> {
  return db
    .selectFrom('documents')
    .innerJoin('documentDrafts as draft', 'draft.documentId', 'documents.id')
    .select(['id', 'name', 'sourceLocale', 'createdAt', 'createdBy'])
    .select(['content', 'revision', 'fieldRevisions', 'updatedAt', 'updatedBy'])
    .select(
      sql<boolean>`exists (select from live_documents where document_id = documents.id)`.as(
        'isLive',
      ),
    )
    .where('deletedAt', 'is', null);
}

/** With `lock`, nobody else writes them until the transaction ends. */
export async function loadDocuments(
  db: Database,
  ids: readonly string[],
  { lock = false } = {},
): Promise<StoredDocument[]> {
  const isWanted = isAnyOf('id', ids.filter(isUuid));
  // In a statement of its own, so that what is read next is what the last holder left.
  if (lock)
    await db.selectFrom('documents').where(isWanted).orderBy('id').forNoKeyUpdate().execute();
  return selectDocuments(db).where(isWanted).orderBy('name').execute();
}

export async function lockDocument(db: Database, id: string): Promise<StoredDocument> {
  const [document] = await loadDocuments(db, [id], { lock: true });
  if (!document) throw documentNotFound();
  return document;
}

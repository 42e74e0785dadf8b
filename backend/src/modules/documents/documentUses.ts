import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { filterReadable } from '../identity/access/checkAccess';
import { closedTitle } from '../identity/items';
import { documentType } from './document';

/** Something that shows a document or links to it. */
export interface DocumentUse {
  documentId: string;
  /** The portal links to the station `${entityType}-details`. */
  entityType: string;
  entityId: string;
  title: string;
  locale: string;
  /** The use is in what is published, and not only in a draft. */
  isLive: boolean;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** Where the plugin's entities use these documents, in drafts or live. */
    documentUses?: (db: Database, documentIds: readonly string[]) => Promise<DocumentUse[]>;
  }
}

/** Image fields, links and rich text of documents' own types all hold the bare id somewhere. */
export async function usesInDocuments(
  db: Database,
  documentIds: readonly string[],
): Promise<DocumentUse[]> {
  const { rows } = await sql<DocumentUse>`
    select used[1] as document_id, ${documentType.entityType}::text as entity_type,
      documents.id as entity_id, draft.title, source_locale as locale,
      bool_or(state.is_live) as is_live
    from (
      select document_id, content -> 'fields' as fields, false as is_live from document_drafts
      union all select document_id, content -> 'fields', true from live_documents
    ) as state
    join documents on documents.id = state.document_id and deleted_at is null
    join document_drafts as draft on draft.document_id = documents.id
    cross join regexp_matches(fields::text, '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}', 'g') as used
    where fields <> '{}' and used[1] = any(${documentIds}) and used[1] <> documents.id::text
    group by used[1], documents.id, draft.title`.execute(db);
  return rows;
}

export async function usesOf(
  { db, plugins }: Context,
  documentIds: readonly string[],
): Promise<DocumentUse[]> {
  const uses: DocumentUse[][] = [];
  for (const { documentUses } of plugins) uses.push((await documentUses?.(db, documentIds)) ?? []);
  return uses.flat().sort((one, other) => one.title.localeCompare(other.title));
}

/** A use that the caller may not see stays, without its name, or they would take the document for unused. */
export async function shownUsesOf(
  context: Context,
  documentIds: readonly string[],
): Promise<DocumentUse[]> {
  const uses = await usesOf(context, documentIds);
  const places = uses.map(({ entityId, entityType }) => ({ id: entityId, kind: entityType }));
  const seen = new Set((await filterReadable(context, places)).map(({ id }) => id));
  return uses.map((use) =>
    seen.has(use.entityId) ? use : { ...use, entityType: 'closed', title: closedTitle },
  );
}

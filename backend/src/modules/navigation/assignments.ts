import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import type { TreeNode } from './tree';

export type ElementKind = 'page' | 'document';

/** A page or a document at a node. */
export interface Assignment {
  kind: ElementKind;
  elementId: string;
  nodeId: string;
  isStandard: boolean;
  /** The node's, in the order of the tree. */
  position: number;
}

const stores = {
  page: { table: sql.table('live_assignments'), column: sql.ref('page_id') },
  document: { table: sql.table('live_document_assignments'), column: sql.ref('document_id') },
};

export function assignmentsOf(nodes: readonly TreeNode[]): Assignment[] {
  return nodes.flatMap((node, position) => {
    const at = (kind: ElementKind, standard: string | null, further: string[]): Assignment[] =>
      [...new Set([standard, ...further])].flatMap((elementId) =>
        elementId
          ? { kind, elementId, nodeId: node.id, position, isStandard: elementId === standard }
          : [],
      );
    return [
      ...at('page', node.pageId, node.furtherPageIds),
      ...at('document', node.documentId, node.furtherDocumentIds),
    ];
  });
}

export async function loadLiveAssignments(db: Database, siteId: string): Promise<Assignment[]> {
  const ofEachKind = Object.entries(stores).map(
    ([kind, { table, column }]) => sql`
      select ${kind}::text as kind, ${column} as element_id, node_id, is_standard, position
      from ${table} where site_id = ${siteId}`,
  );
  return (await sql<Assignment>`${sql.join(ofEachKind, sql` union all `)}`.execute(db)).rows;
}

/** Replaces those of a site, and writes only the rows that differ. */
export async function storeLiveAssignments(
  db: Database,
  siteId: string,
  assignments: readonly Assignment[],
): Promise<void> {
  for (const [kind, { table, column }] of Object.entries(stores)) {
    const own = assignments.filter((assignment) => assignment.kind === kind);
    await sql`
      with given (element_id, node_id, is_standard, position) as (
        select * from unnest(
          ${own.map(({ elementId }) => elementId)}::uuid[],
          ${own.map(({ nodeId }) => nodeId)}::uuid[],
          ${own.map(({ isStandard }) => isStandard)}::boolean[],
          ${own.map(({ position }) => position)}::integer[])
      ), stored as (
        select ${column} as element_id, node_id, is_standard, position from ${table} where site_id = ${siteId}
      ), gone as (
        delete from ${table} where (${column}, node_id) in (
          select element_id, node_id from stored except select element_id, node_id from given)
      )
      insert into ${table} (${column}, node_id, is_standard, position, site_id)
      select *, ${siteId} from (table given except table stored) as changed
      on conflict (${column}, node_id)
        do update set is_standard = excluded.is_standard, position = excluded.position`.execute(db);
  }
}

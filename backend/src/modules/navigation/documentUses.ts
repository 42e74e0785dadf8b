import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import type { DocumentUse } from '../documents/documentUses';
import { nodeType } from './draftTree';

/** A node that has been deleted is a use until the navigation is published. */
export async function nodesUsingDocuments(
  db: Database,
  documentIds: readonly string[],
): Promise<DocumentUse[]> {
  const ids = sql`${documentIds}::uuid[]`;
  const { rows } = await sql<DocumentUse>`
    select uses.document_id, ${nodeType.entityType}::text as entity_type, node_id as entity_id,
      coalesce(nodes.label, 'A deleted node of ' || sites.name) as title,
      coalesce(nodes.source_locale, sites.locales[1]) as locale,
      bool_or(is_live) as is_live
    from (
      select document_id, site_id, id as node_id, false as is_live from nodes where document_id = any(${ids})
      union all select unnest(further_document_ids), site_id, id, false from nodes where further_document_ids && ${ids}
      union all select document_id, site_id, node_id, true from live_document_assignments where document_id = any(${ids})
    ) as uses
    join sites on sites.id = uses.site_id
    left join nodes on nodes.id = node_id
    where uses.document_id = any(${ids})
    group by uses.document_id, node_id, nodes.id, sites.id`.execute(db);
  return rows;
}

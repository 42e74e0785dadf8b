import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import type { DraftNode } from './draftTree';

// An edit reads only the nodes that it bears on, so that it takes no longer in a large tree.

export type Relative = Pick<DraftNode, 'id' | 'parentId' | 'menu' | 'position' | 'label' | 'slug'>;

const columns = ['id', 'parentId', 'menu', 'position', 'label', 'slug'] as const;
const ofNodes = sql.join(columns.map((column) => sql.ref(`nodes.${column}`)));

/** In their order. Null stands for the top level of all menus. */
export function loadChildren(
  db: Database,
  siteId: string,
  parentId: string | null,
): Promise<Relative[]> {
  return db
    .selectFrom('nodes')
    .select(columns)
    .where('siteId', '=', siteId)
    .where('parentId', parentId ? '=' : 'is', parentId)
    .orderBy('position')
    .orderBy('id')
    .execute();
}

/** A node and those above it. Empty unless it is one of the site's. */
export async function loadTrail(db: Database, siteId: string, id: string): Promise<Relative[]> {
  if (!isUuid(id)) return [];
  const { rows } = await sql<Relative>`
    with recursive trail as (
      select ${ofNodes} from nodes where id = ${id} and site_id = ${siteId}
      union all select ${ofNodes} from nodes join trail on nodes.id = trail.parent_id
    ) table trail`.execute(db);
  return rows;
}

export async function loadDescendants(db: Database, id: string): Promise<Relative[]> {
  const { rows } = await sql<Relative>`
    with recursive below as (
      select ${ofNodes} from nodes where parent_id = ${id}
      union all select ${ofNodes} from nodes join below on nodes.parent_id = below.id
    ) table below`.execute(db);
  return rows;
}

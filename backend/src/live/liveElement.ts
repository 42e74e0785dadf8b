import { sql, type RawBuilder } from 'kysely';

export type ElementKind = 'page' | 'document';

/** A page or a document, with all that decides its addresses and who may read it. */
export interface LiveElement {
  kind: ElementKind;
  id: string;
  name: string;
  /** The key of its content type. */
  type: string;
  /** The groups of its own limit, if it has one. */
  readerIds: string[] | null;
  /** Standard assignments first, then in the order of the tree. */
  assignments: { siteId: string; nodeId: string; isStandard: boolean }[];
  aliases: { siteId: string; path: string }[];
}

/** Names a page or a document. */
export type ElementKey = { kind: ElementKind } & ({ id: string } | { name: string });

const tables = {
  page: { own: 'pages', assignments: 'live_assignments' },
  document: { own: 'documents', assignments: 'live_document_assignments' },
};

/** For a query of `pages` or `documents`: what the two kinds have in common. */
export function elementColumns(kind: ElementKind): RawBuilder<unknown> {
  const { own, assignments } = tables[kind];
  return sql.raw(`
    '${kind}' as kind, ${own}.id, ${own}.name,
    (select group_ids from reader_limits where item_id = ${own}.id) as "readerIds",
    (select coalesce(json_agg(
        json_build_object('siteId', site_id, 'nodeId', node_id, 'isStandard', is_standard)
        order by is_standard desc, position), '[]')
      from ${assignments} where ${kind}_id = ${own}.id) as assignments`);
}

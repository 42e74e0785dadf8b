import { sql } from 'kysely';
import {
  maxProvidedNodes,
  type NavigationProvider,
  type ProvidedNode,
} from '../../modules/navigation/providers';

/** Puts a node's further pages into the menu, under their live titles. */
export const furtherPages: NavigationProvider = {
  name: 'further-pages',
  title: 'Its further pages',
  async load({ db, locales, node }) {
    const { rows } = await sql<ProvidedNode>`
      select name as key, page_id, locale, label from live_assignments
      join pages on pages.id = page_id
      join lateral (
        select locale, content #>> '{fields,title}' as label from live_pages
        where live_pages.page_id = pages.id and locale = any(${locales})
        order by array_position(${locales}::text[], locale) limit 1) as shown on true
      where node_id = ${node.id} and not is_standard
      order by position limit ${maxProvidedNodes}`.execute(db);
    return rows;
  },
};

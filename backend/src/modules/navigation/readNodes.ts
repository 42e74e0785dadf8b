import { sql } from 'kysely';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { defineQuery } from '../../platform/operations';
import type { DraftNode } from './draftTree';

/** A node that a page is assigned to. */
export interface Placement {
  pageId: string;
  siteId: string;
  siteName: string;
  nodeId: string;
  label: string;
  isLive: boolean;
}

export const readPlacements = defineQuery({
  permission: 'navigation.read',
  async run({ db }, pageIds: readonly string[]): Promise<Map<string, Placement[]>> {
    const placements = await db
      .selectFrom('pages')
      .innerJoin('nodes', (join) =>
        join.on(
          sql<boolean>`nodes.page_id = pages.id or nodes.further_page_ids @> array[pages.id]`,
        ),
      )
      .innerJoin('sites', 'sites.id', 'nodes.siteId')
      .select([
        'pages.id as pageId',
        'siteId',
        'sites.name as siteName',
        'nodes.id as nodeId',
        'label',
      ])
      .select(
        sql<boolean>`exists (select from live_assignments where page_id = pages.id and node_id = nodes.id)`.as(
          'isLive',
        ),
      )
      .where(isAnyOf('pages.id', pageIds))
      .orderBy('sites.position')
      .orderBy('label')
      .execute();
    return groupBy(placements, ({ pageId }) => pageId);
  },
});

export const findNode = defineQuery({
  permission: 'navigation.read',
  async run({ db }, id: string): Promise<DraftNode | undefined> {
    if (!isUuid(id)) return undefined;
    return db.selectFrom('nodes').selectAll().where('id', '=', id).executeTakeFirst();
  },
});

import { sql } from 'kysely';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { listSchema, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { isAccessible } from '../identity/access/isAccessible';
import { loadDraftTree, type DraftNode } from './draftTree';
import { filterShown } from './nodeAccess';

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
  async run(context, pageIds: readonly string[]): Promise<Map<string, Placement[]>> {
    const placements = await context.db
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
        'nodes.id',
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
    return groupBy(await filterShown(context, placements), ({ pageId }) => pageId);
  },
});

export const listNodes = defineQuery({
  permission: 'navigation.read',
  run: async (context, siteId: string) =>
    filterShown(context, await loadDraftTree(context.db, siteId)),
});

const accents = /[\u0300-\u036f]/g;

/** In all sites, by label, slug or external id. Accents make no difference. */
export const searchNodes = defineQuery({
  permission: 'navigation.read',
  schema: listSchema,
  run(context, { filter, limit }: ListInput<{ search: string }, never>): Promise<DraftNode[]> {
    const { db } = context;
    const words = (filter?.search ?? '').normalize('NFKD').replace(accents, '');
    const text = sql<string>`regexp_replace(
      normalize(concat_ws(' ', label, slug, external_id), nfkd), ${accents.source}, '', 'g')`;
    return db
      .selectFrom(db.selectFrom('nodes').selectAll().select(text.as('text')).as('nodes'))
      .selectAll()
      .where(containsWords(['text'], words))
      .where(isAccessible(context, 'navigation.read', 'id'))
      .orderBy(sql`length(label)`)
      .orderBy('label')
      .limit(limit ?? 10)
      .execute();
  },
});

export const findNode = defineQuery({
  permission: 'navigation.read',
  async run(context, id: string): Promise<DraftNode | undefined> {
    if (!isUuid(id)) return undefined;
    const nodes = await context.db.selectFrom('nodes').selectAll().where('id', '=', id).execute();
    return (await filterShown(context, nodes))[0];
  },
});

import { sql } from 'kysely';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { listSchema, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { loadDraftTree, type DraftNode } from './draftTree';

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

export const listNodes = defineQuery({
  permission: 'navigation.read',
  run: ({ db }, siteId: string) => loadDraftTree(db, siteId),
});

const accents = /[\u0300-\u036f]/g;

/** In all sites, by label, slug or external id. Accents make no difference. */
export const searchNodes = defineQuery({
  permission: 'navigation.read',
  schema: listSchema,
  run({ db }, { filter, limit }: ListInput<{ search: string }, never>): Promise<DraftNode[]> {
    const words = (filter?.search ?? '').normalize('NFKD').replace(accents, '');
    const text = sql<string>`regexp_replace(
      normalize(concat_ws(' ', label, slug, external_id), nfkd), ${accents.source}, '', 'g')`;
    return db
      .selectFrom(db.selectFrom('nodes').selectAll().select(text.as('text')).as('nodes'))
      .selectAll()
      .where(containsWords(['text'], words))
      .orderBy(sql`length(label)`)
      .orderBy('label')
      .limit(limit ?? 10)
      .execute();
  },
});

export const findNode = defineQuery({
  permission: 'navigation.read',
  async run({ db }, id: string): Promise<DraftNode | undefined> {
    if (!isUuid(id)) return undefined;
    return db.selectFrom('nodes').selectAll().where('id', '=', id).executeTakeFirst();
  },
});

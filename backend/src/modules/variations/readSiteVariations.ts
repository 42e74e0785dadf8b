import { sql, type SelectQueryBuilder } from 'kysely';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineQuery } from '../../platform/operations';
import { hasAccess } from '../identity/access/checkAccess';
import { isAccessible } from '../identity/access/isAccessible';
import { loadLocales } from '../localization/locales';
import { listSites, type Site } from '../navigation/site';
import { loadSettings, type VariationSettings } from './settings';
import { isInSubtree, type Subtree } from './sitePages';
import { hasBegun } from './variation';

export interface SiteSubtree extends Subtree {
  site: Site;
  /** Those of the site's that are active. */
  locales: string[];
}

interface VariationRow {
  pageId: string;
  name: string;
  title: string;
  locale: string;
  state: 'MISSING' | 'LINKED' | 'DETACHED' | 'DELETED';
  isWaiting: boolean;
}

export interface Hierarchy {
  id: string;
  locale: string;
  nodeId: string | null;
  label: string | null;
}

export type LocaleCounts = { locale: string } & Record<
  `${Lowercase<VariationRow['state']> | 'waiting'}Count`,
  number
>;

export interface SiteVariations {
  settings: VariationSettings;
  locales: LocaleCounts[];
  hierarchies: Hierarchy[];
  waiting: Pick<VariationRow, 'pageId' | 'title' | 'locale'>[];
}

const mostWaitingListed = 50;

export async function requireSubtree(
  context: Context,
  { siteId, nodeId }: Subtree,
): Promise<SiteSubtree> {
  const { db } = context;
  const site = (await listSites(context)).find(({ id }) => id === siteId.toLowerCase());
  if (!site)
    throw new WaystationError('NOT_FOUND', 'This site does not exist. It may have been deleted.');
  const nodes = db.selectFrom('nodes').select('id').where('siteId', '=', site.id);
  const node =
    nodeId && isUuid(nodeId) && (await nodes.where('id', '=', nodeId).executeTakeFirst());
  if (nodeId && !(node && (await hasAccess(context, 'navigation.read', node))))
    throw new WaystationError(
      'NOT_FOUND',
      `${site.name} has no such node. It may have been deleted.`,
    );
  const active = (await loadLocales(db)).filter(({ isActive }) => isActive).map(({ tag }) => tag);
  const locales = site.locales.filter((tag) => active.includes(tag));
  return { site, siteId: site.id, nodeId: node ? node.id : null, locales };
}

/** Each page of a subtree that the caller may see, in each locale but its source's. */
export function selectVariations(
  context: Context,
  subtree: SiteSubtree,
): SelectQueryBuilder<Tables & { variation: VariationRow }, 'variation', object> {
  const isOf = (table: string): unknown =>
    sql`from ${sql.table(table)} as own where own.page_id = pages.id and own.locale = tag`;
  const variations = sql<VariationRow>`(
    select pages.id as page_id, name, title, tag as locale, exists (select ${isOf('variationUpdates')}) as is_waiting,
      case when exists (select ${isOf('variationMarks')} and is_deleted) then 'DELETED'
        when exists (select ${isOf('pageDrafts')}) then 'DETACHED'
        when ${hasBegun('pages.id', 'tag')} then 'LINKED' else 'MISSING' end as state
    from pages
    join page_drafts as source on source.page_id = pages.id and source.locale = source_locale
    join unnest(${subtree.locales}::text[]) as tag on tag <> source_locale
    where deleted_at is null and ${isInSubtree('pages.id', subtree)}
      and ${isAccessible(context, 'pages.read', 'pages.id')})`;
  return context.db.selectFrom(variations.as('variation'));
}

export const readSiteVariations = defineQuery({
  permission: 'navigation.read',
  async run(context, input: Subtree): Promise<SiteVariations> {
    const { db } = context;
    const subtree = await requireSubtree(context, input);
    const variations = selectVariations(context, subtree);
    const count = (state: VariationRow['state']) =>
      sql<number>`count(*) filter (where state = ${state})::int`;
    const counted = await variations
      .select(['locale', sql<number>`count(*) filter (where is_waiting)::int`.as('waitingCount')])
      .select([count('LINKED').as('linkedCount'), count('DETACHED').as('detachedCount')])
      .select([count('MISSING').as('missingCount'), count('DELETED').as('deletedCount')])
      .groupBy('locale')
      .execute();
    const waiting = await variations
      .select(['pageId', 'title', 'locale'])
      .where('isWaiting', '=', true)
      .orderBy('title')
      .orderBy('locale')
      .limit(mostWaitingListed)
      .execute();
    const hierarchies = await db
      .selectFrom('hierarchies')
      .leftJoin('nodes', 'nodes.id', 'nodeId')
      .select(['hierarchies.id', 'locale', 'nodeId', 'label'])
      .where('hierarchies.siteId', '=', subtree.siteId)
      .where(
        sql<boolean>`(node_id is null or ${isAccessible(context, 'navigation.read', 'nodeId')})`,
      )
      .orderBy('label')
      .execute();
    return {
      settings: (await loadSettings(db))(subtree.siteId),
      locales: subtree.locales.flatMap((tag) => counted.filter(({ locale }) => locale === tag)),
      hierarchies: subtree.locales.flatMap((tag) =>
        hierarchies.filter(({ locale }) => locale === tag),
      ),
      waiting,
    };
  },
});

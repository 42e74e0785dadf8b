import type { PageContent } from '@waystation/content';
import { sql } from 'kysely';
import { dataSourcesOf, type DataRequest, type DataSource } from '../../modules/design/dataSources';
import { loadLiveDesign } from '../../modules/design/liveDesign';
import { defaultTagOf, loadLocales } from '../../modules/localization/locales';
import { isOfSubjects, type Snapshot } from '../../modules/workflow/subject';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import type { Migration } from '../../platform/database/migrate';
import { beforeCommit } from '../../platform/database/transactions';
import { Gate } from '../access/Gate';
import { loadGrounds } from '../access/grounds';
import { localeChain } from '../addresses';
import { elementsOf, loadItems, type Element, type ItemList } from './elementData';

export const frozenElementsMigration: Migration = {
  name: 'create-frozen-elements',
  sql: `
    -- What each Static element listed when its page was published: for each site, and for none.
    create table frozen_elements (
      page_id uuid not null,
      locale text not null,
      site_id uuid references sites on delete cascade,
      block_id text not null,
      list jsonb not null,
      foreign key (page_id, locale) references live_pages on delete cascade
    );
    create index on frozen_elements (page_id, locale);`,
};

/**
 * What someone who may read everything would get, and then what takes the place of protected items
 * for an anonymous visitor. So trimming leaves each of them a full list.
 */
async function listForAll(
  sources: readonly DataSource[],
  element: Element,
  request: Omit<DataRequest, 'settings'>,
): Promise<ItemList> {
  const all = await loadItems(sources, element, { ...request, mayRead: () => sql.lit(true) });
  const listed = new Set(all.map(({ pageId }) => pageId));
  const open = all.some(({ pageId }) => pageId) ? await loadItems(sources, element, request) : [];
  const spare = open.filter(({ pageId }) => pageId && !listed.has(pageId));
  return { items: [...all, ...spare], length: all.length };
}

async function freeze(
  { db, plugins, changes }: Context,
  snapshots: readonly Snapshot<PageContent>[],
): Promise<void> {
  await db
    .deleteFrom('frozenElements')
    .where(isOfSubjects('frozenElements', snapshots, 'pageId'))
    .execute();

  const { cmsSite } = await loadLiveDesign(db);
  const work = snapshots.flatMap(({ subjectId: pageId, locale, content }) =>
    elementsOf(content, cmsSite)
      .filter(({ behaviour }) => behaviour === 'static')
      .map((element) => ({ pageId, locale, element })),
  );
  if (work.length === 0) return;

  const [grounds, locales] = [await loadGrounds(db), await loadLocales(db)];
  const catalog = { locales, defaultLocale: defaultTagOf(locales) };
  const mayRead = new Gate(grounds).admitsPage;
  for (const { pageId, locale, element } of work) {
    for (const site of [undefined, ...grounds.sites.map(({ settings }) => settings)]) {
      const where = { pageId, siteId: site?.id };
      const request = { db, ...where, mayRead, locales: localeChain(catalog, site, locale) };
      const list = jsonb(await listForAll(dataSourcesOf(plugins), element, request));
      await db
        .insertInto('frozenElements')
        .values({ ...where, locale, blockId: element.block.id, list })
        .execute();
    }
  }
  await changes.announce(db, 'pages');
}

/** It waits for the end of the transaction, since an import brings its navigation after its pages. */
export function freezeElements(
  context: Context,
  snapshots: readonly Snapshot<PageContent>[],
): Promise<void> {
  return beforeCommit(context.db, () => freeze(context, snapshots));
}

/** By block id. A site that is newer than the publishing gets the list that was made for none. */
export async function loadFrozenItems(
  db: Database,
  { pageId, locale, siteId }: { pageId: string; locale: string; siteId?: string },
): Promise<Map<string, ItemList>> {
  const rows = await db
    .selectFrom('frozenElements')
    .select(['blockId', 'list'])
    .where('pageId', '=', pageId)
    .where('locale', '=', locale)
    .where(sql<boolean>`(site_id is null or site_id = ${siteId ?? null})`)
    .orderBy(sql`site_id nulls first`)
    .execute();
  return new Map(rows.map(({ blockId, list }) => [blockId, list as ItemList]));
}

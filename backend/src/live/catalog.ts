import { sql } from 'kysely';
import { loadContentTypes } from '../modules/contentTypes/readTypes';
import { loadLiveDesign } from '../modules/design/liveDesign';
import { defaultTagOf, loadLocales, type Locale } from '../modules/localization/locales';
import type { LiveNode } from '../modules/navigation/liveTree';
import { loadSites } from '../modules/navigation/site';
import { pageScopes, type PageScopes } from '../modules/pages/pageScope';
import type { Context } from '../platform/context';
import type { Database } from '../platform/database/connect';
import { compileDesign, type CompiledDesign } from './render/compileDesign';
import { LiveSite } from './siteTree';

interface Structure {
  sites: LiveSite[];
  locales: Locale[];
  defaultLocale: string;
  design: CompiledDesign;
  scopeOf: PageScopes;
}

/** All that the live site keeps in memory. It grows with the navigation, and not with the pages. */
export interface Catalog extends Structure {
  /** The locales of each open, live page that a menu can lead to. */
  menuTargets: ReadonlyMap<string, readonly string[]>;
}

async function loadStructure({ db, plugins }: Context): Promise<Structure> {
  const [sites, navigations, withAliases, locales, design] = await Promise.all([
    loadSites(db),
    db.selectFrom('liveNavigations').selectAll().execute(),
    db
      .selectFrom('sites')
      .select('id')
      .where(sql<boolean>`exists (select from aliases where site_id = sites.id)`)
      .execute(),
    loadLocales(db),
    loadLiveDesign(db),
  ]);
  return {
    sites: sites.map((site) => {
      const nodes = navigations.find(({ siteId }) => siteId === site.id)?.nodes ?? [];
      return new LiveSite(
        site,
        nodes as LiveNode[],
        withAliases.some(({ id }) => id === site.id),
      );
    }),
    locales,
    defaultLocale: defaultTagOf(locales),
    design: compileDesign(design, plugins),
    scopeOf: pageScopes(plugins, design.cmsSite, await loadContentTypes(db)),
  };
}

async function loadMenuTargets(db: Database): Promise<Catalog['menuTargets']> {
  const { rows } = await sql<{ pageId: string; locales: string[] }>`
    select page_id, array_agg(locale) as locales from live_pages
    where page_id in (select page_id from live_assignments where is_standard)
      and page_id not in (select page_id from page_readers)
    group by page_id`.execute(db);
  return new Map(rows.map(({ pageId, locales }) => [pageId, locales]));
}

/** Loads on first use, and again after `forget` or a failure. */
function remembered<Value>(load: () => Promise<Value>): { get(): Promise<Value>; forget(): void } {
  let value: Promise<Value> | undefined;
  return {
    get() {
      value ??= load().catch((error: unknown) => {
        value = undefined;
        throw error;
      });
      return value;
    },
    forget: () => (value = undefined),
  };
}

/** Gives the present catalog, which follows what any process publishes. */
export function watchCatalog(context: Context): () => Promise<Catalog> {
  const { db, changes } = context;
  const structure = remembered(() => loadStructure(context));
  const catalog = remembered(async () => {
    const [loaded, menuTargets] = await Promise.all([structure.get(), loadMenuTargets(db)]);
    return { ...loaded, menuTargets };
  });
  changes.subscribe((topic) => {
    if (topic === 'sites') structure.forget();
    catalog.forget();
  });
  return catalog.get;
}

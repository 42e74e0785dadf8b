import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { loadContentTypes } from '../modules/contentTypes/readTypes';
import { loadLiveDesign } from '../modules/design/liveDesign';
import { signInProvidersOf, type SignInProvider } from '../modules/identity/signIn/providers';
import { defaultTagOf, loadLocales, type Locale } from '../modules/localization/locales';
import { pageScopes, type PageScopes } from '../modules/pages/pageScope';
import type { Context } from '../platform/context';
import type { Database } from '../platform/database/connect';
import { Gate, type Grounds } from './access/Gate';
import { loadGrounds } from './access/grounds';
import type { Visitor } from './access/visitorCookie';
import type { LiveElement } from './liveElement';
import { loadSuppliedNodes, type SuppliedNodes } from './menus/providedNodes';
import { compileDesign, type CompiledDesign } from './render/compileDesign';
import { chainResolvers, type ResolverChain } from './resolvers';

interface Structure extends Grounds {
  locales: Locale[];
  defaultLocale: string;
  design: CompiledDesign;
  scopeOf: PageScopes;
  resolvers: ResolverChain;
  signInProviders: readonly Pick<SignInProvider, 'key' | 'title'>[];
}

/**
 * All that the live site keeps in memory, as visitors in one set of groups may see it. It grows with
 * the navigation, and not with the pages.
 */
export interface Catalog extends Structure {
  gate: Gate;
  /** The locales of each live page and document that a node leads to. Null where this visitor may not read it. */
  menuTargets: ReadonlyMap<string, readonly string[] | null>;
  suppliedNodes: SuppliedNodes;
  /** The ids of the sites on which something has a reader limit. */
  protectingSites: ReadonlySet<string>;
}

const maxGroupSets = 50;

async function loadStructure(context: Context): Promise<Structure> {
  const { db, plugins } = context;
  const [grounds, locales, design, types] = await Promise.all([
    loadGrounds(db),
    loadLocales(db),
    loadLiveDesign(db),
    loadContentTypes(db),
  ]);
  return {
    ...grounds,
    locales,
    defaultLocale: defaultTagOf(locales),
    design: compileDesign(design, plugins),
    scopeOf: pageScopes(plugins, design.cmsSite, types),
    resolvers: chainResolvers(plugins),
    signInProviders: signInProvidersOf(context),
  };
}

async function loadMenuTargets(db: Database, gate: Gate): Promise<Catalog['menuTargets']> {
  const { rows } = await sql<{ id: string; locales: string[] | null }>`
    select page_id as id, case when ${gate.admitsPage('live_pages.page_id')} then array_agg(locale) end as locales
    from live_pages where page_id in (select page_id from live_assignments where is_standard)
    group by page_id
    union all
    select document_id, case when ${gate.admitsDocument('live_documents.document_id')} then array(select tag from locales) end
    from live_documents where document_id in (select document_id from live_document_assignments where is_standard)`.execute(
    db,
  );
  return new Map(rows.map(({ id, locales }) => [id, locales]));
}

async function loadProtectingSites(
  db: Database,
  { sites, readers }: Grounds,
): Promise<Set<string>> {
  const { rows } = await sql<{ siteId: string }>`
    select site_id from reader_limits join live_assignments on page_id = item_id
    union select site_id from reader_limits join live_document_assignments on document_id = item_id`.execute(
    db,
  );
  const holders = [...readers.keys()];
  const withLimits = sites.filter(
    ({ settings, nodes }) =>
      !settings.allowsAnonymous || holders.some((id) => id === settings.id || nodes.has(id)),
  );
  return new Set([
    ...rows.map(({ siteId }) => siteId),
    ...withLimits.map(({ settings }) => settings.id),
  ]);
}

async function withMenus(context: Context, loaded: Structure & { gate: Gate }): Promise<Catalog> {
  const { db } = context;
  const [menuTargets, protectingSites] = await Promise.all([
    loadMenuTargets(db, loaded.gate),
    loadProtectingSites(db, loaded),
  ]);
  const own = { ...loaded, menuTargets, protectingSites, suppliedNodes: new Map() };
  return { ...own, suppliedNodes: await loadSuppliedNodes(context, own) };
}

/** The catalog with the sites and menus that a transaction sees. */
export async function catalogAsOf(context: Context, published: Catalog): Promise<Catalog> {
  const grounds = await loadGrounds(context.db);
  return withMenus(context, { ...published, ...grounds, gate: new Gate(grounds) });
}

const memberCatalogs = new WeakMap<Catalog, LRUCache<string, Catalog>>();

/** The anonymous visitors' catalog as someone who has signed in may see it. */
export async function catalogFor(
  db: Database,
  open: Catalog,
  visitor: Pick<Visitor, 'groupIds'> | undefined,
): Promise<Catalog> {
  if (!visitor) return open;
  const known = memberCatalogs.get(open) ?? new LRUCache<string, Catalog>({ max: maxGroupSets });
  memberCatalogs.set(open, known);
  const key = visitor.groupIds.toSorted().join();
  let catalog = known.get(key);
  if (!catalog) {
    const gate = new Gate(open, visitor.groupIds);
    catalog = { ...open, gate, menuTargets: await loadMenuTargets(db, gate) };
    known.set(key, catalog);
  }
  return catalog;
}

/** The catalog of a visitor who is in just the groups that it takes to read an element. */
export async function catalogAdmitting(
  db: Database,
  open: Catalog,
  element: LiveElement,
): Promise<Catalog> {
  let gate = open.gate;
  for (let found = gate.obstacleTo(element); found; found = gate.obstacleTo(element)) {
    const wider = new Set([...(gate.groupIds ?? []), ...(found.groupIds ?? [])]);
    if (wider.size === gate.groupIds?.length) break;
    gate = new Gate(open, [...wider]);
  }
  return catalogFor(db, open, gate.groupIds && { groupIds: gate.groupIds });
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

/** Gives the present catalog for anonymous visitors, which follows what any process publishes. */
export function watchCatalog(context: Context): () => Promise<Catalog> {
  const structure = remembered(async () => {
    const loaded = await loadStructure(context);
    return { ...loaded, gate: new Gate(loaded) };
  });
  const catalog = remembered(async () => withMenus(context, await structure.get()));
  context.changes.subscribe((topic) => {
    if (topic === 'sites') structure.forget();
    catalog.forget();
  });
  return catalog.get;
}

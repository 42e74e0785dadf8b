import {
  maxProvidedNodes,
  providersOf,
  type ProvidedNode,
} from '../../modules/navigation/providers';
import type { Context } from '../../platform/context';
import { isDatabaseDown } from '../../platform/database/connect';
import { canonicalPath, fallbackChain, isAssigned, type Place } from '../addresses';
import type { Catalog } from '../catalog';
import { loadLivePages, type LivePage } from '../livePages';
import type { SiteNode } from '../siteTree';

/** A plugin's node, with its page looked up. */
export interface Supplied extends Omit<ProvidedNode, 'pageId' | 'children'> {
  page?: LivePage;
  children: Supplied[];
}

/** By locale, and then by the node that they are below. */
export type SuppliedNodes = ReadonlyMap<string, ReadonlyMap<SiteNode, Supplied[]>>;

async function lookUp(
  { db }: Context,
  place: Place,
  below: SiteNode,
  provided: readonly ProvidedNode[],
): Promise<Supplied[]> {
  const pageIds: string[] = [];
  let room = maxProvidedNodes;
  function trim(nodes: readonly ProvidedNode[] = []): ProvidedNode[] {
    const kept = nodes.slice(0, room);
    room -= kept.length;
    pageIds.push(...kept.flatMap(({ pageId }) => pageId ?? []));
    return kept.map((node) => ({ ...node, children: trim(node.children) }));
  }
  const trimmed = trim(provided);
  const [pages, chain] = [await loadLivePages(db, pageIds), fallbackChain(place)];

  function supplied({ pageId, children = [], ...node }: ProvidedNode): Supplied {
    const page = pages.get(pageId ?? '');
    const isShown =
      page && isAssigned(page, below.site) && page.locales.some((tag) => chain.includes(tag));
    const url = isShown ? canonicalPath(place, page) : pageId ? undefined : node.url;
    return { ...node, url, page, children: children.map(supplied) };
  }
  return trimmed.map(supplied);
}

/** A provider that fails, or whose plugin is gone, supplies nothing, and the site carries on. */
export async function loadSuppliedNodes(
  context: Context,
  catalog: Catalog,
): Promise<SuppliedNodes> {
  const { db, log } = context;
  const byLocale = new Map<string, Map<SiteNode, Supplied[]>>();
  for (const node of catalog.sites.flatMap(({ providerNodes }) => providerNodes)) {
    const { id, key, externalId, site } = node;
    const provider = providersOf(context).find(({ name }) => name === node.provider);
    for (const locale of site.settings.locales) {
      const place = { catalog, site, locale };
      try {
        const question = { db, site: site.settings.key, locales: fallbackChain(place) };
        const provided = await provider?.load({ ...question, node: { id, key, externalId } });
        const supplied = await lookUp(context, place, node, provided ?? []);
        byLocale.set(locale, (byLocale.get(locale) ?? new Map()).set(node, supplied));
      } catch (error) {
        if (isDatabaseDown(error)) throw error;
        log.error({ err: error, provider: node.provider }, 'A navigation provider failed');
      }
    }
  }
  return byLocale;
}

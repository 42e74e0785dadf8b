import { LRUCache } from 'lru-cache';
import { startAt } from '../../modules/design/liquid/nodeFilters';
import { lasting, memoryKey, type Memory } from '../../modules/design/liquid/reuseOutput';
import { pathOf, searchPath } from '../addresses';
import type { Catalog } from '../catalog';
import { MenuItems, type Menus } from '../menus/menuItems';
import { languageOf } from './languages';
import { masterPageOf, stylesheetUrlOf } from './look';
import { linkOn, type Scene } from './scene';

export type Frame = Menus & Record<string, unknown>;

/** A template may unfold a whole tree, so each frame counts as all its site's nodes. */
const maxNodes = 20_000;
const charactersPerNode = 300;

const byCatalog = new WeakMap<Catalog, LRUCache<string, Frame>>();

function buildFrame({ place, url, activeNode }: Scene, size: number): Frame {
  const scene = { place, url, activeNode };
  const { catalog, site, locale } = place;
  const linkTo = linkOn(site, url);
  const items = new MenuItems(scene);
  const siteView = site && {
    key: site.settings.key,
    name: site.settings.name,
    url: linkTo(pathOf(place, [])),
    stylesheetUrl: stylesheetUrlOf(scene),
    hasMembers: catalog.protectingSites.has(site.settings.id),
  };
  const isSearchable = site && !catalog.gate.obstacleAt(site);
  const memory: Memory = lasting({ outputs: new Map(), room: size * charactersPerNode });
  const frame = {
    ...items.menus(),
    site: siteView && startAt(siteView, items.wholeSite),
    search: isSearchable ? { action: linkTo(searchPath) } : undefined,
    master: masterPageOf(scene)?.file,
    locale: languageOf(locale),
    strings: catalog.design.stringsFor(locale),
    assets: catalog.design.assetsPath,
    [memoryKey]: memory,
  };
  for (const value of Object.values(frame)) if (typeof value === 'object') lasting(value);
  return frame;
}

/** What all pages of one node have in common, for as long as their catalog lasts. */
export function sharedFrame(scene: Scene): Frame {
  const { place, url, activeNode } = scene;
  const { catalog, site, locale } = place;
  let known = byCatalog.get(catalog);
  if (!known) byCatalog.set(catalog, (known = new LRUCache({ maxSize: maxNodes })));
  // A plugin's node is active by its address.
  const address = linkOn(site, url)(site?.providerNodes.length ? url.pathname : '');
  const key = `${site?.settings.id} ${locale} ${activeNode?.id} ${address}`;
  let frame = known.get(key);
  if (!frame) {
    const size = 10 + (site?.nodes.size ?? 0);
    known.set(key, (frame = buildFrame(scene, size)), { size });
  }
  return frame;
}

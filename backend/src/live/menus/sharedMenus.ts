import { LRUCache } from 'lru-cache';
import type { NodeStart } from '../../modules/design/liquid/nodeFilters';
import type { Catalog } from '../catalog';
import { linkOn, type Scene } from '../render/scene';
import { MenuItems, type Menus } from './menuItems';

interface SharedMenus {
  menus: Menus;
  wholeSite: NodeStart;
}

/** A template may unfold a whole tree, so each set of menus counts as all its site's nodes. */
const maxNodes = 20_000;

const byCatalog = new WeakMap<Catalog, LRUCache<string, SharedMenus>>();

/** All pages of one node have the same menus, for as long as their catalog lasts. */
export function sharedMenus({ place, url, activeNode }: Scene): SharedMenus {
  const { catalog, site, locale } = place;
  let known = byCatalog.get(catalog);
  if (!known) byCatalog.set(catalog, (known = new LRUCache({ maxSize: maxNodes })));
  // A plugin's node is active by its address.
  const address = linkOn(site, url)(site?.providerNodes.length ? url.pathname : '');
  const key = `${site?.settings.id} ${locale} ${activeNode?.id} ${address}`;
  let shared = known.get(key);
  if (!shared) {
    const items = new MenuItems({ place, url, activeNode });
    shared = { menus: items.menus(), wholeSite: items.wholeSite };
    known.set(key, shared, { size: 10 + (site?.nodes.size ?? 0) });
  }
  return shared;
}

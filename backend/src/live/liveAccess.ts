import type { ChangeFeed } from '../platform/changeFeed';
import type { Context } from '../platform/context';
import { watchCatalog, type Catalog } from './catalog';

/** How the portal looks at the live site. */
export interface LiveAccess {
  /** The live port, at a host that belongs to no site. */
  url: URL;
  catalog(context: Context): Promise<Catalog>;
}

export function createLiveAccess(url: string): LiveAccess {
  const catalogs = new WeakMap<ChangeFeed, () => Promise<Catalog>>();
  return {
    url: new URL(url),
    catalog(context) {
      const catalog = catalogs.get(context.changes) ?? watchCatalog(context);
      catalogs.set(context.changes, catalog);
      return catalog();
    },
  };
}

import { answersAt, hostOf } from './addresses';
import type { Catalog } from './catalog';
import type { LiveSite, SiteNode } from './siteTree';

export interface Detection {
  site?: LiveSite;
  /** The node that `ActiveID` names. */
  chosenNode?: SiteNode;
  /** Which rule decided, in words. */
  step: string;
}

export function siteOfHost({ sites }: Catalog, url: URL): LiveSite | undefined {
  return sites.find((site) => answersAt(site, url));
}

/** By `ActiveID`, and else by the host. The third rule, by assignment, needs the page. */
export function detectSite(catalog: Catalog, url: URL): Detection {
  const activeId = url.searchParams.get('ActiveID')?.toLowerCase();
  const chosenNode =
    activeId === undefined
      ? undefined
      : catalog.sites.map(({ nodes }) => nodes.get(activeId)).find(Boolean);
  if (chosenNode) {
    const { key, site } = chosenNode;
    const step = `ActiveID names the node "${key}" of the site "${site.settings.key}".`;
    return { site, chosenNode, step };
  }
  const site = siteOfHost(catalog, url);
  const host = hostOf(url);
  const verdict = site
    ? `The host ${host} belongs to the site "${site.settings.key}".`
    : `No site has the host ${host}.`;
  return {
    site,
    step: activeId === undefined ? verdict : `ActiveID names no live node. ${verdict}`,
  };
}

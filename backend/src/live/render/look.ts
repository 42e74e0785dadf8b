import type { MasterPage } from '@waystation/content';
import { hostOf } from '../addresses';
import { trailOf } from '../siteTree';
import type { Scene } from './scene';

/** The nearest choice that the design still has: up the tree, then the site's, then its first. */
export function masterPageOf({ place, activeNode }: Scene): MasterPage | undefined {
  const { masterPages } = place.catalog.design.cmsSite;
  const choices = [place.site?.settings, ...trailOf(activeNode)].map((chooser) =>
    masterPages.find(({ id }) => id === chooser?.masterPage),
  );
  return choices.findLast(Boolean) ?? masterPages[0];
}

export function stylesheetUrlOf({ place: { catalog, site, locale } }: Scene): string | undefined {
  const { cmsSite, assetUrl } = catalog.design;
  const chosen = cmsSite.alternateStylesheets.find(({ id }) => id === site?.settings.stylesheet);
  return chosen && assetUrl(chosen.file.slice('assets/'.length), locale);
}

/** That of `?channel=`, or else the one that the site gives to the request's host. */
export function channelAt({ place: { catalog, site }, url }: Scene): string | undefined {
  const wanted =
    url.searchParams.get('channel')?.toLowerCase() ?? site?.settings.hostChannels[hostOf(url)];
  return catalog.design.cmsSite.channels.find(({ id }) => id === wanted)?.id;
}

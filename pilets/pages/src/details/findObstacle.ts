import { localeName } from '@waystation/translation';
import type { Page, Variation } from '../pageQuery';
import type { Site } from '../pagesApi';

export interface Obstacle {
  message: string;
  /** The station that removes it, and the id that its resolver takes. */
  remedy: { label: string; station: string; id: string; permission: string };
}

/** What would keep visitors from a variation even once it is published. */
export function findObstacle(
  { id, placements }: Pick<Page, 'id' | 'placements'>,
  { locale, liveUrl }: Pick<Variation, 'locale' | 'liveUrl'>,
  sites: readonly Site[],
): Obstacle | undefined {
  // An alias or an error page leads to a page too, and only the server knows of those.
  if (liveUrl) return undefined;

  const isHomeOf = (site: Site): boolean => site.homePage?.id === id;
  const ownSites = sites.filter(
    (site) => isHomeOf(site) || placements.some(({ siteId }) => siteId === site.id),
  );
  const [firstSite] = ownSites;
  if (!firstSite) {
    return {
      message: 'The page is in no site’s navigation.',
      remedy: {
        label: 'Add to navigation',
        station: 'navigation-place-page',
        id,
        permission: 'navigation.edit',
      },
    };
  }

  const withLocale = ownSites.filter(({ locales }) => locales.includes(locale));
  if (withLocale.length === 0) {
    return {
      message: `The site “${firstSite.name}” is not offered in ${localeName(locale)}.`,
      remedy: {
        label: 'Site settings',
        station: 'site-details',
        id: firstSite.id,
        permission: 'sites.manage',
      },
    };
  }

  const nodes = placements.filter(({ siteId }) => withLocale.some((site) => site.id === siteId));
  const [node] = nodes;
  if (!node || withLocale.some(isHomeOf) || nodes.some(({ isLive }) => isLive)) return undefined;
  return {
    message: `The navigation of “${node.siteName}” has not been published with this page.`,
    remedy: {
      label: 'Open navigation',
      station: 'node-details',
      id: node.nodeId,
      permission: 'navigation.read',
    },
  };
}

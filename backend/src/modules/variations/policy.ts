import type { Database } from '../../platform/database/connect';
import { groupBy } from '../../platform/groupBy';
import { loadAncestry, withAncestors } from '../identity/access/ancestry';
import { loadLocales } from '../localization/locales';
import { loadSites } from '../navigation/site';
import { siteSource } from '../navigation/siteSource';
import type { Subject } from '../workflow/subject';
import { loadSettings, type VariationSettings } from './settings';

/** What the sites that show a page in a locale want for that variation. */
export interface Policy extends Pick<
  VariationSettings,
  'recreatesDeleted' | 'copiesPictures' | 'notifiesTranslators'
> {
  isAutomatic: boolean;
  /** When to update it, if its source were published now. Null is when someone asks. */
  dueAt: Date | null;
  isInHierarchy: boolean;
}

export interface Policies {
  /** The active locales of a page's sites. */
  localesOf(pageId: string): string[];
  of(subject: Subject): Policy;
}

/** The site that updates soonest counts, and an option is on if any site has it on. */
function combine(all: readonly VariationSettings[]): Omit<Policy, 'isInHierarchy'> {
  const isAutomatic = all.length === 0 || all.some(({ updateMode }) => updateMode === 'AUTOMATIC');
  const times = all.flatMap(({ nextUpdateAt }) => nextUpdateAt?.getTime() ?? []);
  const scheduled = times.length > 0 ? new Date(Math.min(...times)) : null;
  return {
    isAutomatic,
    dueAt: isAutomatic ? new Date(0) : scheduled,
    recreatesDeleted: all.some((settings) => settings.recreatesDeleted),
    copiesPictures: all.some((settings) => settings.copiesPictures),
    notifiesTranslators: all.some((settings) => settings.notifiesTranslators),
  };
}

export async function loadPolicies(db: Database, pageIds: readonly string[]): Promise<Policies> {
  const sites = await loadSites(db);
  const settingsOf = await loadSettings(db);
  const active = (await loadLocales(db)).filter(({ isActive }) => isActive).map(({ tag }) => tag);
  const hierarchies = await db.selectFrom('hierarchies').selectAll().execute();
  const parentsOf = await loadAncestry(db, pageIds);
  const placements = groupBy(await siteSource.placementsOf(db, pageIds), (one) => one.subjectId);
  const sitesOf = (pageId: string): typeof sites =>
    sites.filter(({ id }) => placements.get(pageId)?.some(({ siteId }) => siteId === id));

  return {
    localesOf: (pageId) =>
      active.filter((tag) => sitesOf(pageId).some(({ locales }) => locales.includes(tag))),
    of({ subjectId, locale }) {
      const siteIds = sitesOf(subjectId)
        .filter(({ locales }) => locales.includes(locale))
        .map(({ id }) => id);
      const above = withAncestors(subjectId, parentsOf);
      const isInHierarchy = hierarchies.some(
        ({ siteId, nodeId, locale: wanted }) =>
          wanted === locale && siteIds.includes(siteId) && (!nodeId || above.includes(nodeId)),
      );
      return { ...combine(siteIds.map(settingsOf)), isInHierarchy };
    },
  };
}

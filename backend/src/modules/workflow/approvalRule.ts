import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import type { Clearance } from '../../platform/database/tables.generated';
import { groupBy } from '../../platform/groupBy';

export interface SiteRule {
  id: string;
  name: string;
  requiresApproval: boolean;
  allowsSelfApproval: boolean;
}

/** That a subject is shown on a site. A null site is any of them. */
export interface Placement {
  subjectId: string;
  siteId: string | null;
}

export interface SiteSource {
  all(db: Database): Promise<SiteRule[]>;
  placementsOf(db: Database, subjectIds: readonly string[]): Promise<Placement[]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** The sites, and what is on which. Pages, documents and the design know no site by themselves. */
    sites?: SiteSource;
  }
}

/** What a version needs before it goes live, and the sites that ask for that. */
export interface ApprovalRule {
  needs: Clearance;
  siteNames: string[];
}

const clearances: readonly Clearance[] = ['none', 'own', 'full'];

export function isCleared(clearance: Clearance, { needs }: ApprovalRule): boolean {
  return clearances.indexOf(clearance) >= clearances.indexOf(needs);
}

export function strictestOf(sites: readonly SiteRule[]): ApprovalRule {
  const strict = sites.filter(({ requiresApproval }) => requiresApproval);
  const siteNames = strict.map(({ name }) => name);
  if (strict.length === 0) return { needs: 'none', siteNames };
  return { needs: strict.every((site) => site.allowsSelfApproval) ? 'own' : 'full', siteNames };
}

async function loadSites({ db, plugins }: Context): Promise<SiteRule[]> {
  return (await plugins.find(({ sites }) => sites)?.sites?.all(db)) ?? [];
}

/** Gives the sites of a subject. One that is on none may come to be on any, so it has them all. */
async function loadSitesOf(
  context: Context,
  subjectIds: readonly string[],
  known?: readonly SiteRule[],
): Promise<(subjectId: string) => readonly SiteRule[]> {
  const sites = known ?? (await loadSites(context));
  const source = context.plugins.find((plugin) => plugin.sites)?.sites;
  const placed = groupBy(
    (await source?.placementsOf(context.db, subjectIds)) ?? [],
    ({ subjectId }) => subjectId,
  );
  return (subjectId) =>
    sites.filter(
      ({ id }) => placed.get(subjectId)?.some(({ siteId }) => (siteId ?? id) === id) ?? true,
    );
}

/** Gives the rule of a subject: that of the strictest of its sites. */
export async function loadApprovalRules(
  context: Context,
  subjectIds: readonly string[],
): Promise<(subjectId: string) => ApprovalRule> {
  const sites = await loadSites(context);
  if (!sites.some(({ requiresApproval }) => requiresApproval)) return () => strictestOf([]);
  const sitesOf = await loadSitesOf(context, subjectIds, sites);
  return (subjectId) => strictestOf(sitesOf(subjectId));
}

import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { groupBy } from '../../platform/groupBy';
import type { PageScope } from './pageScope';

export interface PageSite {
  pageId: string;
  key: string;
  name: string;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** The sites that these pages are assigned to. Pages know no site by themselves. */
    sitesOfPages?: (db: Database, pageIds: readonly string[]) => Promise<PageSite[]>;
  }
}

export async function loadSitesOfPages(
  { db, plugins }: Context,
  pageIds: readonly string[],
): Promise<Map<string, PageSite[]>> {
  const found: PageSite[] = [];
  for (const { sitesOfPages } of plugins)
    found.push(...((await sitesOfPages?.(db, pageIds)) ?? []));
  return groupBy(found, ({ pageId }) => pageId);
}

/** Says why a site may not show a page of this type and template. */
export function siteLimit(
  { cmsSite, lineage }: PageScope,
  templateId: string,
  site: { key: string; name: string },
): string | undefined {
  const excludes = ({ sites }: { sites: readonly string[] }): boolean =>
    sites.length > 0 && !sites.includes(site.key);
  if (lineage.some(excludes))
    return `${site.name} does not take pages of the type ${lineage[0]?.name}.`;
  const template = cmsSite.pageTemplates.find(({ id }) => id === templateId);
  return template && excludes(template)
    ? `${site.name} does not take the template ${template.description}.`
    : undefined;
}

import { sql } from 'kysely';
import { loadDefaultErrorPages } from '../../modules/navigation/errorPages';
import type { LiveNode } from '../../modules/navigation/liveTree';
import { loadSites } from '../../modules/navigation/site';
import type { Database } from '../../platform/database/connect';
import { LiveSite } from '../siteTree';
import type { Grounds } from './Gate';

async function loadLiveSites(db: Database): Promise<LiveSite[]> {
  const sites = await loadSites(db);
  const navigations = await db.selectFrom('liveNavigations').selectAll().execute();
  const withAliases = await db
    .selectFrom('sites')
    .select('id')
    .where(sql<boolean>`exists (select from aliases where site_id = sites.id)`)
    .execute();
  return sites.map((site) => {
    const nodes = navigations.find(({ siteId }) => siteId === site.id)?.nodes ?? [];
    const hasAliases = withAliases.some(({ id }) => id === site.id);
    return new LiveSite(site, nodes as LiveNode[], hasAliases);
  });
}

export async function loadGrounds(db: Database): Promise<Grounds> {
  const sites = await loadLiveSites(db);
  const limits = await db
    .selectFrom('readerLimits')
    .select(['itemId', 'groupIds'])
    .where('kind', 'in', ['site', 'node'])
    .execute();
  return {
    sites,
    defaultErrorPages: await loadDefaultErrorPages(db),
    readers: new Map(limits.map(({ itemId, groupIds }) => [itemId, groupIds])),
  };
}

import { domainToASCII } from 'node:url';
import type { Selectable } from 'kysely';
import type { Database, Tables } from '../../platform/database/connect';
import { isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineQuery } from '../../platform/operations';
import { filterShown } from './nodeAccess';

export type Site = Selectable<Tables['sites']>;

export const handlings = ['error', 'redirect', 'switch', 'ignore'] as const;
export const untranslatedChoices = ['fallback', 'notFound'] as const;

/** A host as sites store it: ASCII, in lower case, with no port or last dot. Empty if it is none. */
export function canonicalHost(host: string): string {
  const name = host.trim().replace(/:\d*$/, '').replace(/\.$/, '');
  return /[\s/\\@?#]/.test(name) ? '' : domainToASCII(name);
}

export function loadSites(db: Database): Promise<Site[]> {
  return db.selectFrom('sites').selectAll().orderBy('position').execute();
}

/** Changes to a site and its tree take turns, which keeps the tree a tree. */
export async function lockSite(db: Database, id: string): Promise<Site> {
  const site =
    isUuid(id) &&
    (await db
      .selectFrom('sites')
      .selectAll()
      .where('id', '=', id)
      .forNoKeyUpdate()
      .executeTakeFirst());
  if (!site)
    throw new WaystationError('NOT_FOUND', 'This site does not exist. It may have been deleted.');
  return site;
}

export const listSites = defineQuery({
  permission: 'navigation.read',
  run: async (context) => filterShown(context, await loadSites(context.db)),
});

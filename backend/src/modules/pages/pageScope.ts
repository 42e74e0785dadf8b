import {
  fieldsOfType,
  htmlRuleFor,
  lineageOf,
  type CmsSite,
  type ContentType,
  type PageModel,
} from '@waystation/content';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { fixedQuery } from '../../platform/database/fixedQuery';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import type { FieldScope } from '../contentTypes/fieldValues';
import { dataSourcesOf, type DataSource } from '../design/dataSources';
import { loadLiveDesign } from '../design/liveDesign';

/** All that is needed to read and judge the pages of one type. */
export interface PageScope extends PageModel, FieldScope {
  /** The type, then those that it inherits from. */
  lineage: readonly ContentType[];
  dataSources: readonly DataSource[];
}

/** Gives the scope of a type, by its key. */
export type PageScopes = (type: string) => PageScope;

export function pageScopes(
  plugins: Context['plugins'],
  cmsSite: CmsSite,
  types: readonly ContentType[],
): PageScopes {
  const shared = {
    cmsSite,
    htmlRule: htmlRuleFor(cmsSite),
    fieldTypes: fieldTypesOf(plugins),
    dataSources: dataSourcesOf(plugins),
  };
  const scopes = new Map<string, PageScope>();
  return (type) => {
    const scope = scopes.get(type) ?? {
      ...shared,
      lineage: lineageOf(types, type),
      fields: fieldsOfType(types, type),
    };
    scopes.set(type, scope);
    return scope;
  };
}

const groundsQuery = fixedQuery(
  () => sql<{ fingerprint: string; types: ContentType[] }>`
    select fingerprint, (
      select json_agg(json_build_object('key', key, 'name', name, 'kind', kind, 'parent', parent,
        'sites', sites, 'ownFields', own_fields) order by name, key)
      from content_types) as types
    from live_designs`,
);

/** In one query, since every save waits for it. */
export async function loadPageScopes({
  db,
  plugins = [],
}: Pick<Context, 'db'> & Partial<Context>): Promise<PageScopes> {
  const { fingerprint, types = [] } = (await db.executeQuery(groundsQuery(db))).rows[0] ?? {};
  return pageScopes(plugins, (await loadLiveDesign(db, fingerprint)).cmsSite, types);
}

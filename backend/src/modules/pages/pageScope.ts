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

interface Grounds {
  fingerprint: string;
  types: ContentType[];
}

/** What `scopesFrom` takes, as a column for a query that is being made anyway. */
export const scopeGrounds = sql<Grounds>`(
  select json_build_object('fingerprint', fingerprint, 'types', (
    select json_agg(json_build_object('key', key, 'name', name, 'kind', kind, 'parent', parent,
      'sites', sites, 'ownFields', own_fields) order by name, key)
    from content_types))
  from live_designs)`.as('grounds');

type Reading = Pick<Context, 'db'> & Partial<Context>;

export async function scopesFrom(
  { db, plugins = [] }: Reading,
  { fingerprint, types }: Grounds,
): Promise<PageScopes> {
  return pageScopes(plugins, (await loadLiveDesign(db, fingerprint)).cmsSite, types);
}

export async function loadPageScopes(context: Reading): Promise<PageScopes> {
  const { grounds } = await context.db.selectNoFrom(scopeGrounds).executeTakeFirstOrThrow();
  return scopesFrom(context, grounds);
}

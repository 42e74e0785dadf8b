import {
  fieldsOfType,
  htmlRuleFor,
  lineageOf,
  type CmsSite,
  type ContentType,
  type PageModel,
} from '@waystation/content';
import type { Context } from '../../platform/context';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import type { FieldScope } from '../contentTypes/fieldValues';
import { loadContentTypes } from '../contentTypes/readTypes';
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
  const scopeOf: PageScopes = (type) => ({
    ...shared,
    lineage: lineageOf(types, type),
    fields: fieldsOfType(types, type),
  });
  const scopes = new Map(types.map(({ key }) => [key, scopeOf(key)]));
  return (type) => scopes.get(type) ?? scopeOf(type);
}

export async function loadPageScopes({
  db,
  plugins = [],
}: Pick<Context, 'db'> & Partial<Context>): Promise<PageScopes> {
  return pageScopes(plugins, (await loadLiveDesign(db)).cmsSite, await loadContentTypes(db));
}

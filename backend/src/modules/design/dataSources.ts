import type { Field, FieldValues } from '@waystation/content';
import type { Expression, SqlBool } from 'kysely';
import type { Database } from '../../platform/database/connect';
import { defineQuery } from '../../platform/operations';
import type { Plugin } from '../../platform/plugin';

export interface DataRequest {
  db: Database;
  /** The page that has the element. */
  pageId: string;
  /** Absent for a page that is shown on no site. */
  siteId?: string;
  /** The locale that is shown, then those that it falls back to. */
  locales: readonly string[];
  /** The attributes of `<DataSource>`, with what the editor chose laid over them. */
  settings: FieldValues;
  /** A condition on a column of page ids, with which a list fills up with what the visitor may read. */
  mayRead(column: string): Expression<SqlBool>;
}

/** Plain JSON, which the element's template gets in `items`. */
export interface DataItem extends Record<string, unknown> {
  /** The item gets this page's `url`, and is left out while visitors cannot open it. */
  pageId?: string;
  /** The item gets this document as `image`. It has to be assigned to the site, or used by a page of it. */
  imageId?: string;
}

/** What Static and Dynamic elements list. Anyone may see what it gives, so it must give no draft. */
export interface DataSource {
  /** What `<DataSource name>` calls it. */
  name: string;
  /** What an editor may choose for each element. */
  settings?: readonly Field[];
  load(request: DataRequest): Promise<DataItem[]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * @example
     * dataSources: [{ name: 'terms', load: ({ db }) => db.selectFrom('terms').select('text').execute() }]
     */
    dataSources?: readonly DataSource[];
  }
}

export function dataSourcesOf(plugins: readonly Plugin[]): DataSource[] {
  return plugins.flatMap(({ dataSources = [] }) => dataSources);
}

export const listDataSources = defineQuery({
  permission: 'content-types.read',
  run: async ({ plugins }) => dataSourcesOf(plugins),
});

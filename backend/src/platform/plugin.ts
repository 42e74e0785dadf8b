import type { ObjectShape } from 'yup';
import type { Context } from './context';
import type { Migration } from './database/migrate';
import type { SchemaBuilder } from './graphql/buildSchema';
import type { Route } from './http/routes';
import type { Job } from './jobs';

/** A feature of the backend. Modules add the extension points that they own to this interface. */
export interface Plugin {
  /** Keys the plugin's migrations and jobs in the database, so it must never change. */
  name: string;
  /** Run once each, in order. Add to the end, and never edit one that has been released. */
  migrations?: readonly Migration[];
  /** The settings that the plugin adds to the config, as Yup schemas by name. */
  configShape?: ObjectShape;
  /** Adds types and fields to the schema, through Pothos. Resolvers should only call operations. */
  graphql?: (builder: SchemaBuilder) => void;
  /** HTTP routes on the portal's port. */
  routes?: readonly Route[];
  /** Background work by name. The queue knows each as `<plugin name>.<job name>`. */
  jobs?: Readonly<Record<string, Job>>;
  /** Runs at every start, after the migrations, in one process at a time. */
  prepare?: (context: Context) => Promise<void>;
}

/**
 * Declares a backend plugin, to be listed in `waystation.config.ts`.
 *
 * @example
 * export const glossary = definePlugin({
 *   name: 'glossary',
 *   migrations: [{ name: 'create-terms', sql: 'create table terms (id uuid primary key)' }],
 * });
 */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}

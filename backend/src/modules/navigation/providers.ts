import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';

export interface ProvidedNode {
  /** What `find_node` knows it by. */
  key: string;
  label: string;
  /** Of the label, where it is not in the locale that was asked for. */
  locale?: string;
  externalId?: string;
  /** A page of the site. The node is absent for a visitor who may not read it. */
  pageId?: string;
  /** A path or a whole address, where it has no page. */
  url?: string;
  children?: readonly ProvidedNode[];
}

export interface NodeQuestion {
  db: Database;
  /** The site's key. */
  site: string;
  /** The locale that is asked for, and then its fallbacks. */
  locales: readonly string[];
  /** The node for which an editor chose the provider. */
  node: { id: string; key: string; externalId: string | null };
}

/** Supplies nodes, which follow the own children of any node for which an editor chooses it. */
export interface NavigationProvider {
  name: string;
  /** What editors choose it by. */
  title: string;
  /** Asked again after anything is published, or `context.changes.announce(db, 'pages')`. */
  load(question: NodeQuestion): readonly ProvidedNode[] | Promise<readonly ProvidedNode[]>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * @example
     * navigationProviders: [{
     *   name: 'shop', title: 'Shop categories',
     *   load: () => [{ key: 'chairs', label: 'Chairs', url: 'https://shop.example.com/chairs' }],
     * }]
     */
    navigationProviders?: readonly NavigationProvider[];
  }
}

/** Of one provider for one node, at all levels together. Further ones are left out. */
export const maxProvidedNodes = 1000;

export function providersOf({ plugins }: Context): NavigationProvider[] {
  return plugins.flatMap(({ navigationProviders = [] }) => navigationProviders);
}

export function requireProvider(context: Context, name: string): void {
  if (!providersOf(context).some((provider) => provider.name === name))
    throw invalidField('provider', `No plugin supplies nodes as ${quoted(name)}.`);
}

export const listProviders = defineQuery({
  permission: 'navigation.read',
  run: async (context) => providersOf(context),
});

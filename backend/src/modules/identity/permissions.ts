import { invalidField } from '../../platform/errors';
import { defineQuery } from '../../platform/operations';
import type { Plugin } from '../../platform/plugin';
import type { Role } from './roles';

export interface PermissionDefinition {
  /** What it lets someone do, such as "Edit pages". */
  title: string;
  /** The built-in roles that have it. Administrators always do. */
  roles: readonly Role[];
  /**
   * Access rules give and take it, item by item. Whoever has it on any item gets into the operations
   * that name it, so those have to check their items with `requireAccess` or `isAccessible`.
   */
  byItem?: boolean;
  /** Someone who is limited to locales has it in those alone. */
  byLocale?: boolean;
  /** Permissions that it is of no use without. A custom role or a token gets them along with it. */
  needs?: readonly string[];
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * The permissions that the plugin's operations name. One that no plugin declares is held by no user.
     *
     * @example permissions: { 'glossary.edit': { title: 'Edit the glossary', roles: ['editor'] } }
     */
    permissions?: Readonly<Record<string, PermissionDefinition>>;
  }
}

export type Permissions = ReadonlyMap<string, PermissionDefinition>;

/** Comes with every role, custom ones included, and with every token. */
export const usePortal = 'portal.use';

const declared = new WeakMap<readonly Plugin[], Permissions>();

export function declaredPermissions(plugins: readonly Plugin[]): Permissions {
  const permissions =
    declared.get(plugins) ??
    new Map(plugins.flatMap((plugin) => Object.entries(plugin.permissions ?? {})));
  declared.set(plugins, permissions);
  return permissions;
}

export function forgetPermissions(plugins: readonly Plugin[]): void {
  declared.delete(plugins);
}

export type DeclaredPermission = PermissionDefinition & { key: string };

export const listPermissions = defineQuery({
  permission: usePortal,
  run: async ({ plugins }): Promise<DeclaredPermission[]> =>
    [...declaredPermissions(plugins)].map(([key, definition]) => ({ key, ...definition })),
});

/** Adds what the permissions need, and refuses one that no plugin declares. */
export function withNeededPermissions(
  plugins: readonly Plugin[],
  keys: readonly string[],
): string[] {
  const permissions = declaredPermissions(plugins);
  const wanted = new Set(keys);
  for (const key of wanted) {
    const definition = permissions.get(key);
    if (!definition) throw invalidField('permissions', `There is no permission "${key}".`);
    for (const needed of definition.needs ?? []) wanted.add(needed);
  }
  return [...permissions.keys()].filter((key) => wanted.has(key));
}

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

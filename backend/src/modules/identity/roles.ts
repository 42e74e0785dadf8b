import type { Actor } from '../../platform/context';
import { defineQuery } from '../../platform/operations';
import type { Plugin } from '../../platform/plugin';

export const roles = {
  administrator: {
    title: 'Administrator',
    description: 'Does everything, and manages people, locales and sites.',
  },
  editor: { title: 'Editor', description: 'Writes and publishes pages, navigation and reviews.' },
  approver: { title: 'Approver', description: 'Reads and publishes what others wrote.' },
  translator: { title: 'Translator', description: 'Writes translations for review.' },
  'translation-reviewer': {
    title: 'Translation reviewer',
    description: 'Writes, approves and rejects translations.',
  },
  'plugin-publisher': { title: 'Plugin publisher', description: 'Publishes pilets to the feed.' },
} as const;

export type Role = keyof typeof roles;

export const allRoles = Object.keys(roles) as Role[];

export const listRoles = defineQuery({ permission: 'portal.use', run: async () => allRoles });

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * The permissions that the plugin's operations name, each with the roles that have it.
     * Administrators have them all. One that no plugin declares is held by no user.
     */
    permissions?: Readonly<Record<string, readonly Role[]>>;
  }
}

export function permissionsOf(plugins: readonly Plugin[], held: readonly string[]): string[] {
  const isAdministrator = held.includes('administrator');
  return plugins
    .flatMap((plugin) => Object.entries(plugin.permissions ?? {}))
    .filter(([, granted]) => isAdministrator || granted.some((role) => held.includes(role)))
    .map(([permission]) => permission);
}

/** A signed-in person, as the shell knows them. */
export interface Viewer {
  id: string;
  username: string;
  displayName: string;
  roles: string[];
  permissions: string[];
}

export function viewerOf(
  plugins: readonly Plugin[],
  { id, username, displayName, roles }: Omit<Viewer, 'permissions'>,
): Viewer {
  return { id, username, displayName, roles, permissions: permissionsOf(plugins, roles) };
}

export function actorOf({ id, displayName, permissions }: Viewer): Actor {
  return { id, name: displayName, can: (permission) => permissions.includes(permission) };
}

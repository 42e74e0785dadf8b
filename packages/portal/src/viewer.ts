import { Store, useStore } from '@waystation/ui';

/** The person who is signed in. */
export interface Viewer {
  id: string;
  username: string;
  displayName: string;
  roles: readonly string[];
  /** Those that they have on at least one item. */
  permissions: readonly string[];
  /** The locales that they are limited to, if any. */
  locales: readonly string[];
  /** Whether what they may do differs by item or by locale. */
  isRestricted: boolean;
}

export const currentViewer = new Store<Viewer | null>(null);

/** Set when the server stops accepting the sign-in. The viewer stays, and so does their station. */
export const signInExpired = new Store(false);

function signedIn(viewer: Viewer | null): Viewer {
  if (!viewer) throw new Error('Nobody is signed in. Pilets load only after someone has.');
  return viewer;
}

/** For a pilet's `setup`. Components use `useViewer`. */
export function getViewer(): Viewer {
  return signedIn(currentViewer.get());
}

export function useViewer(): Viewer {
  return signedIn(useStore(currentViewer));
}

export function hasPermissions(viewer: Viewer, permissions: readonly string[] = []): boolean {
  return permissions.every((permission) => viewer.permissions.includes(permission));
}

/**
 * Whether the viewer has all the permissions, on at least one item. It decides what to show; the
 * server decides what is allowed.
 *
 * @example const canEdit = usePermission('reviews.edit');
 */
export function usePermission(...permissions: string[]): boolean {
  return hasPermissions(useViewer(), permissions);
}

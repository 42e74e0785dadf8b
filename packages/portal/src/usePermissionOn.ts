import { useQuery } from '@tanstack/react-query';
import { graphql } from './graphql';
import { request } from './request';
import { useViewer } from './viewer';

const permissionsDocument = graphql(`
  query PermissionsOn($id: ID!, $locale: String) {
    permissionsOn(itemId: $id, locale: $locale)
  }
`);

/**
 * `usePermission` for one item, and for the locale that would change. It asks the server only for
 * someone whom an access rule or a limit to locales concerns, and is hopeful until the answer is there.
 *
 * @example const canEdit = usePermissionOn({ id: note.id, locale }, 'notes.edit');
 */
export function usePermissionOn(
  { id, locale }: { id: string; locale?: string },
  ...permissions: string[]
): boolean {
  const viewer = useViewer();
  const { data } = useQuery({
    queryKey: ['permissions-on', id, locale],
    queryFn: async () => (await request(permissionsDocument, { id, locale })).permissionsOn,
    enabled: Boolean(viewer.isRestricted),
    meta: { follows: ['navigation'] },
  });
  const held = (viewer.isRestricted && data) || viewer.permissions;
  return permissions.every((permission) => held.includes(permission));
}

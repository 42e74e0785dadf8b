import { useQuery } from '@tanstack/react-query';
import { usePermission, useRouteParam } from '@waystation/portal';
import { Details, Notice } from '@waystation/ui';
import { Contact, Copy, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, withQuery } from '../paths';
import { RoleFields, roleSchema } from './RoleFields';
import { deleteRole, roleQuery, updateRole } from './rolesApi';

export function RoleDetails(): ReactNode {
  const key = useRouteParam('roleKey');
  const isBuiltIn = useQuery(roleQuery(key)).data?.isBuiltIn;
  const canSeeUsers = usePermission('users.manage');

  return (
    <Details
      noun="role"
      query={roleQuery(key)}
      title={(role) => role.title}
      values={({ title, description, permissions }) => ({ title, description, permissions })}
      schema={roleSchema}
      save={(changes, baseRevision) => updateRole({ key, baseRevision, ...changes })}
      isReadOnly={isBuiltIn}
      actions={(role) => [
        { label: 'Duplicate', icon: <Copy />, href: withQuery(paths.createRole, { from: key }) },
        canSeeUsers && {
          label: 'Who has it',
          icon: <Contact />,
          href: withQuery(paths.users, { role: key }),
        },
        !isBuiltIn && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${role.title}”?`,
            message: 'This cannot be undone.',
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteRole(key),
          unsavedWork: 'discard',
          doneMessage: 'Role deleted',
          redirectTo: paths.roles,
        },
      ]}
      facts={() => [{ label: 'Key', value: key }]}
    >
      {isBuiltIn && (
        <Notice>A built-in role stays as it is. Duplicate it, and change the copy.</Notice>
      )}
      <RoleFields />
    </Details>
  );
}

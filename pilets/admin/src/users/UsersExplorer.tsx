import { Explorer, Muted, RelativeTime } from '@waystation/ui';
import { UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, userPath } from '../paths';
import { titlesOf, useRoleOptions } from '../roles/rolesApi';
import { StatusBadge, statuses } from './StatusBadge';
import { useGroupOptions } from './useGroupOptions';
import { heldRoles, listUsers, type User } from './usersApi';

const statusOptions = Object.entries(statuses).map(([value, { label }]) => ({ value, label }));

export function UsersExplorer(): ReactNode {
  const groups = useGroupOptions();
  return (
    <Explorer
      title="Users"
      noun={{ one: 'user', other: 'users' }}
      queryKey={['identity', 'users']}
      load={listUsers}
      filters={[
        { name: 'role', label: 'Role', options: useRoleOptions() },
        { name: 'group', label: 'Group', options: groups },
        { name: 'status', label: 'Status', options: statusOptions },
      ]}
      toFilter={({ search, role, group, status }) => ({
        search,
        role,
        groupId: group,
        status: status as User['status'] | undefined,
      })}
      defaultSort={{ by: 'NAME', direction: 'ASC' }}
      rowHref={({ id }) => userPath(id)}
      columns={[
        {
          header: 'Name',
          width: '2fr',
          sortBy: 'NAME',
          cell: ({ displayName }) => <bdi>{displayName}</bdi>,
        },
        { header: 'Username', width: '2fr', sortBy: 'USERNAME', cell: ({ username }) => username },
        {
          header: 'Roles',
          width: '2fr',
          cell: (user) => titlesOf(heldRoles(user)) || <Muted>None</Muted>,
        },
        {
          header: 'Groups',
          width: '2fr',
          cell: (user) => user.groups.map(({ name }) => name).join(', '),
        },
        {
          header: 'Last sign-in',
          width: 140,
          sortBy: 'LAST_SIGNED_IN_AT',
          firstDirection: 'DESC',
          cell: ({ lastSignedInAt }) =>
            lastSignedInAt ? <RelativeTime value={lastSignedInAt} /> : <Muted>Never</Muted>,
        },
        { header: 'Status', width: 110, cell: ({ status }) => <StatusBadge status={status} /> },
      ]}
      actions={[{ label: 'Invite', icon: <UserPlus />, href: paths.inviteUser, isPrimary: true }]}
    />
  );
}

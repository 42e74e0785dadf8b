import { Badge, Explorer, Muted } from '@waystation/ui';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, userPath } from './paths';
import { listUsers, useRoleOptions } from './usersApi';

export function UsersExplorer(): ReactNode {
  return (
    <Explorer
      title="Users"
      noun={{ one: 'user', other: 'users' }}
      queryKey={['users']}
      load={listUsers}
      filters={[{ name: 'role', label: 'Role', options: useRoleOptions() }]}
      toFilter={({ search, role }) => ({ search, role })}
      defaultSort={{ by: 'NAME', direction: 'ASC' }}
      rowHref={({ id }) => userPath(id)}
      columns={[
        {
          header: 'Name',
          width: '2fr',
          sortBy: 'NAME',
          cell: ({ displayName }) => <bdi>{displayName}</bdi>,
        },
        { header: 'User name', width: '2fr', sortBy: 'USERNAME', cell: ({ username }) => username },
        {
          header: 'Roles',
          width: '3fr',
          cell: ({ roles }) => roles.map(({ title }) => title).join(', ') || <Muted>None</Muted>,
        },
        {
          header: 'Status',
          width: 120,
          cell: ({ isDisabled }) =>
            isDisabled ? <Badge>Disabled</Badge> : <Badge tone="success">Active</Badge>,
        },
      ]}
      actions={[{ label: 'New user', icon: <Plus />, href: paths.createUser, isPrimary: true }]}
    />
  );
}

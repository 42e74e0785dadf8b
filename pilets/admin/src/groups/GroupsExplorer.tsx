import { Explorer, Muted } from '@waystation/ui';
import { Plus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { groupPath, paths } from '../paths';
import { titlesOf } from '../roles/rolesApi';
import { listGroups } from './groupsApi';

export function GroupsExplorer(): ReactNode {
  return (
    <Explorer
      title="Groups"
      noun={{ one: 'group', other: 'groups' }}
      queryKey={['identity', 'groups']}
      load={listGroups}
      toFilter={({ search }) => ({ search })}
      defaultSort={{ by: 'NAME', direction: 'ASC' }}
      rowHref={({ id }) => groupPath(id)}
      columns={[
        { header: 'Name', width: '2fr', sortBy: 'NAME', cell: ({ name }) => <bdi>{name}</bdi> },
        {
          header: 'Description',
          width: '3fr',
          cell: ({ description }) => <bdi>{description}</bdi>,
        },
        {
          header: 'Roles',
          width: '2fr',
          cell: ({ roles }) => titlesOf(roles) || <Muted>None</Muted>,
        },
        {
          header: 'Members',
          width: 110,
          align: 'end',
          cell: ({ memberCount }) => memberCount.toLocaleString('en'),
        },
      ]}
      actions={[{ label: 'New group', icon: <Plus />, href: paths.createGroup, isPrimary: true }]}
      empty={{
        icon: <Users />,
        children:
          'A group gives roles and access to a team, or lets visitors read protected pages.',
      }}
    />
  );
}

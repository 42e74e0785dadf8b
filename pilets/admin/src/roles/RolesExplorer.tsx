import { Badge, Explorer, listOf } from '@waystation/ui';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths, rolePath } from '../paths';
import { listRoles } from './rolesApi';

export function RolesExplorer(): ReactNode {
  return (
    <Explorer
      title="Roles"
      noun={{ one: 'role', other: 'roles' }}
      queryKey={['identity', 'roles']}
      load={async (request) =>
        listOf(
          (await listRoles()).map((role) => ({ ...role, id: role.key })),
          request,
        )
      }
      toFilter={() => ({})}
      isSearchable={false}
      rowHref={({ key }) => rolePath(key)}
      columns={[
        { header: 'Name', cell: ({ title }) => <bdi>{title}</bdi> },
        {
          header: 'Description',
          width: '3fr',
          cell: ({ description }) => <bdi>{description}</bdi>,
        },
        {
          header: 'Kind',
          width: 120,
          cell: ({ isBuiltIn }) =>
            isBuiltIn ? <Badge>Built in</Badge> : <Badge tone="info">Custom</Badge>,
        },
      ]}
      actions={[{ label: 'New role', icon: <Plus />, href: paths.createRole, isPrimary: true }]}
    />
  );
}

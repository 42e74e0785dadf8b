import { useQuery } from '@tanstack/react-query';
import { Create, Loaded } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { paths, rolePath } from '../paths';
import { RoleFields, roleSchema } from './RoleFields';
import { createRole, rolesQuery } from './rolesApi';

export function RoleCreate(): ReactNode {
  const [params] = useSearchParams();
  return (
    <Loaded query={useQuery(rolesQuery)}>
      {(roles) => {
        const original = roles.find(({ key }) => key === params.get('from'));
        return (
          <Create
            title="New role"
            submitLabel="Create role"
            initialValues={{
              title: original ? `Copy of ${original.title}` : '',
              description: '',
              permissions: original?.permissions ?? [],
            }}
            schema={roleSchema}
            create={createRole}
            redirectTo={({ key }) => rolePath(key)}
            cancelHref={paths.roles}
          >
            <RoleFields isNew />
          </Create>
        );
      }}
    </Loaded>
  );
}

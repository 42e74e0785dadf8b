import { Create } from '@waystation/ui';
import type { ReactNode } from 'react';
import { groupPath, paths } from '../paths';
import { GroupFields, groupSchema } from './GroupFields';
import { createGroup } from './groupsApi';

export function GroupCreate(): ReactNode {
  return (
    <Create
      title="New group"
      submitLabel="Create group"
      initialValues={{ name: '', description: '', roles: [] as string[] }}
      schema={groupSchema}
      create={createGroup}
      redirectTo={({ id }) => groupPath(id)}
      cancelHref={paths.groups}
    >
      <GroupFields isNew />
    </Create>
  );
}

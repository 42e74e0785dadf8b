import { TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { PermissionsField } from './PermissionsField';

export const roleSchema = object({ title: string().trim().required('Enter a name.') });

export function RoleFields({ isNew = false }: { isNew?: boolean }): ReactNode {
  return (
    <>
      <TextField name="title" label="Name" isRequired autoFocus={isNew} />
      <TextField
        name="description"
        label="Description"
        help="Shown to whoever gives out the role."
      />
      <PermissionsField
        name="permissions"
        label="Permissions"
        help="Ticking one also ticks what it needs."
      />
    </>
  );
}

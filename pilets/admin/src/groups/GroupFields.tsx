import { CheckboxGroupField, TextField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { useRoleOptions } from '../roles/rolesApi';

export const groupSchema = object({ name: string().trim().required('Enter a name.') });

export function GroupFields({ isNew = false }: { isNew?: boolean }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" isRequired autoFocus={isNew} />
      <TextField name="description" label="Description" />
      <CheckboxGroupField
        name="roles"
        label="Roles"
        help="Every member has these. Give none to a group of visitors, or to one that works in some places only."
        options={useRoleOptions()}
      />
    </>
  );
}

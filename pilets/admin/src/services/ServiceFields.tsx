import { useQuery } from '@tanstack/react-query';
import { CheckboxGroupField, TextField, type Option } from '@waystation/ui';
import type { ReactNode } from 'react';
import { rolesQuery } from '../roles/rolesApi';

/** Administrators need no role, and a custom role lists its permissions itself. */
export function useCallerRoles(): Option[] {
  return (useQuery(rolesQuery).data ?? [])
    .filter(({ key, isBuiltIn }) => isBuiltIn && key !== 'administrator')
    .map(({ key, title }) => ({ value: key, label: title }));
}

export function ServiceFields({ isNew = false }: { isNew?: boolean }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" isRequired autoFocus={isNew} />
      {isNew && (
        <TextField
          name="key"
          label="Key"
          dir="ltr"
          help="What pilets call it by, such as “movies”. Its team will tell you. It cannot be changed."
          isRequired
        />
      )}
      <TextField
        name="url"
        label="Address"
        dir="ltr"
        placeholder="https://"
        help="As the server reaches it. Browsers never see it, so it can be on a private network."
        isRequired
      />
      <CheckboxGroupField
        name="roles"
        label="Roles that may use it"
        help="Administrators always may. For a role of your own, tick the service under Settings → Roles."
        options={useCallerRoles()}
      />
    </>
  );
}

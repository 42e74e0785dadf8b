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

export function AddressField({ autoFocus }: { autoFocus?: boolean }): ReactNode {
  return (
    <TextField
      name="url"
      label="Address"
      dir="ltr"
      placeholder="https://"
      help="As the server reaches it. It can be on a private network."
      autoFocus={autoFocus}
      isRequired
    />
  );
}

export function RolesField(): ReactNode {
  return (
    <CheckboxGroupField
      name="roles"
      label="Roles that may use it"
      help="Administrators always may. For a role of your own, tick the service under Settings → Roles."
      options={useCallerRoles()}
    />
  );
}

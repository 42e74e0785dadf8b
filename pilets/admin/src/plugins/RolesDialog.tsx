import { CheckboxGroupField, FormDialog } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useRoleOptions } from '../roles/rolesApi';
import { updatePilet, type Pilet } from './pluginsApi';

interface RolesDialogProps {
  pilet: Pilet;
  onClose: () => void;
}

export function RolesDialog({ pilet: { name, roles }, onClose }: RolesDialogProps): ReactNode {
  const options = useRoleOptions().map(({ value, label }) => ({ value, label }));
  const stillExists = (key: string): boolean => options.some(({ value }) => value === key);
  return (
    <FormDialog
      title="Who loads this plugin"
      submitLabel="Save"
      initialValues={{ roles }}
      isDisabled={options.length === 0}
      onSubmit={(values) => updatePilet({ name, roles: values.roles.filter(stillExists) })}
      onClose={onClose}
    >
      <CheckboxGroupField
        name="roles"
        label="Roles"
        help="Administrators always do. With none ticked, everyone does."
        options={options}
      />
    </FormDialog>
  );
}

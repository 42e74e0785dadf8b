import { CheckboxGroupField, FormDialog, TextAreaField } from '@waystation/ui';
import type { ReactNode } from 'react';
import { object, string } from 'yup';
import { useRoleOptions } from '../roles/rolesApi';
import styles from './plugins.module.css';
import { updatePilet, type Pilet } from './pluginsApi';

interface DialogProps {
  pilet: Pilet;
  onClose: () => void;
}

const parseConfig = (text = ''): unknown => JSON.parse(text.trim() || '{}');

const configSchema = object({
  config: string().test('json', (text, { createError }) => {
    try {
      const config = parseConfig(text);
      if (config instanceof Object && !Array.isArray(config)) return true;
      return createError({ message: 'Enter a JSON object, such as {"pageSize": 20}.' });
    } catch (error) {
      return createError({ message: () => `${(error as Error).message}.` });
    }
  }),
});

/** It is saved from a dialog, since every change starts the pilet again in all open portals. */
export function ConfigDialog({ pilet: { name, config }, onClose }: DialogProps): ReactNode {
  return (
    <FormDialog
      title="Edit the config"
      submitLabel="Save"
      initialValues={{ config: JSON.stringify(config, undefined, 2) }}
      schema={configSchema}
      onSubmit={(values) => updatePilet({ name, config: parseConfig(values.config) as object })}
      onClose={onClose}
    >
      <div className={styles.json}>
        <TextAreaField
          name="config"
          label="Config, as JSON"
          help="Everyone who loads the plugin can read it, so it is no place for secrets."
          rows={8}
          dir="ltr"
          autoFocus
        />
      </div>
    </FormDialog>
  );
}

export function RolesDialog({ pilet: { name, roles }, onClose }: DialogProps): ReactNode {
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

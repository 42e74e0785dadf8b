import { FormDialog, formikField, Muted } from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import { areValid, blankSetting, configOf, settingsOf, type Setting } from './configSettings';
import { updatePilet, type Pilet } from './pluginsApi';
import { SettingsInput } from './SettingsInput';

const schema = object({
  settings: mixed<Setting[]>().test('settings', 'Correct the marked settings.', (all = []) =>
    areValid(all),
  ),
});

const SettingsField = formikField(SettingsInput);

/** It is saved from a dialog, since every change starts the pilet again in all open portals. */
export function ConfigDialog({ pilet, onClose }: { pilet: Pilet; onClose: () => void }): ReactNode {
  const stored = settingsOf(pilet.config);
  return (
    <FormDialog
      title="Edit the config"
      submitLabel="Save"
      size="wide"
      initialValues={{ settings: stored.length > 0 ? stored : [blankSetting()] }}
      schema={schema}
      onSubmit={({ settings }) => updatePilet({ name: pilet.name, config: configOf(settings) })}
      onClose={onClose}
    >
      <Muted>Everyone who loads the plugin can read these, so they are no place for secrets.</Muted>
      <SettingsField name="settings" label="Settings" />
    </FormDialog>
  );
}

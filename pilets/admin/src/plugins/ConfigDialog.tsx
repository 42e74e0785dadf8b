import {
  Button,
  FormDialog,
  formikField,
  IconButton,
  Muted,
  SelectInput,
  Stack,
  TextInput,
  type InputProps,
} from '@waystation/ui';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { mixed, object } from 'yup';
import {
  configOf,
  nameProblem,
  settingsOf,
  valueProblem,
  type Setting,
  type SettingKind,
} from './configSettings';
import styles from './plugins.module.css';
import { updatePilet, type Pilet } from './pluginsApi';

const kinds: { value: SettingKind; label: string }[] = [
  { value: 'text', label: 'Text' },
  { value: 'number', label: 'Number' },
  { value: 'boolean', label: 'Yes or no' },
  { value: 'json', label: 'List or object' },
];

const answers = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

const blank: Setting = { name: '', kind: 'text', text: '' };

const schema = object({
  settings: mixed<Setting[]>().test('settings', 'Correct the marked settings.', (all = []) =>
    all.every((setting) => !nameProblem(setting, all) && !valueProblem(setting)),
  ),
});

interface RowProps {
  setting: Setting;
  nameError?: string;
  valueError?: string;
  onChange: (setting: Setting) => void;
  onRemove: () => void;
}

function SettingRow({ setting, nameError, valueError, onChange, onRemove }: RowProps): ReactNode {
  const { name, kind, text } = setting;
  const value = {
    label: 'Value',
    value: text,
    error: valueError,
    onChange: (next: string | null) => onChange({ ...setting, text: next ?? '' }),
  };

  function changeKind(next: SettingKind): void {
    onChange({ name, kind: next, text: next === 'boolean' ? String(text === 'true') : text });
  }

  return (
    <div role="group" aria-label={name || 'New setting'} className={styles.setting}>
      <TextInput
        label="Name"
        dir="ltr"
        value={name}
        error={nameError}
        autoFocus={name === ''}
        onChange={(next) => onChange({ ...setting, name: next })}
      />
      <SelectInput
        label="Kind"
        options={kinds}
        value={kind}
        onChange={(next) => changeKind(next as SettingKind)}
      />
      {kind === 'boolean' ? <SelectInput {...value} options={answers} /> : <TextInput {...value} />}
      <IconButton variant="quiet" label="Remove" icon={<Trash2 />} onPress={onRemove} />
    </div>
  );
}

function SettingsInput({ label, value, error, onChange }: InputProps<Setting[]>): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <Stack gap={3}>
        {value.map((setting, index) => (
          <SettingRow
            key={index}
            setting={setting}
            nameError={error && nameProblem(setting, value)}
            valueError={error && valueProblem(setting)}
            onChange={(next) => onChange(value.with(index, next))}
            onRemove={() => onChange(value.toSpliced(index, 1))}
          />
        ))}
        <Stack direction="row">
          <Button icon={<Plus />} onPress={() => onChange([...value, { ...blank }])}>
            Add a setting
          </Button>
        </Stack>
      </Stack>
    </div>
  );
}

const SettingsField = formikField(SettingsInput);

/** It is saved from a dialog, since every change starts the pilet again in all open portals. */
export function ConfigDialog({ pilet, onClose }: { pilet: Pilet; onClose: () => void }): ReactNode {
  const stored = settingsOf(pilet.config);
  return (
    <FormDialog
      title="Edit the config"
      submitLabel="Save"
      size="wide"
      initialValues={{ settings: stored.length > 0 ? stored : [blank] }}
      schema={schema}
      onSubmit={({ settings }) => updatePilet({ name: pilet.name, config: configOf(settings) })}
      onClose={onClose}
    >
      <Muted>Everyone who loads the plugin can read these, so they are no place for secrets.</Muted>
      <SettingsField name="settings" label="Settings" />
    </FormDialog>
  );
}

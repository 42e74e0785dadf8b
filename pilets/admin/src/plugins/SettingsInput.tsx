import {
  Button,
  IconButton,
  SelectInput,
  Stack,
  TextAreaInput,
  TextInput,
  type InputProps,
} from '@waystation/ui';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  blankSetting,
  hasParts,
  problemsOf,
  withKind,
  type Setting,
  type SettingKind,
} from './configSettings';
import styles from './plugins.module.css';

const kinds: { value: SettingKind; label: string }[] = [
  { value: 'text', label: 'Text' },
  { value: 'number', label: 'Number' },
  { value: 'boolean', label: 'Yes or no' },
  { value: 'list', label: 'List' },
  { value: 'group', label: 'Group' },
  { value: 'nothing', label: 'Nothing' },
];

const answers = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

interface RowProps {
  label: string;
  setting: Setting;
  /** Absent in a list. */
  siblings?: readonly Setting[];
  /** Problems are marked only once saving has been tried, which sets this. */
  error?: string;
  onChange: (setting: Setting) => void;
  onRemove: () => void;
}

function SettingRow({ label, setting, siblings, error, onChange, onRemove }: RowProps): ReactNode {
  const { name, kind, text, parts } = setting;
  const problems = error ? problemsOf(setting, siblings) : {};
  const value = {
    label: 'Value',
    value: text,
    error: problems.value,
    onChange: (next: string | null) => onChange({ ...setting, text: next ?? '' }),
  };

  return (
    <div
      role="group"
      aria-label={label}
      className={styles.setting}
      data-item={!siblings || undefined}
    >
      {siblings && (
        <TextInput
          label="Name"
          dir="ltr"
          value={name}
          error={problems.name}
          autoFocus={name === ''}
          onChange={(next) => onChange({ ...setting, name: next })}
        />
      )}
      <SelectInput
        label="Kind"
        options={kinds}
        value={kind}
        onChange={(next) => onChange(withKind(setting, next as SettingKind))}
      />
      <div>
        {kind === 'text' && <TextAreaInput {...value} rows={1} />}
        {kind === 'number' && <TextInput {...value} />}
        {kind === 'boolean' && <SelectInput {...value} options={answers} />}
      </div>
      <IconButton label="Remove" icon={<Trash2 />} onPress={onRemove} />
      {hasParts(setting) && (
        <div className={styles.parts}>
          <SettingsInput
            label={`In ${label}`}
            value={parts}
            error={error}
            isList={kind === 'list'}
            onChange={(next) => onChange({ ...setting, parts: next })}
          />
        </div>
      )}
    </div>
  );
}

/** Named settings, or the items of a list. Each may hold more. */
export function SettingsInput({
  label,
  value,
  error,
  isList,
  onChange,
}: InputProps<Setting[]> & { isList?: boolean }): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <Stack gap={3}>
        {value.map((setting, index) => (
          <SettingRow
            key={index}
            label={isList ? `Item ${index + 1}` : setting.name || 'New setting'}
            setting={setting}
            siblings={isList ? undefined : value}
            error={error}
            onChange={(next) => onChange(value.with(index, next))}
            onRemove={() => onChange(value.toSpliced(index, 1))}
          />
        ))}
        <Stack direction="row">
          <Button size="small" icon={<Plus />} onPress={() => onChange([...value, blankSetting()])}>
            {isList ? 'Add an item' : 'Add a setting'}
          </Button>
        </Stack>
      </Stack>
    </div>
  );
}

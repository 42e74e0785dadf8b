import {
  ComboBoxField,
  FormDialog,
  RadioGroupField,
  SelectField,
  SwitchField,
  TextField,
  type Option,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { folded, hasWords } from '../hasWords';
import styles from './variations.module.css';
import { updateSettings, type VariationSettings } from './variationsApi';

interface Values extends Omit<
  VariationSettings,
  'weekday' | 'timeZone' | 'nextUpdateAt' | 'revision'
> {
  weekday: string | null;
  timeZone: Option | null;
}

export const weekdays = [
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
  'Sunday',
];

const modes = [
  { value: 'AUTOMATIC', label: 'At once' },
  { value: 'SCHEDULED', label: 'On a schedule' },
  { value: 'MANUAL', label: 'When someone presses “Update variations”' },
];

const timeOfDay = /^\s*([01]?\d|2[0-3])[:.]([0-5]\d)\s*$/;

const schema = object({
  timeOfDay: string().when('updateMode', {
    is: 'SCHEDULED',
    then: (time) => time.required('Enter a time.').matches(timeOfDay, 'Write it as 6:00 or 18:30.'),
  }),
});

const zoneOption = (value: string): Option => ({ value, label: value.replaceAll('_', ' ') });

async function searchZones(text: string): Promise<Option[]> {
  const isMatch = hasWords(text);
  return ['UTC', ...Intl.supportedValuesOf('timeZone')]
    .map(zoneOption)
    .filter(({ label }) => isMatch(folded(label)))
    .slice(0, 50);
}

function ScheduleFields(): ReactNode {
  const { values } = useFormikContext<Values>();
  if (values.updateMode !== 'SCHEDULED') return null;
  const days = weekdays.map((label, index) => ({ value: String(index + 1), label }));
  return (
    <div className={styles.schedule}>
      <SelectField name="weekday" label="Day" noneLabel="Every day" options={days} />
      <TextField name="timeOfDay" label="Time" />
      <ComboBoxField name="timeZone" label="Time zone" placeholder="UTC" search={searchZones} />
    </div>
  );
}

function valuesOf({
  nextUpdateAt,
  revision,
  weekday,
  timeZone,
  ...settings
}: VariationSettings): Values {
  // A schedule that is yet to be made starts in the person's own zone.
  const zone = nextUpdateAt ? timeZone : Intl.DateTimeFormat().resolvedOptions().timeZone;
  return { ...settings, weekday: weekday?.toString() ?? null, timeZone: zoneOption(zone) };
}

interface SettingsDialogProps {
  siteId: string;
  settings: VariationSettings;
  onClose: () => void;
}

export function SettingsDialog({ siteId, settings, onClose }: SettingsDialogProps): ReactNode {
  const [seen] = useState(settings);

  function save({ weekday, timeZone, timeOfDay: time, ...values }: Values): Promise<void> {
    const schedule = values.updateMode === 'SCHEDULED' && {
      weekday: weekday ? Number(weekday) : null,
      timeOfDay: time.replace(timeOfDay, '$1:$2').padStart(5, '0'),
      timeZone: timeZone?.value ?? 'UTC',
    };
    // Sending only what changed leaves alone what someone else has set meanwhile.
    const changes = Object.entries({ ...values, ...schedule }).filter(
      ([name, value]) => value !== seen[name as keyof VariationSettings],
    );
    return updateSettings({ siteId, baseRevision: seen.revision, ...Object.fromEntries(changes) });
  }

  return (
    <FormDialog
      title="How variations are updated"
      submitLabel="Save"
      initialValues={valuesOf(seen)}
      schema={schema}
      onSubmit={save}
      onClose={onClose}
    >
      <RadioGroupField
        name="updateMode"
        label="When a source is published, update its variations"
        help="Until then they keep the structure that they have. Updating never publishes."
        options={modes}
      />
      <ScheduleFields />
      <SwitchField
        name="recreatesDeleted"
        label="Recreate deleted variations"
        help="They come back as drafts, with their text."
      />
      <SwitchField
        name="copiesPictures"
        label="Copy pictures for each locale"
        help="A locale can then replace its copy. Otherwise all share the source’s."
      />
      <SwitchField
        name="notifiesTranslators"
        label="Notify the locale’s translators"
        help="When there is new or changed text for them."
      />
    </FormDialog>
  );
}

import {
  CheckboxField,
  FormDialog,
  Muted,
  RadioGroupField,
  usePreference,
  type BulkDialogProps,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import type { LocalizationFilter } from '../explorers/localizationsApi';
import { exportTranslations, formatOptions } from './exportFiles';

export function ExportDialog({
  amount,
  selection,
  onClose,
}: BulkDialogProps<LocalizationFilter>): ReactNode {
  const [format, rememberFormat] = usePreference('export.format');
  return (
    <FormDialog
      title={`Export ${amount}`}
      submitLabel="Download"
      initialValues={{ format: format ?? 'xliff12', openOnly: false }}
      onSubmit={async (values) => {
        await exportTranslations({ ...values, selection });
        rememberFormat(values.format);
      }}
      onClose={onClose}
    >
      <RadioGroupField name="format" label="Format" options={formatOptions} />
      <CheckboxField name="openOnly" label="Only what is untranslated, outdated or rejected" />
      <Muted>Each locale gets a file of its own. Several come as one ZIP archive.</Muted>
    </FormDialog>
  );
}

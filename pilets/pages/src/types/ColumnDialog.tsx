import {
  columnKeySchema,
  fieldHelpSchema,
  fieldLabelSchema,
  fieldPanelSchema,
  toField,
  type FieldValues,
} from '@waystation/content';
import { ContentFields, fromFieldParts, toFieldParts } from '@waystation/portal';
import { CheckboxField, FormDialog, SelectField, SlugField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { object } from 'yup';
import { columnKeyFrom } from './keyFrom';
import { createColumn, updateColumn, type Catalogue, type Column } from './typesApi';
import { UseFields } from './UseFields';

interface ColumnDialogProps {
  catalogue: Catalogue;
  /** Without one, it makes a new column. */
  column?: Column;
  onCreated?: (key: string) => Promise<unknown>;
  onClose: () => void;
}

const schema = object({
  label: fieldLabelSchema,
  key: columnKeySchema.notRequired(),
  help: fieldHelpSchema,
  panel: fieldPanelSchema,
});

function settingsOf(
  { fieldTypes }: Catalogue,
  type: string,
): Catalogue['fieldTypes'][number]['settings'] {
  return fieldTypes.find(({ name }) => name === type)?.settings ?? [];
}

function Settings({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const { type } = useFormikContext<{ type: string }>().values;
  return <ContentFields key={type} fields={settingsOf(catalogue, type)} />;
}

export function ColumnDialog({
  catalogue,
  column,
  onCreated,
  onClose,
}: ColumnDialogProps): ReactNode {
  const { settings: stored, ...field } = toField(column ?? { key: '', label: '', type: 'text' });
  const initialValues = {
    ...field,
    ...toFieldParts(settingsOf(catalogue, field.type), stored),
    key: column?.key ?? null,
    push: true,
    // The revision that the person saw, though the list may be read again while they type.
    baseRevision: column?.revision ?? 0,
  };

  async function save(values: typeof initialValues): Promise<void> {
    const { label, type, help, isRequired, isLocalizable, panel, push, baseRevision } = values;
    const typed = fromFieldParts(values);
    const settings: FieldValues = Object.fromEntries(
      settingsOf(catalogue, type).map(({ key }) => [key, typed[key]]),
    );
    const shared = {
      key: values.key ?? columnKeyFrom(label),
      label,
      help,
      settings,
      isRequired,
      isLocalizable,
      panel,
    };
    if (column) return void (await updateColumn({ ...shared, baseRevision, push }));
    await createColumn({ ...shared, type });
    await onCreated?.(shared.key);
  }

  return (
    <FormDialog
      title={column ? `Edit the column “${column.label}”` : 'New column'}
      submitLabel={column ? 'Save column' : 'Create column'}
      {...{ initialValues, schema, onClose }}
      onSubmit={save}
    >
      <TextField name="label" label="Label" isRequired autoFocus />
      {!column && (
        <SlugField
          name="key"
          label="Key"
          follows="label"
          suggest={columnKeyFrom}
          help="What templates call it."
        />
      )}
      <SelectField
        name="type"
        label="Field type"
        isReadOnly={Boolean(column)}
        options={catalogue.fieldTypes.map(({ name, title }) => ({ value: name, label: title }))}
      />
      <Settings catalogue={catalogue} />
      <UseFields />
      <TextField name="help" label="Help" help="Editors see it below the field." />
      {column && column.usedBy.length > 0 && (
        <CheckboxField
          name="push"
          label="Push this to the types that use it"
          help={`Otherwise these keep the column as they have it: ${column.usedBy.join(', ')}.`}
        />
      )}
    </FormDialog>
  );
}

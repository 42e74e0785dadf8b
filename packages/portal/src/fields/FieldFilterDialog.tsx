import { isEmptyValue, toField, type Field } from '@waystation/content';
import { FormDialog, RadioGroupField, SelectInput } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { useFormikContext } from 'formik';
import { object } from 'yup';
import { ContentFields, fieldPartsShape, fromFieldParts } from './ContentFields';
import type { FieldFilter } from './fieldFilter';

const matchedAs: Record<string, string> = {
  boolean: 'boolean',
  choice: 'choice',
  choices: 'choice',
  image: 'image',
  reference: 'reference',
  references: 'reference',
};

const modes = [
  { value: 'match', label: 'Matches' },
  { value: 'set', label: 'Is filled in' },
  { value: 'empty', label: 'Is empty' },
];

/** The inputs of a condition are themselves fields, keyed as the filter's properties are. */
function conditionFields({ type, label, settings }: Field): Field[] {
  if (type === 'number' || type === 'dateTime')
    return [
      toField({ key: 'from', label: 'From', type }),
      toField({ key: 'to', label: 'To', type }),
    ];
  const matched = matchedAs[type];
  if (matched) return [toField({ key: 'is', label, type: matched, settings })];
  return [toField({ key: 'contains', label: 'Has the words', type: 'text' })];
}

interface FieldFilterDialogProps {
  fields: readonly [Field, ...Field[]];
  onAdd: (filter: FieldFilter) => void;
  onClose: () => void;
}

export function FieldFilterDialog({ fields, onAdd, onClose }: FieldFilterDialogProps): ReactNode {
  const [key, setKey] = useState<string | null>(null);
  const field = fields.find((one) => one.key === key) ?? fields[0];
  const conditions = conditionFields(field);

  function add({ mode, ...parts }: { mode: string }): void {
    if (mode !== 'match') return onAdd({ key: field.key, isSet: mode === 'set' });
    const values = { is: field.type === 'boolean' ? false : undefined, ...fromFieldParts(parts) };
    const given = Object.entries(values).filter(([, value]) => !isEmptyValue(value));
    if (given.length === 0) throw new Error(`Say what “${field.label}” should match.`);
    onAdd({ key: field.key, ...Object.fromEntries(given) });
  }

  return (
    <FormDialog
      title="Filter by a field"
      submitLabel="Filter"
      initialValues={{ mode: 'match' }}
      schema={object(fieldPartsShape(conditions))}
      onSubmit={add}
      onClose={onClose}
    >
      <Conditions {...{ fields, field, conditions }} onField={setKey} />
    </FormDialog>
  );
}

interface ConditionsProps {
  fields: readonly Field[];
  field: Field;
  conditions: readonly Field[];
  onField: (key: string | null) => void;
}

function Conditions({ fields, field, conditions, onField }: ConditionsProps): ReactNode {
  const { values, resetForm } = useFormikContext<{ mode: string }>();
  return (
    <>
      <SelectInput
        label="Field"
        options={fields.map(({ key, label }) => ({ value: key, label }))}
        value={field.key}
        onChange={(key) => {
          resetForm();
          onField(key);
        }}
        autoFocus
      />
      {field.type !== 'boolean' && (
        <RadioGroupField name="mode" label="Condition" options={modes} />
      )}
      {values.mode === 'match' && <ContentFields key={field.key} fields={conditions} />}
    </>
  );
}

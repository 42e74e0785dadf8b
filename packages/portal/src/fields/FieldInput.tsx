import { builtInFieldRules, isEmptyValue, type Field } from '@waystation/content';
import { FieldGroup, Muted, useStore, type InputProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import { builtInEditors } from './builtInEditors';
import { fieldEditors, type FieldEditor } from './fieldEditors';

export function editorFor({ type }: Field): FieldEditor | undefined {
  return fieldEditors.get(type) ?? builtInEditors.find((editor) => editor.type === type);
}

/** Says why a value must not be saved, as far as the browser can tell. */
export function refusalOf(field: Field, value: unknown): string | undefined {
  if (isEmptyValue(value)) return undefined;
  return (
    builtInFieldRules.find(({ name }) => name === field.type)?.refuse(value, field.settings) ??
    fieldEditors.get(field.type)?.refuse?.(value, field.settings)
  );
}

export interface FieldInputProps extends Omit<InputProps<unknown>, 'label'> {
  field: Field;
}

/** The editor of any field, by its type. */
export function FieldInput({ field, value, ...rest }: FieldInputProps): ReactNode {
  useStore(fieldEditors.current);
  const { label, help, isRequired, settings } = field;
  const input = { label, help, isRequired, ...rest };
  const editor = editorFor(field);
  if (editor) return <editor.Editor {...input} settings={settings} value={value ?? undefined} />;
  return (
    <FieldGroup {...input}>
      <Muted>No loaded pilet edits “{field.type}” fields. The value is kept as it is.</Muted>
    </FieldGroup>
  );
}

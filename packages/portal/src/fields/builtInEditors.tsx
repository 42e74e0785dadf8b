import { choicesOf, type Settings } from '@waystation/content';
import {
  CheckboxGroupInput,
  CheckboxInput,
  DateTimeInput,
  NumberInput,
  SelectInput,
  TextAreaInput,
  TextInput,
  type Option,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { DocumentInput } from '../DocumentInput';
import type { FieldEditor, FieldEditorProps } from './fieldEditors';
import { LinkEditor } from './LinkEditor';
import { ReferenceEditor, ReferencesEditor } from './referenceEditors';
import { RichTextEditor } from './RichTextEditor';

function editor<Value>(
  type: string,
  Editor: (props: FieldEditorProps<Value>) => ReactNode,
): FieldEditor {
  return { type, Editor } as FieldEditor;
}

function counterOf({ maxLength }: Settings): number | undefined {
  return typeof maxLength === 'number' ? maxLength : undefined;
}

/** A choice that the column has lost stays in sight, so that it can be taken back. */
function optionsOf(settings: Settings, chosen: readonly string[]): Option[] {
  const choices = choicesOf(settings);
  const lost = chosen.filter((one) => !choices.some(({ value }) => value === one));
  return [...choices, ...lost.map((value) => ({ value, label: `${value} (no longer offered)` }))];
}

export const builtInEditors: readonly FieldEditor[] = [
  editor<string>('text', ({ value = '', settings, ...input }) => (
    <TextInput {...input} value={value} counter={counterOf(settings)} />
  )),
  editor<string>('longText', ({ value = '', settings, ...input }) => (
    <TextAreaInput {...input} value={value} counter={counterOf(settings)} />
  )),
  editor('richText', RichTextEditor),
  editor<number | null>('number', ({ value = null, ...input }) => (
    <NumberInput {...input} value={value} />
  )),
  editor<boolean>('boolean', ({ value = false, label, help, error, isReadOnly, onChange }) => (
    <CheckboxInput {...{ value, label, help, error, isReadOnly, onChange }} />
  )),
  editor<string | null>('dateTime', ({ value = null, ...input }) => (
    <DateTimeInput {...input} value={value} />
  )),
  editor<string | null>('choice', ({ value = null, settings, ...input }) => (
    <SelectInput
      {...input}
      dir="auto"
      value={value}
      options={optionsOf(settings, value ? [value] : [])}
      noneLabel={input.isRequired ? undefined : 'None'}
    />
  )),
  editor<string[]>('choices', ({ value = [], settings, ...input }) => (
    <CheckboxGroupInput {...input} dir="auto" value={value} options={optionsOf(settings, value)} />
  )),
  editor<string | null>('image', ({ value = null, ...input }) => (
    <DocumentInput {...input} kind="image" value={value} />
  )),
  editor('link', LinkEditor),
  editor('reference', ReferenceEditor),
  editor('references', ReferencesEditor),
];

import {
  fieldPart,
  isEmptyValue,
  type Field,
  type FieldValues,
  type Problem,
} from '@waystation/content';
import { formikField, Panel, type InputProps } from '@waystation/ui';
import type { ReactNode } from 'react';
import { mixed, type Schema } from 'yup';
import { editorFor, FieldInput, refusalOf, type FieldInputProps } from './FieldInput';
import { noOptions, RichTextOptionsContext, type RichTextOptions } from './RichTextEditor';

/** Form values for fields: each under the name that the server uses in errors and conflicts. */
export function toFieldParts(fields: readonly Field[], values: FieldValues): FieldValues {
  return Object.fromEntries(fields.map(({ key }) => [fieldPart(key), values[key]]));
}

/** The fields among a form's values or changes, by key. An emptied one is null. */
export function fromFieldParts(parts: object): FieldValues {
  const prefix = fieldPart('');
  const entries = Object.entries(parts).filter(([part]) => part.startsWith(prefix));
  return Object.fromEntries(
    entries.map(([part, value]) => [part.slice(prefix.length), value ?? null]),
  );
}

/** For a Yup `object`: holds back a value that its type or its editor refuses. */
export function fieldPartsShape(fields: readonly Field[]): Record<string, Schema> {
  const schemaOf = (field: Field): Schema =>
    mixed()
      .nullable()
      .test((value, { createError }) => {
        const message = refusalOf(field, value);
        return !message || createError({ message: () => message });
      });
  return Object.fromEntries(fields.map((field) => [fieldPart(field.key), schemaOf(field)]));
}

type ProblemInputProps = FieldInputProps & { label: string; problem?: string };

function ProblemInput({ problem, error = problem, ...input }: ProblemInputProps): ReactNode {
  return <FieldInput {...input} error={error} />;
}

const FormField = formikField(ProblemInput, (value, { field }) => {
  if (isEmptyValue(value)) return 'Empty';
  return (
    editorFor(field)?.describe?.(value, field.settings) ?? (
      <FieldInput field={field} value={value} onChange={() => undefined} isReadOnly isLabelHidden />
    )
  );
});

export interface ContentFieldsProps extends Pick<InputProps<unknown>, 'lang' | 'dir'> {
  fields: readonly Field[];
  /** Broken rules, to show at their fields. */
  problems?: readonly Problem[];
  /** Whether the panels start folded. */
  isFolded?: boolean;
  richText?: RichTextOptions;
  /** A field's name in the form, where its values do not come from `toFieldParts`. */
  nameOf?: (key: string) => string;
}

/**
 * Edits a content type's fields inside a form whose values come from `toFieldParts`.
 *
 * @example <ContentFields fields={fieldsOfType(types, 'event')} lang="de" />
 */
export function ContentFields({
  fields,
  problems = [],
  isFolded = false,
  richText = noOptions,
  nameOf = fieldPart,
  ...language
}: ContentFieldsProps): ReactNode {
  function fieldsIn(panel: string): ReactNode {
    return fields
      .filter((field) => field.panel === panel)
      .map((field) => {
        const name = nameOf(field.key);
        const problem = problems.find(({ part }) => part === name)?.message;
        return (
          <div key={name} data-part={name}>
            <FormField {...{ name, field, problem }} {...language} label={field.label} />
          </div>
        );
      });
  }

  const panels = new Set(fields.map(({ panel }) => panel).filter(Boolean));
  return (
    <RichTextOptionsContext value={richText}>
      {fieldsIn('')}
      {[...panels].map((panel) => (
        <Panel key={panel} title={panel} isOpen={!isFolded}>
          {fieldsIn(panel)}
        </Panel>
      ))}
    </RichTextOptionsContext>
  );
}

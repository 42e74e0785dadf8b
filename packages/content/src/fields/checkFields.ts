import { isEmptyValue, type Field, type FieldValues } from './field';
import type { FieldRules } from './fieldRules';

/** A broken rule. `part` names what it is about, as saves and conflicts do. */
export interface Problem {
  part: string;
  label: string;
  message: string;
}

export function fieldPart(key: string): `field:${string}` {
  return `field:${key}`;
}

/** A field's value, unless it is empty or of a shape that the field no longer takes. */
export function usableValue(
  rules: readonly FieldRules[],
  { key, type, settings }: Field,
  values: FieldValues,
): unknown {
  const value = values[key];
  const ofType = rules.find(({ name }) => name === type);
  return ofType && !isEmptyValue(value) && !ofType.refuse(value, settings) ? value : undefined;
}

function problemWith(
  rules: readonly FieldRules[],
  field: Field,
  value: unknown,
): string | undefined {
  const ofType = rules.find(({ name }) => name === field.type);
  // Nobody could mend a field whose plugin is gone, and a box that is not ticked is an answer.
  if (!ofType || field.type === 'boolean') return undefined;
  if (isEmptyValue(value)) return field.isRequired ? 'This is required.' : undefined;
  return ofType.refuse(value, field.settings) ?? ofType.check?.(value, field.settings);
}

/** What keeps these values from going live. */
export function checkFields(
  rules: readonly FieldRules[],
  fields: readonly Field[],
  values: FieldValues,
): Problem[] {
  return fields.flatMap((field) => {
    const message = problemWith(rules, field, values[field.key]);
    return message ? { part: fieldPart(field.key), label: field.label, message } : [];
  });
}

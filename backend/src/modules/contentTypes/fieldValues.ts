import {
  cleanRichText,
  ContentError,
  defaultHtmlRule,
  fieldPart,
  isEmptyValue,
  type Field,
  type FieldValues,
  type HtmlRule,
} from '@waystation/content';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { FieldType } from './fieldTypes';

/** What is needed to judge the values of one content type. */
export interface FieldScope {
  fieldTypes: readonly FieldType[];
  fields: readonly Field[];
  /** For rich text fields. */
  htmlRule?: HtmlRule;
  /** What errors call a field. The default is its part of a page or a document. */
  nameOf?: (key: string) => string;
}

function refusal(
  { nameOf = fieldPart }: FieldScope,
  { key, label }: Field,
  message: string,
): WaystationError {
  const fields = { [nameOf(key)]: message };
  return new WaystationError('INVALID_INPUT', `${label}: ${message}`, { fields });
}

function cleanValue(scope: FieldScope, field: Field, value: unknown, previous: unknown): unknown {
  if (isEmptyValue(value)) return undefined;
  const fieldType = scope.fieldTypes.find(({ name }) => name === field.type);
  if (!fieldType) throw refusal(scope, field, `No plugin has the field type "${field.type}".`);
  const message = fieldType.refuse(value, field.settings);
  if (message) throw refusal(scope, field, message);
  // In one spelling, instants compare and sort as text.
  if (field.type === 'dateTime') return new Date(String(value)).toISOString();
  if (field.type !== 'richText') return value;
  try {
    const rule = scope.htmlRule ?? defaultHtmlRule;
    return cleanRichText(String(value), rule, String(previous ?? '')) || undefined;
  } catch (error) {
    throw error instanceof ContentError ? refusal(scope, field, error.message) : error;
  }
}

/**
 * `stored` with `edits` checked and laid over it. An empty edit takes a value away. Values of fields
 * that the type no longer has are kept, in case the field comes back.
 */
export function withFieldEdits<Values extends FieldValues>(
  scope: FieldScope,
  stored: Values,
  edits: FieldValues,
): Values {
  const values: FieldValues = { ...stored };
  for (const [key, value] of Object.entries(edits)) {
    const field = scope.fields.find((one) => one.key === key);
    if (!field) {
      const known = scope.fields.map((one) => one.key).join(', ') || 'none';
      throw invalidField(
        (scope.nameOf ?? fieldPart)(key),
        `There is no field ${quoted(key)}. There are: ${known}.`,
      );
    }
    values[key] = cleanValue(scope, field, value, stored[key]);
    if (values[key] === undefined) delete values[key];
  }
  return values as Values;
}

/** What a new page or document starts with. */
export function defaultValues({ fieldTypes, fields }: FieldScope): FieldValues {
  const entries = fields.map(({ key, type, settings }) => [
    key,
    fieldTypes.find(({ name }) => name === type)?.defaultValue?.(settings),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => !isEmptyValue(value)));
}

import {
  choicesOf,
  fieldPart,
  readableText,
  type Field,
  type FieldValues,
} from '@waystation/content';

interface FieldText {
  key: string;
  label: string;
  text: string;
  markup?: string;
}

export function plainTextOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (Array.isArray(value)) return value.map(plainTextOf).join('\n');
  return Object.entries(value)
    .map(([name, part]) => `${name}: ${plainTextOf(part)}`)
    .join('\n');
}

function textOf(value: unknown, field?: Field): string {
  if (field?.type === 'richText') return readableText(String(value));
  const labels = new Map(choicesOf(field?.settings ?? {}).map((one) => [one.value, one.label]));
  return plainTextOf([value].flat().map((one) => labels.get(one as string) ?? one));
}

/** Values as labelled text. One whose field the type no longer has stands last, under its key. */
export function fieldTextsOf(fields: readonly Field[], values: FieldValues): FieldText[] {
  const byKey = new Map(fields.map((field) => [field.key, field]));
  return [...new Set([...byKey.keys(), ...Object.keys(values)])].flatMap((key) => {
    const [field, value] = [byKey.get(key), values[key]];
    if (value === undefined) return [];
    const markup = field?.type === 'richText' ? String(value) : undefined;
    return { key: fieldPart(key), label: field?.label ?? key, text: textOf(value, field), markup };
  });
}

import { choicesOf, type Field } from '@waystation/content';

/** The API's `FieldFilter`. */
export interface FieldFilter {
  key: string;
  is?: unknown;
  contains?: string;
  from?: unknown;
  to?: unknown;
  isSet?: boolean;
}

/** Reads the `fields` value of an Explorer's URL. Anything else in it counts as no filter. */
export function parseFieldFilters(text: string | undefined): FieldFilter[] {
  try {
    const filters: FieldFilter[] = JSON.parse(text ?? '[]');
    return filters.filter(({ key }) => typeof key === 'string');
  } catch {
    return [];
  }
}

function shown({ type, settings }: Field, value: unknown): string {
  if (type === 'dateTime')
    return new Date(String(value)).toLocaleString('en', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
  if (type === 'boolean') return value ? 'yes' : 'no';
  if (type.startsWith('reference') || type === 'image') return 'the chosen one';
  return choicesOf(settings).find((choice) => choice.value === value)?.label ?? String(value);
}

export function describeFilter(
  field: Field,
  { is, contains, from, to, isSet }: FieldFilter,
): string {
  const conditions = [
    is != null && shown(field, is),
    contains && `has “${contains}”`,
    from != null && `from ${shown(field, from)}`,
    to != null && `to ${shown(field, to)}`,
    isSet != null && (isSet ? 'filled in' : 'empty'),
  ];
  return `${field.label}: ${conditions.filter(Boolean).join(' ')}`;
}

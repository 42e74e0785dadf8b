export type Settings = Readonly<Record<string, unknown>>;

/** A site column, or a content type's copy of one. */
export interface Field {
  key: string;
  label: string;
  help: string;
  /** The name of a field type: a built-in one, or a plugin's. */
  type: string;
  settings: Settings;
  isRequired: boolean;
  isLocalizable: boolean;
  /** The heading that the editor groups it under. Empty for none. */
  panel: string;
}

export type Fields = Field[];

/** Values by their fields' keys. An empty one is absent. */
export type FieldValues = Record<string, unknown>;

/** The value of a `link` field. `href` is a URL, `page:<id>` or `document:<id>`. */
export interface LinkValue {
  href: string;
  label: string;
}

/** Fills in what a declaration leaves out. */
export function toField(field: Pick<Field, 'key' | 'label' | 'type'> & Partial<Field>): Field {
  return {
    key: field.key,
    label: field.label,
    help: field.help ?? '',
    type: field.type,
    settings: field.settings ?? {},
    isRequired: field.isRequired ?? false,
    isLocalizable: field.isLocalizable ?? false,
    panel: field.panel ?? '',
  };
}

/** `false` and 0 are values. A list or an object is empty when all its parts are. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || (typeof value === 'object' && Object.values(value).every(isEmptyValue));
}

/** The setting `choices` has one on each line: a label, or `value | label`. */
export function choicesOf({ choices }: Settings): { value: string; label: string }[] {
  const lines = typeof choices === 'string' ? choices.split('\n') : [];
  const entries = lines.map((line) => {
    const [value = '', ...label] = line.split('|');
    return [value.trim(), label.join('|').trim() || value.trim()] as const;
  });
  return [...new Map(entries)].flatMap(([value, label]) => (value ? { value, label } : []));
}

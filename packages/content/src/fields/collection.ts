import { toField, type Field } from './field';

export interface CollectionField extends Field {
  /** No two entries have the same value. */
  isUnique: boolean;
  /** A regular expression that text has to match. Empty for none. */
  pattern: string;
}

export type FieldDeclaration = Pick<Field, 'label' | 'type'> &
  Partial<Omit<CollectionField, 'key'>>;

/** One of `waystation.collections` in a pilet's package.json. */
export interface CollectionDeclaration<Key extends string = string> {
  /** What people call one entry. */
  title: string;
  /** The text field that names an entry. The first one unless given. */
  titleField?: string;
  fields: Readonly<Record<Key, FieldDeclaration>>;
  /** The built-in roles that have each permission. */
  roles?: { read?: readonly string[]; edit?: readonly string[] };
}

export interface CollectionDefinition {
  title: string;
  titleField: string;
  fields: CollectionField[];
  roles: { read?: readonly string[]; edit?: readonly string[] };
}

/** Fills in what a declaration leaves out. */
export function toCollectionDefinition(declared: CollectionDeclaration): CollectionDefinition {
  const fields = Object.entries(declared.fields).map(([key, field]) => ({
    ...toField({ ...field, key }),
    isUnique: field.isUnique ?? false,
    pattern: field.pattern ?? '',
  }));
  return {
    title: declared.title,
    titleField: declared.titleField ?? fields.find(({ type }) => type === 'text')?.key ?? '',
    fields,
    roles: declared.roles ?? {},
  };
}

/** What the activity of a collection goes by. Its permissions are `<topic>.read` and `<topic>.edit`. */
export function collectionTopic(key: string): string {
  return `collections.${key}`;
}

import type { Field } from './field';

/** Each is also the key of the type that all others of its kind inherit from. */
export const contentKinds = ['page', 'document'] as const;
export type ContentKind = (typeof contentKinds)[number];

export interface ContentType {
  key: string;
  name: string;
  kind: ContentKind;
  parent: string | null;
  /** The keys of the sites that may show it. Empty for all. */
  sites: readonly string[];
  /** Without those that it inherits. */
  ownFields: readonly Field[];
}

/** The type, then its parent, and so on up to the base type. */
export function lineageOf<Type extends Pick<ContentType, 'key' | 'parent'>>(
  types: readonly Type[],
  key: string | null,
): Type[] {
  const type = types.find((one) => one.key === key);
  return type ? [type, ...lineageOf(types, type.parent)] : [];
}

/** The keys of the type and of all that inherit from it. */
export function familyOf(
  types: readonly Pick<ContentType, 'key' | 'parent'>[],
  key: string,
): string[] {
  const children = types.filter(({ parent }) => parent === key);
  return [key, ...children.flatMap((child) => familyOf(types, child.key))];
}

/** Inherited fields come before a type's own. The base type's come last, as they matter least. */
export function fieldsOfType(types: readonly ContentType[], key: string): Field[] {
  const [base, ...below] = lineageOf(types, key).reverse();
  return base ? [...below, base].flatMap(({ ownFields }) => ownFields) : [];
}

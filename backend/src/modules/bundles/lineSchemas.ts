import { canonicalLocale } from '@waystation/translation';
import { lazy, object, string, type ISchema, type Lazy } from 'yup';

/** A language tag in any letter case, with `_` or `-`. */
export const localeTagSchema = string().test(
  'tag',
  ({ value }) => `"${value}" is no language tag. Write one such as "de" or "fr-CA".`,
  (tag) => tag == null || canonicalLocale(tag) !== undefined,
);

/** An object with keys of the writer's choosing, such as `translations`. */
export function recordOf<Value>(value: ISchema<Value>): Lazy<Record<string, Value> | undefined> {
  return lazy((record) => {
    const keys = typeof record === 'object' ? Object.keys(record ?? {}) : [];
    return object(Object.fromEntries(keys.map((key) => [key, value]))).optional();
  }) as Lazy<Record<string, Value> | undefined>;
}

/** For Yup's `noUnknown`, in an object inside a line. */
export const unknownProperty = '"${path}" has the unknown property "${unknown}".';

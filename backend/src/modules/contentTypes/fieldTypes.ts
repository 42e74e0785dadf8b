import { builtInFieldRules, type FieldRules, type Settings } from '@waystation/content';
import type { Plugin } from '../../platform/plugin';

/** A kind of value that site columns can have. A pilet brings its editor. */
export interface FieldType<Value = unknown> extends FieldRules<Value> {
  /** The HTML that `{% field %}` writes. Pass every piece of the value through `escapeHtml`. */
  render?(value: Value, options: { settings: Settings; locale: string }): string;
}

declare module '../../platform/plugin' {
  interface Plugin {
    fieldTypes?: readonly FieldType[];
  }
}

/**
 * Declares a field type, typed by its value.
 *
 * @example
 * const colour = defineFieldType<string>({
 *   name: 'colour',
 *   title: 'Colour',
 *   refuse: (value) => (/^#[0-9a-f]{6}$/.test(String(value)) ? undefined : 'Write #rrggbb.'),
 *   render: (value) => `<code>${escapeHtml(value)}</code>`,
 * });
 */
export function defineFieldType<Value>(fieldType: FieldType<Value>): FieldType {
  return fieldType;
}

export function fieldTypesOf(plugins: readonly Plugin[]): FieldType[] {
  return [...builtInFieldRules, ...plugins.flatMap(({ fieldTypes = [] }) => fieldTypes)];
}

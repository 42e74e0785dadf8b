import { RE2JS } from 're2js';
import { countGraphemes } from './graphemes';
import { visibleText } from './visibleText';

export type Severity = 'ERROR' | 'WARNING';
export type UiFieldType = 'TEXTBOX' | 'TEXTAREA' | 'RICHTEXT';

export type FieldRule = { message: string; severity: Severity } & (
  | { type: 'REQUIRED'; settings: { isRequired: boolean } }
  | { type: 'LENGTH'; settings: { minLength?: number | null; maxLength?: number | null } }
  | { type: 'REGEX'; settings: { pattern: string } }
);

/** One translatable field, as an entity definition describes it. */
export interface FieldDefinition {
  fieldName: string;
  uiFieldType: UiFieldType;
  title: string;
  description?: string | null;
  /** Rich text that is the inside of one paragraph: it has marks and links, but no blocks. */
  isInline?: boolean | null;
  fieldValidationRules?: readonly FieldRule[] | null;
}

/** An entity's fields, in the order in which a translator meets them. */
export type FieldDefinitions = readonly FieldDefinition[];

/** Patterns run on RE2, which takes linear time, so that no pattern can hang a server or a tab. */
function compile(pattern: string): RE2JS {
  return RE2JS.compile(RE2JS.translateRegExp(pattern));
}

/** Says why a pattern cannot be used in a `REGEX` rule, or nothing when it can. */
export function patternProblem(pattern: string): string | undefined {
  try {
    compile(pattern);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function holds(rule: FieldRule, text: string): boolean {
  switch (rule.type) {
    case 'REQUIRED':
      return !rule.settings.isRequired || text.trim() !== '';
    case 'LENGTH': {
      const { minLength, maxLength } = rule.settings;
      const length = countGraphemes(text);
      return text === '' || (length >= (minLength ?? 0) && length <= (maxLength ?? Infinity));
    }
    case 'REGEX':
      return text === '' || compile(rule.settings.pattern).matcher(text).find();
  }
}

/** The text that rules and length counters look at: markup does not count. */
export function textOf(field: Pick<FieldDefinition, 'uiFieldType'>, value: string): string {
  return field.uiFieldType === 'RICHTEXT' ? visibleText(value) : value;
}

/**
 * The rules that a value breaks. Only `REQUIRED` has anything to say about empty text.
 *
 * @example brokenRules(titleField, '').map((rule) => rule.message) // ['A title is required.']
 */
export function brokenRules(field: FieldDefinition, value: string): FieldRule[] {
  const text = textOf(field, value);
  return (field.fieldValidationRules ?? []).filter((rule) => !holds(rule, text));
}

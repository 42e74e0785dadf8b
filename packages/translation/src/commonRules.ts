import type { FieldRule } from './fieldRules';

/** The field needs an approved translation in every active locale. */
export const requiredRule: FieldRule = {
  type: 'REQUIRED',
  settings: { isRequired: true },
  message: 'This field needs a translation.',
  severity: 'ERROR',
};

/** A translation can have at most this many characters, counted as a reader would. */
export function lengthRule(maxLength: number): FieldRule {
  return {
    type: 'LENGTH',
    settings: { maxLength },
    message: `This can have at most ${maxLength.toLocaleString('en')} characters.`,
    severity: 'ERROR',
  };
}

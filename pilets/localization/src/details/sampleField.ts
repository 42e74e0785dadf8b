import { lengthRule } from '@waystation/translation';
import type { Field } from './detailsApi';

/** For tests: a field of at most ten characters, with a translation unless it is untranslated. */
export function sampleField(
  fieldName: string,
  state: Field['state'],
  changes: Partial<Field> = {},
): Field {
  return {
    fieldName,
    state,
    sourceValue: 'Boat',
    fieldValue: state === 'UNTRANSLATED' ? null : 'Boot',
    outdated: false,
    translatedFrom: null,
    note: null,
    origin: null,
    dismissedWarnings: [],
    revision: 1,
    updatedAt: null,
    updatedBy: null,
    definition: {
      fieldName,
      title: fieldName,
      uiFieldType: 'TEXTBOX',
      fieldValidationRules: [lengthRule(10)],
    },
    ...changes,
  };
}

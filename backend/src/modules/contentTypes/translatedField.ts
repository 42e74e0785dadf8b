import type { Field } from '@waystation/content';
import {
  lengthRule,
  requiredRule,
  type FieldDefinition,
  type UiFieldType,
} from '@waystation/translation';

const uiFieldTypes: Partial<Record<string, UiFieldType>> = {
  text: 'TEXTBOX',
  longText: 'TEXTAREA',
  richText: 'RICHTEXT',
};

export function holdsText({ type }: Field): boolean {
  return Object.hasOwn(uiFieldTypes, type);
}

/** A field as translators see it. Nothing unless it is localizable text. */
export function translatedField(field: Field, fieldName = field.key): FieldDefinition | undefined {
  const { label, help, type, isLocalizable, isRequired, settings } = field;
  const uiFieldType = uiFieldTypes[type];
  if (!isLocalizable || !uiFieldType) return undefined;
  const fieldValidationRules = [
    ...(isRequired ? [requiredRule] : []),
    ...(typeof settings.maxLength === 'number' ? [lengthRule(settings.maxLength)] : []),
  ];
  return { fieldName, title: label, description: help || null, uiFieldType, fieldValidationRules };
}

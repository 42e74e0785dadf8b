import type { EnumRef, InputFieldBuilder, InputFieldRef, InputObjectRef } from '@pothos/core';
import type { FieldRule, Severity, UiFieldType } from '@waystation/translation';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import type { EntityKey } from '../definitions';
import { fieldStates, type FieldState } from '../entity';

/** The types that several parts of the localization schema use. */
export interface SharedTypes {
  entityInput: InputObjectRef<BuilderTypes, EntityKey>;
  fieldState: EnumRef<BuilderTypes, FieldState>;
  ruleType: EnumRef<BuilderTypes, FieldRule['type']>;
  severity: EnumRef<BuilderTypes, Severity>;
  uiFieldType: EnumRef<BuilderTypes, UiFieldType>;
}

export function entityKeyFields(
  t: InputFieldBuilder<BuilderTypes, 'InputObject'>,
): Record<keyof EntityKey, InputFieldRef<BuilderTypes, string>> {
  return {
    serviceId: t.string({ required: true }),
    entityType: t.string({ required: true }),
    entityId: t.string({ required: true }),
  };
}

export function addSharedTypes(builder: SchemaBuilder): SharedTypes {
  return {
    entityInput: builder.inputType('EntityInput', { fields: entityKeyFields }),
    fieldState: builder.enumType('FieldState', { values: fieldStates }),
    ruleType: builder.enumType('RuleType', { values: ['REQUIRED', 'LENGTH', 'REGEX'] as const }),
    severity: builder.enumType('Severity', { values: ['ERROR', 'WARNING'] as const }),
    uiFieldType: builder.enumType('UiFieldType', {
      values: ['TEXTBOX', 'TEXTAREA', 'RICHTEXT'] as const,
    }),
  };
}

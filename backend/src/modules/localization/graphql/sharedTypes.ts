import type {
  ArgumentRef,
  EnumRef,
  InputFieldBuilder,
  InputFieldRef,
  InputObjectRef,
} from '@pothos/core';
import type { FieldRule, Severity, UiFieldType } from '@waystation/translation';
import type { BuilderTypes, SchemaBuilder } from '../../../platform/graphql/buildSchema';
import type { EntityKey } from '../definitions';
import { fieldStates, type FieldState, type Translation } from '../entity';
import type { FieldKey, LocalizationKey } from '../openLocalization';

declare module '../../../platform/graphql/buildSchema' {
  interface SchemaInputs {
    EntityInput: EntityKey;
  }
}

/** The types that several parts of the localization schema use. */
export interface SharedTypes {
  entityInput: InputObjectRef<BuilderTypes, EntityKey>;
  fieldState: EnumRef<BuilderTypes, FieldState>;
  origin: EnumRef<BuilderTypes, NonNullable<Translation['origin']>>;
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

type Args<Values> = { [Name in keyof Values]: ArgumentRef<BuilderTypes, Values[Name]> };

export function localizationArgs(
  builder: SchemaBuilder,
  types: SharedTypes,
): Args<LocalizationKey> {
  return builder.args((t) => ({
    input: t.field({ type: types.entityInput, required: true }),
    locale: t.string({ required: true }),
  }));
}

export function fieldArgs(builder: SchemaBuilder, types: SharedTypes): Args<FieldKey> {
  const named = builder.args((t) => ({ fieldName: t.string({ required: true }) }));
  return { ...localizationArgs(builder, types), ...named };
}

export function addSharedTypes(builder: SchemaBuilder): SharedTypes {
  return {
    entityInput: builder.inputType('EntityInput', { fields: entityKeyFields }),
    fieldState: builder.enumType('FieldState', { values: fieldStates }),
    origin: builder.enumType('TranslationOrigin', {
      description: 'What wrote a text that no person did.',
      values: ['MEMORY', 'MACHINE'] as const,
    }),
    ruleType: builder.enumType('RuleType', { values: ['REQUIRED', 'LENGTH', 'REGEX'] as const }),
    severity: builder.enumType('Severity', { values: ['ERROR', 'WARNING'] as const }),
    uiFieldType: builder.enumType('UiFieldType', {
      values: ['TEXTBOX', 'TEXTAREA', 'RICHTEXT'] as const,
    }),
  };
}

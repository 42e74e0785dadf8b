// What GraphQL's types check for the mutations. The operations check the rest.
import { array, number, object, string, type ObjectShape } from 'yup';
import { fieldStates } from '../localization/entity';

const missing = '${path} is missing.';

const optionalText = string().typeError('${path} must be text.').nullable();
const text = optionalText.nonNullable(missing).defined(missing);
const optionalNumber = number().typeError('${path} must be a number.').nullable();
const anyObject = object().typeError('${path} must be an object.').required(missing);

const oneOf = <Value extends string>(values: readonly Value[]) =>
  text.oneOf(values, '${path} must be one of ${values}.');

const listOf = <Shape extends ObjectShape>(shape: Shape) =>
  array(object(shape).typeError('${path} must be an object.').required(missing)).typeError(
    '${path} must be a list.',
  );

const type = { service_id: text, entity_type: text };
const entity = { ...type, entity_id: text };

export const declarePayload = object({
  ...type,
  title: text,
  description: optionalText,
  entity_field_definitions: listOf({
    field_name: text,
    field_type: oneOf(['STRING']),
    ui_field_type: oneOf(['TEXTBOX', 'TEXTAREA', 'RICHTEXT']),
    title: text,
    description: optionalText,
    sort_index: optionalNumber.required(missing),
    field_validation_rules: listOf({
      type: oneOf(['REQUIRED', 'LENGTH', 'REGEX']),
      settings: anyObject,
      message: text,
      severity: oneOf(['ERROR', 'WARNING']),
    }).nullable(),
  }).required(missing),
});

export const upsertPayload = object({
  ...entity,
  source_version: optionalNumber,
  entity_title: optionalText,
  image_id: optionalText,
  related: listOf({ entity_type: text, entity_id: text }).nullable(),
  fields: anyObject,
});

export const deletePayload = object({ ...entity, source_version: optionalNumber });

export const localizePayload = object({
  ...entity,
  localizations: listOf({
    language_tag: text,
    fields: listOf({
      field_name: text,
      field_value: text,
      state: oneOf(fieldStates).nullable().optional(),
      source_value: optionalText,
      note: optionalText,
    }).required(missing),
  }).required(missing),
});

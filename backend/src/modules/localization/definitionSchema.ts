import { patternProblem } from '@waystation/translation';
import {
  array,
  boolean,
  number,
  object,
  string,
  type AnySchema,
  type ObjectSchema,
  type StringSchema,
} from 'yup';
import { ownServiceId } from './definitions';

function nameSchema(what: string): StringSchema {
  return string()
    .matches(/\S/, `${what} cannot be empty.`)
    .max(200, `${what} can have at most 200 characters.`);
}

const lengthMessage = '${path} must be a whole number, 0 or more.';
const lengthSchema = number()
  .typeError(lengthMessage)
  .integer(lengthMessage)
  .min(0, lengthMessage)
  .nullable();
const flagMessage = '${path} must be true or false.';

const settingsByRule: Record<string, AnySchema> = {
  REQUIRED: object({ isRequired: boolean().typeError(flagMessage).required(flagMessage) }),
  LENGTH: object({ minLength: lengthSchema, maxLength: lengthSchema }).test(
    'order',
    '${path} has a minLength above its maxLength.',
    (settings) => (settings?.minLength ?? 0) <= (settings?.maxLength ?? Infinity),
  ),
  REGEX: object({
    pattern: string()
      .typeError('${path} must be text.')
      .defined('${path} is missing.')
      .max(1000, '${path} can have at most 1,000 characters.')
      .test('pattern', (pattern, { path, createError }) => {
        const problem = typeof pattern === 'string' && patternProblem(pattern);
        return !problem || createError({ message: () => `${path} cannot be used: ${problem}` });
      }),
  }),
};

const ruleSchema = object({
  settings: object().when('type', ([type], schema) =>
    (settingsByRule[type] ?? schema).typeError('${path} must be an object.'),
  ),
});

export const entityTypeSchema = object({
  serviceId: nameSchema('serviceId').notOneOf(
    [ownServiceId],
    `The service id "${ownServiceId}" is kept for this installation's own entities.`,
  ),
  entityType: nameSchema('entityType'),
});

export const entityKeySchema = entityTypeSchema.shape({ entityId: nameSchema('entityId') });

export const maxRelated = 100;

export const sourceSchema = entityKeySchema.shape({
  related: array(entityKeySchema.pick(['entityType', 'entityId']))
    .max(maxRelated, `An entity can name at most ${maxRelated} related ones.`)
    .nullable(),
});

const fieldSchema = object({
  fieldName: nameSchema('fieldName').matches(/^(?!@)/, 'A fieldName cannot start with "@".'),
  title: nameSchema("A field's title"),
  fieldValidationRules: array(ruleSchema).max(50, 'A field can have at most 50 rules.').nullable(),
});

function fieldListSchema(field: ObjectSchema<{ fieldName?: string }>): AnySchema {
  return array(field)
    .max(2000, 'A definition can have at most 2,000 fields.')
    .test('unique', (fields = [], { createError }) => {
      const names = fields.map(({ fieldName }) => fieldName);
      const repeated = names.find((name, index) => names.indexOf(name) !== index);
      return (
        !repeated || createError({ message: () => `The field "${repeated}" is defined twice.` })
      );
    });
}

export const definitionSchema = entityTypeSchema.shape({
  title: nameSchema('title'),
  entityFieldDefinitions: fieldListSchema(fieldSchema),
});

const missing = '${path} is missing.';

/** A config is run without a check of its types, so this also asks for what GraphQL would. */
export const ownDefinitionSchema = object({
  entityType: nameSchema('entityType').defined(missing),
  title: nameSchema('title').defined(missing),
  fields: fieldListSchema(
    fieldSchema.concat(
      object({
        fieldName: string().defined(missing),
        title: string().defined(missing),
        uiFieldType: string()
          .defined(missing)
          .oneOf(['TEXTBOX', 'TEXTAREA', 'RICHTEXT'], '${path} must be one of ${values}.'),
      }),
    ),
  ),
});

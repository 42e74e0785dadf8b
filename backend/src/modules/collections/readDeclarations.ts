import {
  checkFields,
  toCollectionDefinition,
  type CollectionDeclaration,
  type CollectionDefinition,
  type CollectionField,
} from '@waystation/content';
import { patternProblem } from '@waystation/translation';
import { array, boolean, object, string, type AnySchema, type StringSchema } from 'yup';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { validate } from '../../platform/validation';
import type { FieldType } from '../contentTypes/fieldTypes';
import { allRoles } from '../identity/roles';

const maxCollections = 50;
const maxFields = 100;
const collectionKey = /^(?=.{1,50}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const fieldKey = /^[a-z][A-Za-z0-9]{0,49}$/;

/** Lists sort by these as well as by fields. */
const keptKeys = ['createdAt', 'updatedAt'];

const textTypes = ['text', 'longText', 'richText'];

const text = (max: number): StringSchema =>
  string()
    .typeError('${path} must be text.')
    .max(max, '${path} can have ${max} characters at most.');
const name = text(100).matches(/\S/, '${path} cannot be empty.').defined('${path} is missing.');
const flag = boolean().typeError('${path} must be true or false.');
const roleList = array(
  string().oneOf(allRoles, '${path} must be a built-in role: ${values}.'),
).typeError('${path} must be a list.');

function exactly(shape: Record<string, AnySchema>): AnySchema {
  return object(shape)
    .typeError('This must be an object.')
    .nonNullable('This must be an object.')
    .noUnknown(`There is no property \${unknown}. Try ${Object.keys(shape).join(', ')}.`);
}

const collectionSchema = exactly({
  title: name,
  titleField: text(50),
  fields: object().typeError('fields must be an object.').required('fields is missing.'),
  roles: exactly({ read: roleList, edit: roleList }),
});

const fieldSchema = exactly({
  label: name,
  type: name,
  help: text(500),
  panel: text(100),
  settings: object().typeError('settings must be an object.'),
  isRequired: flag,
  isLocalizable: flag,
  isUnique: flag,
  pattern: text(1000),
});

export function declarationError(path: string, message: string): WaystationError {
  const where = ['waystation.collections', path].filter(Boolean).join('.');
  return new WaystationError('INVALID_INPUT', `In package.json, at ${where}: ${message}`);
}

function checkShape(path: string, given: unknown, schema: AnySchema): void {
  try {
    validate(given, schema);
  } catch (error) {
    throw declarationError(path, (error as Error).message);
  }
}

function problemWith(field: CollectionField, types: readonly FieldType[]): string | undefined {
  const { key, type, settings, pattern } = field;
  if (!fieldKey.test(key))
    return 'A key has up to 50 letters and digits, and starts in lower case.';
  if (keptKeys.includes(key) || key in Object.prototype) return 'This key is kept. Choose another.';
  const fieldType = types.find(({ name }) => name === type);
  if (!fieldType)
    return `There is no type ${quoted(type)}. Try ${types.map(({ name }) => name).join(', ')}.`;
  if ((field.isLocalizable || pattern) && !textTypes.includes(type))
    return `Only ${textTypes.join(', ')} can be localizable or have a pattern.`;
  const unusable = pattern && patternProblem(pattern);
  if (unusable) return `The pattern cannot be used: ${unusable}`;

  const known = fieldType.settings ?? [];
  const unknown = Object.keys(settings).find((name) => !known.some(({ key }) => key === name));
  if (unknown !== undefined)
    return `The type has no setting ${quoted(unknown)}. It has: ${known.map(({ key }) => key).join(', ') || 'none'}.`;
  const [wrong] = checkFields(
    types,
    known.map((one) => ({ ...one, label: one.key })),
    settings,
  );
  return wrong && `settings.${wrong.label}: ${wrong.message}`;
}

function readDeclaration(
  key: string,
  given: CollectionDeclaration,
  types: readonly FieldType[],
): CollectionDefinition {
  if (!collectionKey.test(key)) {
    const rule =
      'A key has up to 50 lower-case letters, digits and hyphens, as in "press-release".';
    throw declarationError(quoted(key), rule);
  }
  checkShape(key, given, collectionSchema);
  if (Object.keys(given.fields).length > maxFields)
    throw declarationError(key, `A collection has ${maxFields} fields at most.`);
  for (const [name, field] of Object.entries(given.fields))
    checkShape(`${key}.fields.${name}`, field, fieldSchema);

  const definition = toCollectionDefinition(given);
  for (const field of definition.fields) {
    const problem = problemWith(field, types);
    if (problem) throw declarationError(`${key}.fields.${field.key}`, problem);
  }
  if (definition.fields.find(({ key }) => key === definition.titleField)?.type !== 'text')
    throw declarationError(key, 'An entry needs a field of the type "text" as its titleField.');
  return definition;
}

/** Checks `waystation.collections` of a package.json, and gives the definitions by key. */
export function readDeclarations(
  given: unknown,
  types: readonly FieldType[],
): Map<string, CollectionDefinition> {
  checkShape('', given, object().typeError('This must be an object.').nullable());
  const declared = Object.entries<CollectionDeclaration>(Object(given));
  if (declared.length > maxCollections)
    throw declarationError('', `A pilet has ${maxCollections} collections at most.`);
  return new Map(declared.map(([key, one]) => [key, readDeclaration(key, one, types)]));
}

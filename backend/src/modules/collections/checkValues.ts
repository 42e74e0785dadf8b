import { checkFields, type CollectionField, type FieldValues } from '@waystation/content';
import { brokenRules } from '@waystation/translation';
import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { takeLock } from '../../platform/database/transactions';
import { invalidField, WaystationError } from '../../platform/errors';
import { fieldTypesOf } from '../contentTypes/fieldTypes';
import { withFieldEdits, type FieldScope } from '../contentTypes/fieldValues';
import type { Collection } from './collection';

export function scopeOf({ plugins }: Context, { definition }: Collection): FieldScope {
  return { fieldTypes: fieldTypesOf(plugins), fields: definition.fields, nameOf: (key) => key };
}

/** `stored` with the edits cleaned and laid over it. */
export function withEdits(scope: FieldScope, stored: FieldValues, edits: unknown): FieldValues {
  if (typeof edits !== 'object' || edits === null || Array.isArray(edits))
    throw invalidField('values', '"values" must be an object from field keys to values.');
  return withFieldEdits(scope, stored, edits as FieldValues);
}

function breaksPattern({ key, label, type, pattern }: CollectionField, text: string): boolean {
  const rule = { type: 'REGEX', settings: { pattern }, message: '', severity: 'ERROR' } as const;
  const uiFieldType = type === 'richText' ? 'RICHTEXT' : 'TEXTBOX';
  const field = {
    fieldName: key,
    title: label,
    uiFieldType,
    fieldValidationRules: [rule],
  } as const;
  return brokenRules(field, text).length > 0;
}

async function isTaken(
  { db }: Context,
  collection: string,
  key: string,
  value: unknown,
): Promise<boolean> {
  // Two saves of one value must not both find it free.
  await takeLock(db, `collection ${collection}`);
  const other = await db
    .selectFrom('collectionEntries')
    .select('id')
    .where('collection', '=', collection)
    .where(sql<boolean>`field_values -> ${key}::text = ${jsonb(value)}`)
    .limit(1)
    .executeTakeFirst();
  return other !== undefined;
}

async function problemWith(
  context: Context,
  collection: Collection,
  field: CollectionField,
  values: FieldValues,
): Promise<string | undefined> {
  const [problem] = checkFields(fieldTypesOf(context.plugins), [field], values);
  const value = values[field.key];
  if (problem || value === undefined) return problem?.message;
  if (field.pattern && breaksPattern(field, String(value)))
    return `This must match the pattern ${field.pattern}`;
  if (field.isUnique && (await isTaken(context, collection.key, field.key, value)))
    return 'Another entry has this already.';
}

/** Holds values that are not stored yet to the rules of `fields`. Others are not judged again. */
export async function requireValid(
  context: Context,
  collection: Collection,
  fields: readonly CollectionField[],
  values: FieldValues,
): Promise<void> {
  const problems: [CollectionField, string][] = [];
  for (const field of fields) {
    const problem = await problemWith(context, collection, field, values);
    if (problem) problems.push([field, problem]);
  }
  if (problems.length === 0) return;
  throw new WaystationError(
    'INVALID_INPUT',
    problems.map(([{ label }, problem]) => `${label}: ${problem}`).join(' '),
    { fields: Object.fromEntries(problems.map(([{ key }, problem]) => [key, problem])) },
  );
}

/** For an entry that comes back, and cannot be mended until it has. */
export async function requireUnique(
  context: Context,
  { key: collection, definition }: Collection,
  values: FieldValues,
): Promise<void> {
  for (const { key, label, isUnique } of definition.fields) {
    if (!isUnique || values[key] === undefined) continue;
    if (await isTaken(context, collection, key, values[key]))
      throw invalidField(key, `Another entry has the same ${label} by now. Change that one first.`);
  }
}

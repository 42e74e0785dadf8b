import {
  checkFields,
  columnKeySchema,
  fieldHelpSchema,
  fieldLabelSchema,
  fieldPanelSchema,
  fieldTypeNameSchema,
  toField,
  type Field,
  type Settings,
} from '@waystation/content';
import { boolean, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { fieldTypesOf } from './fieldTypes';
import { withFieldEdits } from './fieldValues';
import { loadColumns, loadContentTypes, type Column, type StoredType } from './readTypes';
import { announceFields, lockTypes } from './typeChanges';

const permission = 'content-types.manage';
const maxColumns = 2000;

export const columnSchema = object({
  key: columnKeySchema,
  label: fieldLabelSchema,
  type: fieldTypeNameSchema,
  help: fieldHelpSchema,
  panel: fieldPanelSchema,
  settings: object().typeError('The settings must be an object.').optional(),
  isRequired: boolean(),
  isLocalizable: boolean(),
});

export function typesUsing(types: readonly StoredType[], key: string): StoredType[] {
  return types.filter(({ ownFields }) => ownFields.some((field) => field.key === key));
}

function cleanSettings({ plugins }: Context, type: string, given: Settings): Settings {
  const fieldTypes = fieldTypesOf(plugins);
  const fieldType = fieldTypes.find(({ name }) => name === type);
  if (!fieldType) {
    const known = fieldTypes.map(({ name }) => name).join(', ');
    throw invalidField('type', `There is no field type ${quoted(type)}. There are: ${known}.`);
  }
  const { settings: fields = [] } = fieldType;
  const settings = withFieldEdits({ fieldTypes, fields }, {}, given);
  const [problem] = checkFields(fieldTypes, fields, settings);
  if (problem) throw invalidField(problem.part, `${problem.label}: ${problem.message}`);
  return settings;
}

async function lockColumn(context: Context, key: string): Promise<Column> {
  await lockTypes(context);
  const column = (await loadColumns(context.db)).find((one) => one.key === key);
  if (column) return column;
  throw new WaystationError('NOT_FOUND', 'This column does not exist. It may have been deleted.');
}

export const createColumn = defineOperation({
  permission,
  schema: columnSchema,
  async run(context, input: Parameters<typeof toField>[0]): Promise<Column> {
    const field = toField(input);
    await lockTypes(context);
    const columns = await loadColumns(context.db);
    const twin = columns.find(({ key }) => key.toLowerCase() === field.key.toLowerCase());
    if (twin) throw invalidField('key', `The column “${twin.label}” has this key.`);
    if (columns.length >= maxColumns)
      throw new WaystationError('TOO_LARGE', `There can be ${maxColumns} columns at most.`);

    await audit(context, { action: 'content-types.create-column', subjectId: field.key });
    return context.db
      .insertInto('siteColumns')
      .values({ ...field, settings: jsonb(cleanSettings(context, field.type, field.settings)) })
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

type ColumnEdits = Partial<Omit<Field, 'key' | 'type'>>;

/** A type may have chosen its own `isRequired`, `isLocalizable` and `panel`, so only changes count. */
async function pushToTypes(context: Context, column: Column, changes: ColumnEdits): Promise<void> {
  const { key, label, help, settings } = column;
  const types = typesUsing(await loadContentTypes(context.db), key);
  for (const type of types) {
    const ownFields = type.ownFields.map((field) =>
      field.key === key ? { ...field, ...changes, label, help, settings } : field,
    );
    await context.db
      .updateTable('contentTypes')
      .set({ ownFields: jsonb(ownFields) })
      .where('key', '=', type.key)
      .execute();
  }
  await announceFields(
    context,
    types.map((type) => type.key),
  );
}

/** A column's key and field type stay, since stored values depend on them. */
export const updateColumn = defineOperation({
  permission,
  schema: columnSchema.partial(),
  async run(
    context,
    input: ColumnEdits & { key: string; baseRevision: number; push?: boolean },
  ): Promise<Column> {
    const { key, baseRevision, push = false, ...edits } = input;
    const stored = await lockColumn(context, key);
    if (edits.settings) edits.settings = cleanSettings(context, stored.type, edits.settings);
    const changes = mergeEdits(stored, edits, baseRevision);
    const column = await context.db
      .updateTable('siteColumns')
      .set({ ...changes, settings: jsonb(changes.settings ?? stored.settings) })
      .where('key', '=', key)
      .returningAll()
      .executeTakeFirstOrThrow();
    if (push) await pushToTypes(context, column, changes);
    await audit(context, {
      action: 'content-types.update-column',
      subjectId: key,
      details: { fields: Object.keys(changes), push },
    });
    return column;
  },
});

export const deleteColumn = defineOperation({
  permission,
  async run(context, key: string) {
    const { label } = await lockColumn(context, key);
    const users = typesUsing(await loadContentTypes(context.db), key).map(({ name }) => name);
    if (users.length > 0)
      throw new WaystationError('IN_USE', `First remove “${label}” from: ${users.join(', ')}.`);
    await context.db.deleteFrom('siteColumns').where('key', '=', key).execute();
    await audit(context, { action: 'content-types.delete-column', subjectId: key });
  },
});

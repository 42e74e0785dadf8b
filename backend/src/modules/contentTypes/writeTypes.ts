import {
  contentTypeKeySchema,
  contentTypeNameSchema,
  familyOf,
  fieldPanelSchema,
  lineageOf,
  siteKeySchema,
  toField,
  type Field,
} from '@waystation/content';
import { array, boolean, object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { violatesForeignKey } from '../../platform/database/connect';
import { jsonb } from '../../platform/database/expressions';
import { invalidField, WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { mergeEdits } from '../../platform/revisions';
import { loadColumns, loadContentTypes, type StoredType } from './readTypes';
import { announceFields, lockTypes } from './typeChanges';

const permission = 'content-types.manage';
const limits = { fields: 200, depth: 10 };

/** Every page has these. */
const fixedFields = ['metaDescription', 'socialImage', 'noindex'];

/** A column in a type. What is left out stays as it is, or for a new one as the column has it. */
export interface FieldUse extends Partial<Pick<Field, 'isRequired' | 'isLocalizable' | 'panel'>> {
  key: string;
  /** Takes the column's present label, help and settings. */
  refresh?: boolean;
}

export const fieldUseSchema = object({
  key: string().required('A field needs the key of a column.'),
  isRequired: boolean(),
  isLocalizable: boolean(),
  panel: fieldPanelSchema,
});

export const contentTypeSchema = object({
  key: contentTypeKeySchema,
  name: contentTypeNameSchema,
  parent: string(),
  sites: array(siteKeySchema),
  ownFields: array(fieldUseSchema).max(limits.fields, 'A type can have ${max} fields at most.'),
});

async function fieldsFrom(
  { db }: Context,
  types: readonly StoredType[],
  type: Pick<StoredType, 'key' | 'parent' | 'ownFields'>,
  uses: readonly FieldUse[],
): Promise<Field[]> {
  const columns = await loadColumns(db);
  const below = familyOf(types, type.key).slice(1);
  const relatives = [
    ...lineageOf(types, type.parent),
    ...types.filter(({ key }) => below.includes(key)),
  ];
  const hasKey = (wanted: string) => (field: { key: string }) => field.key === wanted;
  if (type.key === 'page' && !fixedFields.every((key) => uses.some(hasKey(key))))
    throw invalidField('ownFields', 'Every page keeps its search and sharing fields.');

  return uses.map(({ key, refresh, ...chosen }, index) => {
    const column = columns.find(hasKey(key));
    if (!column) throw invalidField('ownFields', `There is no column ${quoted(key)}.`);
    if (uses.findIndex(hasKey(key)) !== index)
      throw invalidField('ownFields', `A type can have “${column.label}” only once.`);
    const relative = relatives.find(({ ownFields }) => ownFields.some(hasKey(key)));
    if (relative)
      throw invalidField(
        'ownFields',
        `The related type ${relative.name} has “${column.label}” already.`,
      );

    const { label, help, settings } = column;
    const copy = type.ownFields.find(hasKey(key)) ?? column;
    return toField({ ...copy, ...(refresh && { label, help, settings }), ...chosen });
  });
}

async function lockType(context: Context, key: string): Promise<[StoredType, StoredType[]]> {
  await lockTypes(context);
  const types = await loadContentTypes(context.db);
  const type = types.find((one) => one.key === key);
  if (type) return [type, types];
  throw new WaystationError('NOT_FOUND', 'This type does not exist. It may have been deleted.');
}

interface TypeEdits {
  name?: string;
  sites?: string[];
  ownFields?: FieldUse[];
}

export const createContentType = defineOperation({
  permission,
  schema: contentTypeSchema,
  async run(
    context,
    input: TypeEdits & { key: string; name: string; parent?: string },
  ): Promise<StoredType> {
    const { key, name, parent = 'page', sites = [], ownFields = [] } = input;
    await lockTypes(context);
    const types = await loadContentTypes(context.db);
    const twin = types.find((type) => type.key === key);
    if (twin) throw invalidField('key', `The type ${twin.name} has this key.`);
    const lineage = lineageOf(types, parent);
    if (!lineage[0]) throw invalidField('parent', `There is no type ${quoted(parent)}.`);
    if (lineage.length >= limits.depth)
      throw invalidField('parent', `Types can be nested ${limits.depth} deep at most.`);

    const fields = await fieldsFrom(context, types, { key, parent, ownFields: [] }, ownFields);
    const type = await context.db
      .insertInto('contentTypes')
      .values({ key, name, parent, sites, kind: lineage[0].kind, ownFields: jsonb(fields) })
      .returningAll()
      .executeTakeFirstOrThrow();
    await audit(context, { action: 'content-types.create', subjectId: key });
    await announceFields(context, [key]);
    return type;
  },
});

/** Removing a field hides its values, and deletes none. */
export const updateContentType = defineOperation({
  permission,
  schema: contentTypeSchema.partial(),
  async run(
    context,
    { key, baseRevision, ...edits }: TypeEdits & { key: string; baseRevision: number },
  ): Promise<StoredType> {
    const [stored, types] = await lockType(context, key);
    if (!stored.parent && edits.sites?.length)
      throw invalidField('sites', 'A base type is for all sites.');
    const ownFields =
      edits.ownFields && (await fieldsFrom(context, types, stored, edits.ownFields));
    const changes = mergeEdits(stored, { ...edits, ownFields }, baseRevision);
    if (Object.keys(changes).length === 0) return stored;

    const type = await context.db
      .updateTable('contentTypes')
      .set({ ...changes, ownFields: jsonb(changes.ownFields ?? stored.ownFields) })
      .where('key', '=', key)
      .returningAll()
      .executeTakeFirstOrThrow();
    const details = { fields: Object.keys(changes) };
    await audit(context, { action: 'content-types.update', subjectId: key, details });
    await announceFields(context, changes.ownFields ? [key] : []);
    return type;
  },
});

export const deleteContentType = defineOperation({
  permission,
  async run(context, key: string) {
    const [{ name, kind, parent }, types] = await lockType(context, key);
    if (!parent) throw new WaystationError('IN_USE', 'A base type cannot be deleted.');
    const children = types.filter((type) => type.parent === key).map((type) => type.name);
    if (children.length > 0)
      throw new WaystationError('IN_USE', `These inherit from ${name}: ${children.join(', ')}.`);
    await context.db
      .deleteFrom('contentTypes')
      .where('key', '=', key)
      .execute()
      .catch((error: unknown) => {
        const message = `There are ${kind}s of the type ${name}, counting those in the recycle bin.`;
        throw violatesForeignKey(error) ? new WaystationError('IN_USE', message) : error;
      });
    await audit(context, { action: 'content-types.delete', subjectId: key });
    await announceFields(context, []);
  },
});

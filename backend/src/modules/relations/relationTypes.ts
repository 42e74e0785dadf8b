import { slugFrom } from '@waystation/content';
import type { Selectable } from 'kysely';
import { object, string } from 'yup';
import { audit } from '../../platform/audit';
import type { Database, Tables } from '../../platform/database/connect';
import { invalidField, WaystationError } from '../../platform/errors';
import { firstFreeName } from '../../platform/firstFreeName';
import { quoted } from '../../platform/messages';
import { defineOperation, defineQuery } from '../../platform/operations';

export type RelationType = Selectable<Tables['relationTypes']>;

/** It joins the variations of a page, and follows from which of them exist. */
export const translationRelation: RelationType = {
  key: 'translation',
  name: 'Translation',
  isCircle: true,
};

export const relationNameSchema = string()
  .matches(/\S/, 'Enter a name.')
  .max(80, 'A name can have at most 80 characters.');

/** Without the built-in one. */
export function loadRelationTypes(db: Database): Promise<RelationType[]> {
  return db.selectFrom('relationTypes').selectAll().orderBy('name').orderBy('key').execute();
}

export function requireRelationType(types: readonly RelationType[], key: string): RelationType {
  const type = types.find((one) => one.key === key);
  if (type) return type;
  throw invalidField(
    'type',
    key === translationRelation.key
      ? 'The translation relation is built in. It changes when a variation is created or deleted.'
      : `There is no relation type ${quoted(key)}.`,
  );
}

export const listRelationTypes = defineQuery({
  permission: 'pages.read',
  run: async ({ db }): Promise<RelationType[]> => [
    translationRelation,
    ...(await loadRelationTypes(db)),
  ],
});

interface TypeInput {
  /** Left out, it is a new type with a key made from its name. */
  key?: string | null;
  name: string;
  /** It cannot change, since pairs are no circles. */
  isCircle?: boolean | null;
}

export const saveRelationType = defineOperation({
  permission: 'relations.manage',
  schema: object({ name: relationNameSchema }),
  async run(context, input: TypeInput): Promise<RelationType> {
    const types = await loadRelationTypes(context.db);
    const keys = [translationRelation, ...types].map(({ key }) => key);
    const key = input.key ?? firstFreeName(slugFrom(input.name) || 'relation', keys);
    const stored = keys.includes(key) ? requireRelationType(types, key) : undefined;
    const type = {
      key,
      name: input.name.trim(),
      isCircle: input.isCircle ?? stored?.isCircle ?? false,
    };
    if (stored && stored.isCircle !== type.isCircle)
      throw invalidField('isCircle', `Whether ${quoted(stored.name)} is a circle cannot change.`);
    await context.db
      .insertInto('relationTypes')
      .values(type)
      .onConflict((conflict) => conflict.column('key').doUpdateSet({ name: type.name }))
      .execute();
    await audit(context, { action: 'relations.save-type', subjectId: key, details: type });
    return type;
  },
});

/** Only one that joins no pages can go. */
export const deleteRelationType = defineOperation({
  permission: 'relations.manage',
  async run(context, key: string) {
    const { db } = context;
    const { name } = requireRelationType(await loadRelationTypes(db), key);
    const groups = await db
      .selectFrom('relationMembers')
      .innerJoin('pages', 'pages.id', 'pageId')
      .select('groupId')
      .where('relationMembers.type', '=', key)
      .where('deletedAt', 'is', null)
      .groupBy('groupId')
      .having((group) => group.fn.countAll(), '>', 1)
      .limit(1)
      .execute();
    if (groups.length > 0)
      throw new WaystationError(
        'IN_USE',
        `Pages are joined by ${quoted(name)}. Remove those relations first.`,
      );
    await db.deleteFrom('relationTypes').where('key', '=', key).execute();
    await audit(context, { action: 'relations.delete-type', subjectId: key, details: { name } });
  },
});

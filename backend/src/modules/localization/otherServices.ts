// What a service outside this installation calls to have its entities translated.
import type { FieldDefinition } from '@waystation/translation';
import type { Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { batches } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { definitionSchema, entityKeySchema } from './definitionSchema';
import {
  requireDefinition,
  storeDefinition,
  type Definition,
  type EntityKey,
  type EntityType,
} from './definitions';
import { loadEntities } from './entity';
import { maxTextLength } from './localize';
import { deleteSources, entityBatchSize, lockSources, storeSources } from './sources';

export interface DefinitionInput extends EntityType {
  title: string;
  description?: string | null;
  entityFieldDefinitions: readonly (FieldDefinition & { sortIndex: number })[];
}

interface VersionedKey extends EntityKey {
  sourceVersion?: number | null;
}

interface SourceInput extends VersionedKey {
  entityTitle?: string | null;
  imageId?: string | null;
  fields?: unknown;
}

/** Field counts and progress follow the definition, so each entity is stored again as it is. */
async function restoreSources(db: Database, definition: Definition): Promise<void> {
  const rows = await db
    .selectFrom('sourceEntities')
    .select('entityId')
    .where('definitionId', '=', definition.id)
    .execute();
  for (const entityIds of batches(
    rows.map(({ entityId }) => entityId),
    entityBatchSize,
  )) {
    await lockSources(db, definition, entityIds);
    const entities = await loadEntities(db, definition, entityIds);
    const sources = entities.map(({ entityId, title, imageId, texts }) => ({
      entityId,
      title,
      imageId,
      texts: Object.fromEntries(texts),
    }));
    await storeSources(db, definition, sources);
  }
}

export const declareEntityDefinition = defineOperation({
  permission: 'localization.integrate',
  schema: definitionSchema,
  async run(context, { entityFieldDefinitions, description = null, ...type }: DefinitionInput) {
    const fields = entityFieldDefinitions.toSorted((one, other) => one.sortIndex - other.sortIndex);
    const { definition, hasNewFields } = await storeDefinition(context.db, {
      ...type,
      description,
      fields,
    });
    if (hasNewFields) await restoreSources(context.db, definition);
    await audit(context, { action: 'localization.declare', details: type });
  },
});

/** Locks the entity and takes the message's version. Gives nothing when a newer one came first. */
async function takeTurn(
  { db }: Context,
  definition: Definition,
  { entityId, sourceVersion }: VersionedKey,
): Promise<Selectable<Tables['sourceEntities']> | undefined> {
  await lockSources(db, definition, [entityId]);
  return db
    .updateTable('sourceEntities')
    .set((row) => ({ sourceVersion: sourceVersion ?? row.ref('sourceVersion') }))
    .where('definitionId', '=', definition.id)
    .where('entityId', '=', entityId)
    .where((row) =>
      sourceVersion == null
        ? row.lit(true)
        : row.or([row('sourceVersion', 'is', null), row('sourceVersion', '<=', sourceVersion)]),
    )
    .returningAll()
    .executeTakeFirst();
}

function checkedTexts({ fields: defined }: Definition, fields: unknown): Record<string, string> {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw invalidField('fields', '"fields" must be an object from field names to texts.');
  }
  const names = defined.map(({ fieldName }) => fieldName);
  const texts = Object.entries(fields).map(([name, text]) => {
    if (!names.includes(name)) {
      throw invalidField(
        'fields',
        `The definition has no field ${quoted(name)}. It has: ${names.join(', ')}.`,
      );
    }
    if (text !== null && (typeof text !== 'string' || text.length > maxTextLength)) {
      throw invalidField(
        'fields',
        `${quoted(name)} must be null, or text of at most 1,000,000 characters.`,
      );
    }
    return [name, text ?? ''];
  });
  return Object.fromEntries(texts);
}

export const upsertSourceEntity = defineOperation({
  permission: 'localization.integrate',
  schema: entityKeySchema,
  async run(context, input: SourceInput) {
    const { serviceId, entityType, entityId, entityTitle, imageId } = input;
    const definition = await requireDefinition(context.db, input);
    const given = checkedTexts(definition, input.fields);
    const stored = await takeTurn(context, definition, input);
    if (!stored) return;
    await storeSources(context.db, definition, [
      {
        entityId,
        title: entityTitle ?? (stored.title || entityId),
        imageId: imageId === undefined ? stored.imageId : imageId,
        texts: { ...stored.texts, ...given },
      },
    ]);
    await audit(context, {
      action: 'localization.upsert-source',
      subjectId: entityId,
      details: { serviceId, entityType },
    });
  },
});

export const deleteSourceEntity = defineOperation({
  permission: 'localization.integrate',
  schema: entityKeySchema,
  async run(context, input: VersionedKey) {
    const { serviceId, entityType, entityId } = input;
    const definition = await requireDefinition(context.db, input);
    if (!(await takeTurn(context, definition, input))) return;
    await deleteSources(context.db, definition, [entityId]);
    await audit(context, {
      action: 'localization.delete-source',
      subjectId: entityId,
      details: { serviceId, entityType },
    });
  },
});

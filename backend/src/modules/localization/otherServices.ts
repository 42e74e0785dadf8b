// What a service outside this installation calls to have its entities translated.
import type { FieldDefinition } from '@waystation/translation';
import { sql, type Selectable } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database, Tables } from '../../platform/database/connect';
import { batches, jsonb } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { definitionSchema, entityKeySchema, sourceSchema } from './definitionSchema';
import {
  requireDefinition,
  storeDefinition,
  type Definition,
  type EntityKey,
  type EntityType,
} from './definitions';
import { loadEntities } from './entity';
import type { RelatedKey } from './localizable';
import { maxTextLength } from './localize';
import { deleteSources, entityBatchSize, lockSources, storeSources } from './sources';

export interface DefinitionInput extends EntityType {
  title: string;
  description?: string | null;
  entityFieldDefinitions: readonly (FieldDefinition & { sortIndex: number })[];
}

export interface VersionedKey extends EntityKey {
  sourceVersion?: number | null;
  /** For a change that has had to wait. Without a version, it yields to any that came after it. */
  receivedAt?: Date;
}

export interface SourceInput extends VersionedKey {
  entityTitle?: string | null;
  imageId?: string | null;
  related?: readonly RelatedKey[] | null;
  fields?: unknown;
}

/** Works out again what is derived from the entities: field counts, search text and progress. */
export async function storeAsTheyAre(
  db: Database,
  definition: Definition,
  entityIds: readonly string[],
): Promise<void> {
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

async function restoreSources(db: Database, definition: Definition): Promise<void> {
  const rows = await db
    .selectFrom('sourceEntities')
    .select('entityId')
    .where('definitionId', '=', definition.id)
    .execute();
  const entityIds = rows.map(({ entityId }) => entityId);
  for (const batch of batches(entityIds, entityBatchSize))
    await storeAsTheyAre(db, definition, batch);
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
  { entityId, sourceVersion, receivedAt }: VersionedKey,
): Promise<Selectable<Tables['sourceEntities']> | undefined> {
  await lockSources(db, definition, [entityId]);
  const isNewest =
    sourceVersion == null
      ? sql<boolean>`coalesce(received_at <= ${receivedAt ?? null}, true)`
      : sql<boolean>`coalesce(source_version <= ${sourceVersion}, true)`;
  return db
    .updateTable('sourceEntities')
    .set((row) => ({
      sourceVersion: sourceVersion ?? row.ref('sourceVersion'),
      receivedAt: receivedAt ?? sql`date_trunc('milliseconds', clock_timestamp())`,
    }))
    .where('definitionId', '=', definition.id)
    .where('entityId', '=', entityId)
    .where(isNewest)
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
  schema: sourceSchema,
  async run(context, input: SourceInput) {
    const { serviceId, entityType, entityId, entityTitle, imageId, related } = input;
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
    if (related) {
      await context.db
        .updateTable('sourceEntities')
        .set({ related: jsonb([...related]) })
        .where('id', '=', stored.id)
        .execute();
    }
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

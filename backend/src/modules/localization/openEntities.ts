import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';
import { hasAccess } from '../identity/access/checkAccess';
import { findDefinition, type EntityKey, type EntityType } from './definitions';
import { loadEntities, type Entity } from './entity';
import { applyPending } from './outbox';
import type { Storing } from './sources';

interface Opening extends Pick<Storing, 'arrivesApproved'> {
  lock?: boolean;
  isSnapshot?: boolean;
}

/**
 * Entities by their ids, with all pending changes applied. With `lock`, nobody else changes them or
 * their translations until the transaction ends. A snapshot cannot write, so there changes stay pending.
 */
export async function openEntities(
  context: Context,
  type: EntityType,
  entityIds: readonly string[],
  { lock = false, isSnapshot = false, arrivesApproved }: Opening = {},
): Promise<Map<string, Entity>> {
  const definition = entityIds.length > 0 && (await findDefinition(context.db, type));
  if (!definition) return new Map();
  const fresh = isSnapshot
    ? []
    : await applyPending(context, definition, entityIds, arrivesApproved);
  const opened = new Map(fresh.map((entity) => [entity.entityId, entity]));
  const others = entityIds.filter((id) => !opened.has(id));
  if (others.length === 0) return opened;
  if (lock) {
    await context.db
      .selectFrom('sourceEntities')
      .select('id')
      .where('definitionId', '=', definition.id)
      .where(isAnyOf('entityId', others))
      .orderBy('entityId')
      .forNoKeyUpdate()
      .execute();
  }
  for (const entity of await loadEntities(context.db, definition, others))
    opened.set(entity.entityId, entity);
  return opened;
}

/** As `openEntities`, for entities of any types by the ids of their rows. */
export async function openEntitiesById(
  context: Context,
  sourceIds: readonly number[],
  options?: { lock?: boolean },
): Promise<Entity[]> {
  const types = await context.db
    .selectFrom('sourceEntities as source')
    .innerJoin('entityDefinitions as definition', 'definition.id', 'definitionId')
    .select(['serviceId', 'entityType', sql<string[]>`array_agg(entity_id)`.as('entityIds')])
    .where(isAnyOf('source.id', sourceIds))
    .groupBy('definition.id')
    .orderBy('definition.id')
    .execute();
  const entities: Entity[] = [];
  for (const { entityIds, ...type } of types)
    entities.push(...(await openEntities(context, type, entityIds, options)).values());
  return entities;
}

export function entityNotFound({ entityType, entityId }: EntityKey): WaystationError {
  const message = `There is no ${entityType} ${quoted(entityId)}. It may have been deleted.`;
  return new WaystationError('NOT_FOUND', message, { entityId });
}

export const findEntity = defineQuery({
  permission: 'localization.read',
  async run(context, key: EntityKey): Promise<Entity | undefined> {
    if (!(await hasAccess(context, 'localization.read', { id: key.entityId }))) return undefined;
    return (await openEntities(context, key, [key.entityId])).get(key.entityId);
  },
});

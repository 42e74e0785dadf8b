import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { isAnyOf } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { inTransaction } from '../../platform/database/transactions';
import { ownServiceId, requireDefinition, type Definition } from './definitions';
import type { Entity } from './entity';
import type { LocalizableReader } from './localizable';
import { readerFor, readersOf } from './readers';
import { deleteSources, entityBatchSize, lockSources, storeSources, type Storing } from './sources';

/** Stores locked entities as their owner has them now. */
export async function readAgain(
  db: Database,
  definition: Definition,
  reader: LocalizableReader,
  entityIds: readonly string[],
  storing?: Storing,
): Promise<Entity[]> {
  const gone = new Set(entityIds);
  const sources = await reader.read(db, [...gone]);
  for (const { entityId } of sources) gone.delete(entityId);
  await deleteSources(db, definition, [...gone]);
  return storeSources(db, definition, sources, storing);
}

/**
 * Reads these entities again where the outbox names them. It locks first and reads last, so that
 * whoever writes last has read the newest row, and order and repeats do no harm. Gives those that it read.
 */
export async function applyPending(
  context: Context,
  definition: Definition,
  entityIds: readonly string[],
  arrivesApproved?: Storing['arrivesApproved'],
): Promise<Entity[]> {
  const reader = readerFor(context.plugins, definition);
  if (!reader) return [];
  const pending = await context.db
    .selectFrom('localizationOutbox')
    .select('entityId')
    .distinct()
    .where('entityType', '=', definition.entityType)
    .where(isAnyOf('entityId', entityIds))
    .execute();
  const pendingIds = pending.map(({ entityId }) => entityId);
  if (pendingIds.length === 0) return [];

  return inTransaction(context, async ({ db }) => {
    const locked = await lockSources(db, definition, pendingIds);
    const taken = await db
      .deleteFrom('localizationOutbox')
      .where('entityType', '=', definition.entityType)
      .where(isAnyOf('entityId', pendingIds))
      .returning('entityId')
      .execute();
    const takenIds = taken.map(({ entityId }) => entityId);
    return readAgain(db, definition, reader, takenIds, { locked, arrivesApproved });
  });
}

/** Applies the newest entries. Says whether there may be more. */
export async function applyNewest(context: Context, limit: number): Promise<boolean> {
  const types = readersOf(context.plugins).map(({ entityType }) => entityType);
  const entries = await context.db
    .selectFrom('localizationOutbox')
    .select(['entityType', 'entityId'])
    .where(isAnyOf('entityType', types))
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
  for (const [entityType, own] of groupBy(entries, (entry) => entry.entityType)) {
    const definition = await requireDefinition(context.db, { serviceId: ownServiceId, entityType });
    await applyPending(
      context,
      definition,
      own.map(({ entityId }) => entityId),
    );
  }
  return entries.length === limit;
}

export async function applyOutbox(context: Context): Promise<void> {
  while (await applyNewest(context, entityBatchSize));
}

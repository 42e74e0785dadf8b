import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { batches } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { defineQuery } from '../../platform/operations';
import { declareOwnTypes } from './declareOwnTypes';
import { listDefinitions, type Definition, type EntityType } from './definitions';
import { storeAsTheyAre } from './otherServices';
import { applyPending, readAgain } from './outbox';
import { readerFor } from './readers';
import { entityBatchSize, lockSources } from './sources';

/** What was out of step in one type. */
export interface Resync extends EntityType {
  checked: number;
  added: number;
  mended: number;
  removed: number;
}

interface Standing {
  isDeleted: boolean;
  /** Of all that is stored or derived, but for times. */
  fingerprint: string;
  updatedAt: string;
}

async function readStandings(
  db: Database,
  { id }: Definition,
  entityIds: readonly string[],
): Promise<Map<string, Standing>> {
  const { rows } = await sql<Standing & { entityId: string }>`
    select entity_id, is_deleted, updated_at::text, md5(concat(to_jsonb(source) - 'updated_at', (
      select jsonb_agg(to_jsonb(progress) - 'updated_at' order by locale)
      from translation_progress as progress where source_id = source.id
    ))) as fingerprint
    from source_entities as source where definition_id = ${id} and entity_id = any(${entityIds})`.execute(
    db,
  );
  return new Map(rows.map(({ entityId, ...standing }) => [entityId, standing]));
}

/** Every entity that the service or the owner's table knows. */
async function allEntityIds({ db, plugins }: Context, definition: Definition): Promise<string[]> {
  const [main] = readerFor(plugins, definition)?.watch ?? [];
  const { rows } = await sql<{ entityId: string }>`
    select entity_id from source_entities where definition_id = ${definition.id} and not is_deleted
    ${main ? sql`union select ${sql.ref(main.idColumn)}::text from ${sql.table(main.table)}` : sql``}`.execute(
    db,
  );
  return rows.map(({ entityId }) => entityId);
}

type Drift = 'added' | 'mended' | 'removed';

async function resyncBatch(
  context: Context,
  definition: Definition,
  entityIds: readonly string[],
): Promise<Drift[]> {
  const { db } = context;
  await lockSources(db, definition, entityIds);
  // What is still on its way is no drift.
  await applyPending(context, definition, entityIds);
  const before = await readStandings(db, definition, entityIds);
  const reader = readerFor(context.plugins, definition);
  if (reader) await readAgain(db, definition, reader, entityIds);
  else await storeAsTheyAre(db, definition, entityIds);

  const drifts: Drift[] = [];
  const untouched: Record<string, string> = Object.create(null);
  for (const [entityId, now] of await readStandings(db, definition, entityIds)) {
    const was = before.get(entityId);
    if (was?.fingerprint === now.fingerprint) untouched[entityId] = was.updatedAt;
    else drifts.push(now.isDeleted ? 'removed' : was?.isDeleted ? 'added' : 'mended');
  }
  // Translators sort by the time of the last change, which a mere check must not move.
  await sql`
    update source_entities set updated_at = was.value::timestamptz
    from json_each_text(${JSON.stringify(untouched)}::json) as was
    where definition_id = ${definition.id} and entity_id = was.key`.execute(db);
  return drifts;
}

/**
 * Puts the triggers back, and reads every entity of our own again. Of other services' entities it can
 * mend only what is derived. Each batch is a transaction, so people can go on working.
 */
export const resyncLocalization = defineQuery({
  permission: 'localization.manage',
  async run(context): Promise<Resync[]> {
    await declareOwnTypes(context);
    const results: Resync[] = [];
    for (const definition of await listDefinitions(context)) {
      const { serviceId, entityType } = definition;
      const entityIds = await allEntityIds(context, definition);
      const counts = { checked: entityIds.length, added: 0, mended: 0, removed: 0 };
      for (const batch of batches(entityIds, entityBatchSize)) {
        const drifts = await inTransaction(context, (scope) =>
          resyncBatch(scope, definition, batch),
        );
        for (const drift of drifts) counts[drift]++;
      }
      results.push({ serviceId, entityType, ...counts });
    }
    await audit(context, { action: 'localization.resync' });
    return results;
  },
});

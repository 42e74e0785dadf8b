import { sql } from 'kysely';
import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { columnName } from '../../platform/database/expressions';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { validate } from '../../platform/validation';
import { ownDefinitionSchema } from './definitionSchema';
import { ownServiceId, storeDefinition } from './definitions';
import type { LocalizableReader, WatchedTable } from './localizable';
import { readersOf } from './readers';

const triggerEvents = {
  insert: 'after insert on %t referencing new table as new_rows',
  update: 'after update on %t referencing old table as old_rows new table as new_rows',
  delete: 'after delete on %t referencing old table as old_rows',
  truncate: 'before truncate on %t',
};

async function installTriggers(
  db: Database,
  entityType: string,
  { table, idColumn, columns }: WatchedTable,
): Promise<void> {
  const watched = [...new Set([idColumn, ...columns])];
  // A misspelt column fails here, at the start, and not in someone's next save.
  await sql`select ${sql.join(watched.map(sql.ref))} from ${sql.table(table)} limit 0`.execute(db);
  const parameters = sql.join([entityType, ...watched.map(columnName)].map(sql.lit));
  for (const [event, template] of Object.entries(triggerEvents)) {
    const [before = '', after = ''] = template.split('%t');
    await sql`
      create or replace trigger ${sql.id(`localize_${event}_${contentHash(entityType).slice(0, 8)}`)}
      ${sql.raw(before)} ${sql.table(table)} ${sql.raw(after)}
      for each statement execute function note_source_changes(${parameters})`.execute(db);
  }
}

async function declare(db: Database, reader: LocalizableReader): Promise<void> {
  const { entityType, title, description = null, fields = [], watch } = reader;
  const declared = { serviceId: ownServiceId, entityType, title, description, fields };
  validate(declared, ownDefinitionSchema);
  const { hasNewFields } = await storeDefinition(db, declared);
  for (const table of watch) await installTriggers(db, entityType, table);
  if (!hasNewFields) return;
  // Rows that were there before the declaration are entities too.
  await sql`
    insert into localization_outbox (entity_type, entity_id)
    select ${entityType}, ${sql.ref(watch[0].idColumn)}::text from ${sql.table(watch[0].table)}`.execute(
    db,
  );
}

/** Declares what the plugins list as localizable, and has their tables watched. */
export async function declareOwnTypes({ db, plugins }: Context): Promise<void> {
  for (const reader of readersOf(plugins)) {
    await inTransaction({ db }, ({ db }) => declare(db, reader)).catch((error: Error) => {
      throw new WaystationError(
        'INVALID_INPUT',
        `The type "${reader.entityType}" cannot be localized: ${error.message.replace(/\.?$/, '.')}`,
      );
    });
  }
  await sql`select graphile_worker.add_job('localization.apply-outbox') where exists (table localization_outbox)`.execute(
    db,
  );
}

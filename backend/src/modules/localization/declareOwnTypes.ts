import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import type { Database } from '../../platform/database/connect';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { validate } from '../../platform/validation';
import { ownDefinitionSchema } from './definitionSchema';
import { ownServiceId, storeDefinition } from './definitions';
import type { LocalizableReader } from './localizable';
import { readersOf } from './readers';
import { watchTable } from './watchTable';

async function declare(db: Database, reader: LocalizableReader): Promise<void> {
  const { entityType, title, description = null, fields = [], watch } = reader;
  const declared = { serviceId: ownServiceId, entityType, title, description, fields };
  validate(declared, ownDefinitionSchema);
  const { hasNewFields } = await storeDefinition(db, declared);
  for (const table of watch) await watchTable(db, entityType, table);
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
  await sql`select wake_job('localization.apply-outbox') where exists (table localization_outbox)`.execute(
    db,
  );
}
